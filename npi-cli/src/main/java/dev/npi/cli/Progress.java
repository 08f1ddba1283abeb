package dev.npi.cli;

import dev.npi.core.spi.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** Shows on a terminal how far a long read has come. On anything else, and for a short read, it shows nothing. */
final class Progress implements LongConsumer, AutoCloseable {
    private static final long QUIET_NANOS = 500_000_000;
    private static final long INTERVAL_NANOS = 150_000_000;

    private final Console console;
    private final LongSupplier clock;
    /** The bytes to read, or 0 if a pipe keeps that unknown. */
    private final long total;

    private long read;
    private long due;
    private int shown;

    Progress(Console console, List<Path> files, LongSupplier nanoClock) {
        this.console = console;
        clock = nanoClock;
        total = files.stream().allMatch(Files::isRegularFile)
                ? files.stream().mapToLong(file -> file.toFile().length()).sum()
                : 0;
        due = clock.getAsLong() + QUIET_NANOS;
    }

    @Override
    public synchronized void accept(long bytes) {
        read += bytes;
        if (console.errIsTerminal() && clock.getAsLong() - due >= 0) {
            due = clock.getAsLong() + INTERVAL_NANOS;
            String line = "Reading: " + Words.count(read >> 20) + " MB"
                    + (total > 0 ? " (" + Math.min(100, 100 * read / total) + "%)" : "");
            console.errRaw("\r" + line);
            shown = line.length();
        }
    }

    @Override
    public synchronized void close() {
        if (shown > 0) {
            console.errRaw("\r" + " ".repeat(shown) + "\r");
        }
    }
}
