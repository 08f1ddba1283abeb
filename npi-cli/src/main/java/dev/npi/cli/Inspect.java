package dev.npi.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Strings;
import dev.npi.core.Histories;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.Words;
import dev.npi.io.Inspection;
import dev.npi.io.LifetimeData;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The command {@code inspect}: shows how a file is understood, and runs no analysis. */
final class Inspect {
    static final String NAME = "inspect";

    private static final Parameter<Shown> FORMAT = Parameter.single(
            "format", "text|json", "What goes to standard output (default: text).", Parsers.choice(Shown.class));
    private static final int WIDEST_CELL = 30;

    static final List<Parameter<?>> OUTPUT = List.of(FORMAT);

    private enum Shown {
        TEXT,
        JSON
    }

    private final Inspection inspection;
    private final Optional<Counts> units;

    private record Counts(long failures, long censored, long late, long inspected) {
        static Counts of(LifetimeData data) {
            Collection<Histories> subsets = data.historySubsets().values();
            return subsets.isEmpty()
                    ? new Counts(data.lifetimes().failures(), data.lifetimes().censored(), 0, 0)
                    : new Counts(
                            subsets.stream().mapToLong(Histories::failures).sum(),
                            subsets.stream().mapToLong(Histories::censored).sum(),
                            subsets.stream().mapToLong(Histories::enteredLate).sum(),
                            subsets.stream()
                                    .mapToLong(subset -> subset.leftCensored() + subset.intervalCensored())
                                    .sum());
        }

        long units() {
            return failures + censored;
        }

        String inWords(String source) {
            return "Read " + Words.count(units(), late > 0 ? "record" : "unit") + " from " + source + ": "
                    + Words.count(failures) + " failed, " + Words.count(censored) + " censored."
                    + (late > 0 ? " Of these, " + Words.count(late) + " entered late." : "")
                    + (inspected > 0 ? " Inspections found " + Words.count(inspected) + " of the failures." : "");
        }
    }

    private Inspect(Inspection inspection) {
        this.inspection = inspection;
        units = inspection.data().map(Counts::of);
    }

    static void run(Options options, Console console) throws IOException {
        boolean json = options.of(OUTPUT).get(FORMAT).equals(Optional.of(Shown.JSON));
        var inspect = new Inspect(InputOptions.reader(options.of(InputOptions.ALL))
                .withHistories()
                .inspect(InputOptions.source(options.files().get(0), console)));
        console.print(json ? inspect.json() : Console.printable(inspect.text()));
    }

    private String text() {
        List<String> lines = new ArrayList<>();
        lines.add(units.map(read -> read.inWords(inspection.name())).orElse(inspection.name() + " would be refused."));
        lines.add("");
        List<List<String>> rows = new ArrayList<>(List.of(List.of("column", "role", "first values")));
        for (Inspection.Column column : inspection.columns()) {
            rows.add(List.of(
                    shortened(column.header()),
                    (column.used() ? "" : "none: ") + column.meaning().replace('\n', ' '),
                    column.values().stream().map(Inspect::shortened).collect(joining(", "))));
        }
        int headers = width(rows, 0);
        int roles = width(rows, 1);
        rows.forEach(row -> lines.add("  " + Strings.padEnd(row.get(0), headers, ' ') + "  "
                + Strings.padEnd(row.get(1), roles, ' ') + "  " + row.get(2)));
        lines.add("");
        inspection.refusal().ifPresent(refusal -> lines.add("Refusal: " + refusal));
        inspection.warnings().stream()
                .filter(warning -> !inspection.refusal().equals(Optional.of(warning)))
                .forEach(warning -> lines.add("Warning: " + warning));
        inspection.notes().forEach(note -> lines.add("Note: " + note));
        lines.add((units.isPresent() ? "To repeat this reading: " : "Settled so far: ") + inspection.settings());
        return lines.stream().map(line -> line.stripTrailing() + "\n").collect(joining());
    }

    private String json() throws IOException {
        var text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeNumberField("schema", 1);
            json.writeStringField("source", inspection.name());
            if (units.isPresent()) {
                json.writeObjectFieldStart("input");
                json.writeNumberField("units", units.get().units());
                json.writeNumberField("failures", units.get().failures());
                json.writeNumberField("censored", units.get().censored());
                json.writeEndObject();
            } else {
                json.writeNullField("input");
            }
            json.writeArrayFieldStart("columns");
            for (Inspection.Column column : inspection.columns()) {
                json.writeStartObject();
                json.writeStringField("header", column.header());
                json.writeBooleanField("used", column.used());
                json.writeStringField("meaning", column.meaning());
                writeTexts(json, "values", column.values());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeStringField("refusal", inspection.refusal().orElse(null));
            writeTexts(json, "warnings", inspection.warnings());
            writeTexts(json, "notes", inspection.notes());
            json.writeStringField("options", inspection.settings());
            json.writeEndObject();
        }
        return text + "\n";
    }

    private static void writeTexts(JsonGenerator json, String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    private static int width(List<List<String>> rows, int column) {
        return rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
    }

    private static String shortened(String cell) {
        String line = cell.isEmpty() ? "(blank)" : cell.replace('\n', ' ');
        return line.length() > WIDEST_CELL ? line.substring(0, WIDEST_CELL - 3) + "..." : line;
    }
}
