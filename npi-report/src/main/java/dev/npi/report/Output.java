package dev.npi.report;

import static java.util.stream.Collectors.joining;

import dev.npi.report.internal.writer.WholeFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A form in which a {@link Document} can be written: a {@link Format}, or a workbook. There may come to be more, which
 * is why these are not the constants of an enum.
 */
public interface Output {
    /** Returns the workbook (.xlsx), which has the answer in words and then a sheet for each table. */
    static Output workbook() {
        return Xlsx.INSTANCE;
    }

    /**
     * Returns the form that a file's extension stands for.
     *
     * @throws IllegalArgumentException listing the extensions, if it has none of them
     */
    static Output of(Path file) {
        List<Output> all =
                Stream.concat(Stream.of(Format.values()), Stream.of(workbook())).toList();
        String name = file.toString().toLowerCase(Locale.ROOT);
        return all.stream()
                .filter(output -> name.endsWith("." + output.extension()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(file + ": the extension must be one of "
                        + all.stream().map(output -> "." + output.extension()).collect(joining(", ")) + "."));
    }

    /** Returns the extension of its files, without the dot. */
    String extension();

    /**
     * Checks, without writing, that a document fits this form.
     *
     * @throws IllegalArgumentException if it does not
     */
    void check(Document document);

    /** Returns as plain lines what whoever asked for a document in this form should know about its pictures. */
    default List<String> remarks(Document document) throws IOException {
        check(document);
        return List.of();
    }

    /** Writes a document, and flushes the stream but leaves it open. */
    void write(Document document, OutputStream out) throws IOException;

    /** Writes a file whole or not at all. A file that it replaces keeps its permissions. */
    default void write(Document document, Path file) throws IOException {
        WholeFile.write(file, out -> write(document, out));
    }
}
