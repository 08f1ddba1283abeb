package dev.npi.io;

import static java.util.Objects.requireNonNull;

import dev.npi.io.internal.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A named place to read from. Its content tells its format, and its name does not. */
public final class Source {
    private final String name;
    private final @Nullable Path file;
    private final @Nullable InputStream stream;

    private Source(String name, @Nullable Path file, @Nullable InputStream stream) {
        this.name = name;
        this.file = file;
        this.stream = stream;
    }

    /** Returns a file. */
    public static Source of(Path file) {
        return new Source(file.toString(), file, null);
    }

    /** Returns a stream, which can be read once. Reading closes it. */
    public static Source of(String name, InputStream stream) {
        return new Source(name, null, requireNonNull(stream));
    }

    /** Returns the name that messages use. */
    public String name() {
        return name;
    }

    /** Returns the name without folders or extension. */
    String stem() {
        Path last = file == null ? null : file.getFileName();
        return (last == null ? name : last.toString()).replaceFirst("(?i)(?<=\\S)(\\.[a-z]{1,4})?(\\.gz|\\.zip)?$", "");
    }

    InputStream open() throws IOException {
        if (file == null) {
            return requireNonNull(stream);
        }
        if (Files.isDirectory(file)) {
            throw new Problem("this is a folder. Name the files in it.");
        }
        return Files.newInputStream(file);
    }
}
