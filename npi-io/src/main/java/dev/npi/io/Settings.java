package dev.npi.io;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The choices of a {@link LifetimeReader}. Only a fresh copy is ever changed. */
final class Settings implements Cloneable {
    Map<Role, String> columns = Map.of();
    List<String> ignoredColumns = List.of();
    List<String> censored = List.of();
    List<String> failed = List.of();
    boolean uncensored;
    boolean skipIncomplete;
    boolean modesWanted = true;
    boolean groupsWanted = true;
    boolean checksums;

    @Nullable
    Charset encoding;

    @Nullable
    Separator separator;

    @Nullable
    Character decimalMark;

    @Nullable
    String sheet;

    Dates.@Nullable Order dateOrder;

    @Nullable
    LocalDate asOf;

    int threads = Math.min(8, Runtime.getRuntime().availableProcessors());
    /** Small in tests, so that a small file crosses many blocks. */
    int blockBytes = 1 << 20;

    LongConsumer progress = bytes -> {};

    Settings copy() {
        try {
            return (Settings) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    boolean codingIsGiven() {
        return uncensored || !censored.isEmpty() || !failed.isEmpty();
    }
}
