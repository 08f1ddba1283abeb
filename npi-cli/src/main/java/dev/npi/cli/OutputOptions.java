package dev.npi.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.ValueKind;
import dev.npi.core.spi.Words;
import dev.npi.report.Document;
import dev.npi.report.Format;
import dev.npi.report.Output;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The options that say what to write where, and the writing. */
final class OutputOptions {
    static final Parameter<Path> OUTPUT = Parameter.repeatable(
                    "output",
                    "FILE",
                    "Write a file, whose extension is txt, json, csv, svg, png, pdf, html or xlsx.",
                    Path::of)
            .withKind(ValueKind.FILE);
    private static final Parameter<Printable> FORMAT = Parameter.choice(
            "format", "What goes to standard output (default: text, unless -o is given).", Printable.class);
    private static final Parameter<String> TABLE = Parameter.list(
                    "table", "ID", "Give only these tables.", Parsers::name)
            .withKind(ValueKind.TABLE);
    private static final Parameter<String> CHART = Parameter.single(
                    "chart",
                    "ID",
                    "The chart to draw, or to add to JSON (default: that of --table, or the first). Give report for a one-page summary.",
                    Parsers::name)
            .withKind(ValueKind.CHART);

    static final List<Parameter<?>> ALL = List.of(FORMAT, OUTPUT, TABLE, CHART);

    private enum Printable {
        TEXT,
        JSON,
        CSV
    }

    private final Arguments given;
    private final List<Path> files;
    private final Optional<Format> printed;

    /** Checks the files to be written, so that a long run does not end in a refusal. */
    OutputOptions(Arguments given, List<Path> inputs) throws IOException {
        this.given = given;
        files = given.all(OUTPUT);
        printed = given.get(FORMAT)
                .map(format -> Format.valueOf(format.name()))
                .or(() -> files.isEmpty() ? Optional.of(Format.TEXT) : Optional.empty());
        for (Path file : files) {
            Path folder = requireNonNull(file.toAbsolutePath().getParent());
            checkArgument(Files.isDirectory(folder), "%s: there is no folder %s. Create it first.", file, folder);
            checkArgument(
                    !Files.exists(file) || Files.isRegularFile(file),
                    "%s: this is not a file. Choose another name.",
                    file);
            for (Path input : inputs) {
                checkArgument(
                        !(Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)),
                        "%s: this is an input file, which is never overwritten. Give -o another name.",
                        file);
            }
        }
    }

    /** Says whether a file will tell how it was made, as the page and the workbook do. */
    boolean wantsPage() {
        return files.stream().map(Output::of).anyMatch(output -> output == Format.HTML || output == Output.workbook());
    }

    boolean wantsPicture() {
        return formats().anyMatch(Set.of(Format.HTML, Format.SVG, Format.PNG, Format.PDF)::contains);
    }

    /** Builds the document with what is to be written. That runs the analysis on any subsets. */
    Document build(Document.Builder builder) {
        given.all(TABLE).forEach(builder::onlyTable);
        given.get(CHART).ifPresent(builder::onlyChart);
        Stream.of(Format.CSV, Format.JSON)
                .filter(only -> formats().allMatch(only::equals))
                .forEach(builder::onlyFormat);
        return builder.build();
    }

    void write(Document document, Console console) throws IOException {
        formats().forEach(format -> format.check(document));
        Set<String> onPictures = new LinkedHashSet<>();
        for (Path file : files) {
            try {
                onPictures.addAll(Output.of(file).remarks(document));
            } catch (IOException e) {
                throw notWritten(file, e);
            }
        }
        if (printed.isEmpty() || printed.get() == Format.CSV) {
            document.remarks().forEach(console::tell);
        } else if (!(printed.get() == Format.TEXT && console.outIsTerminal() && console.errIsTerminal())) {
            // A terminal that shows the text shows its warnings already.
            document.warningLines().forEach(console::tell);
        }
        onPictures.forEach(console::tell);
        for (Path file : files) {
            try {
                Output.of(file).write(document, file);
            } catch (IOException e) {
                throw notWritten(file, e);
            }
        }
        if (printed.isEmpty()) {
            console.tell(
                    "Wrote " + Words.list(files.stream().map(Path::toString).toList()) + ".");
        } else if (printed.get() == Format.CSV && console.outIsTerminal()) {
            // CSV has no escapes, and in a file it must keep every character.
            var csv = new ByteArrayOutputStream();
            Format.CSV.write(document, csv);
            console.print(Console.printable(csv.toString(UTF_8)));
        } else {
            printed.get().write(document, console.out());
        }
    }

    private Stream<Output> formats() {
        return Stream.concat(files.stream().map(Output::of), printed.stream());
    }

    private static IOException notWritten(Path file, IOException cause) {
        // Its message would name the draft, which the user has never heard of.
        String reason = cause instanceof FileSystemException refused
                ? Objects.requireNonNullElse(refused.getReason(), "the folder cannot be written to")
                : cause.getMessage();
        return new IOException(file + ": it was not written: " + reason + ".", cause);
    }
}
