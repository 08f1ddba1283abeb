package dev.npi.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.npi.report.internal.writer.CsvOutput;
import dev.npi.report.internal.writer.HtmlOutput;
import dev.npi.report.internal.writer.JsonOutput;
import dev.npi.report.internal.writer.TextOutput;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The forms in which a {@link Document} can be written, but for the {@link Output#workbook}. All text is UTF-8, and alike in every locale. */
public enum Format implements Output {
    /** For a terminal: what was read, the answer in words, and short tables. */
    TEXT("txt"),
    /** Every table, at full precision. */
    JSON("json"),
    /** One table, at full precision. */
    CSV("csv"),
    /** One chart. */
    SVG("svg"),
    /** One chart, at 2.5 times the size of the SVG. */
    PNG("png"),
    /** One self-contained page, with the answer, a chart and a table, and the rest folded. */
    HTML("html"),
    /** One chart, as vectors, with its font embedded. */
    PDF("pdf");

    private final String extension;

    Format(String extension) {
        this.extension = extension;
    }

    /**
     * Returns the format that a file's extension stands for.
     *
     * @throws IllegalArgumentException listing the extensions, if it has none of them
     */
    public static Format of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format.extension))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(file + ": the extension must be one of "
                        + Stream.of(values())
                                .map(format -> "." + format.extension)
                                .collect(joining(", ")) + "."));
    }

    @Override
    public String extension() {
        return extension;
    }

    /**
     * Checks, without writing, that a document fits this format.
     *
     * @throws IllegalArgumentException if it was built for another format only, CSV is to hold several tables, or a
     *     picture has no chart to show or one that its {@link Plotter} does not suit
     */
    @Override
    public void check(Document document) {
        document.checkBuiltFor(this);
        if (this == CSV) {
            document.contents.onlyTable();
        } else if (isPicture()) {
            document.pictures().check();
        } else if (this == HTML) {
            document.pictures().checkPage();
        }
    }

    /**
     * Works out a document's pictures in this format, and returns as plain lines what whoever asked for them should
     * know: that a font lacks some letters, say, or that another scale would serve better.
     *
     * @throws IllegalArgumentException as {@link #check} does, or if the chosen size is too small
     */
    @Override
    public List<String> remarks(Document document) throws IOException {
        check(document);
        if (isPicture()) {
            return document.pictures().remarks(this != SVG);
        }
        return this == HTML ? document.pictures().pageRemarks() : List.of();
    }

    /** Writes a document, and flushes the stream but leaves it open. Only pictures and pages load the graphics libraries. */
    @Override
    public void write(Document document, OutputStream out) throws IOException {
        check(document);
        var text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
        try {
            switch (this) {
                case TEXT -> new TextOutput(document.contents, text).write();
                case JSON -> new JsonOutput(document.contents, document.stack, out).write(document::pictures);
                case CSV -> writeCsv(document, out);
                case SVG -> text.write(document.pictures().svg());
                case PNG -> document.pictures().writePng(out);
                case PDF -> document.pictures().writePdf(out);
                case HTML -> text.write(new HtmlOutput(document.contents, document.pictures()).page());
            }
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
        text.flush();
    }

    @Override
    public void write(Document document, Path file) throws IOException {
        Output.super.write(document, file);
    }

    private static void writeCsv(Document document, OutputStream unbuffered) throws IOException {
        var out = new BufferedOutputStream(unbuffered, 1 << 16);
        CsvOutput.write(document.contents.onlyTable(), document.stack, out);
        out.flush();
    }

    boolean isPicture() {
        return this == SVG || this == PNG || this == PDF;
    }
}
