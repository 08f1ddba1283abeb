package dev.npi.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import dev.npi.core.Histories;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.Words;
import dev.npi.io.Inspection;
import dev.npi.io.LifetimeData;
import dev.npi.io.Remark;
import dev.npi.io.Setting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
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

    Inspect(Inspection inspection) {
        this.inspection = inspection;
        units = inspection.data().map(Counts::of);
    }

    static void run(Options options, Console console) throws IOException {
        boolean json = options.of(OUTPUT).get(FORMAT).equals(Optional.of(Shown.JSON));
        var inspect = new Inspect(InputOptions.reader(options.of(InputOptions.ALL))
                .withHistories()
                .inspect(InputOptions.source(options.files().get(0), options.of(InputOptions.ALL), console)));
        console.print(Console.printable(json ? Json.text(inspect.json()).replace("\r\n", "\n") : inspect.text()));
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

    /** Returns the object of {@code --format json}. */
    Map<String, Object> json() {
        return Json.object(
                "schema",
                1,
                "source",
                inspection.name(),
                "input",
                units.map(read ->
                        Json.object("units", read.units(), "failures", read.failures(), "censored", read.censored())),
                "columns",
                Streams.zip(inspection.columns().stream(), inspection.uses().stream(), Inspect::json)
                        .toList(),
                "refusal",
                inspection.refusal(),
                "warnings",
                inspection.warnings(),
                "notes",
                inspection.notes(),
                "options",
                inspection.settings(),
                "rows",
                inspection.firstRows(),
                "settings",
                json(inspection.settingList()),
                "statuses",
                Lists.transform(inspection.statuses(), Inspect::json),
                "messages",
                Lists.transform(inspection.remarks(), Inspect::json));
    }

    private static Map<String, Object> json(Inspection.Column column, Inspection.Use use) {
        return Json.object(
                "header",
                column.header(),
                "used",
                column.used(),
                "meaning",
                column.meaning(),
                "values",
                column.values(),
                "name",
                use.name(),
                "role",
                Strings.emptyToNull(use.role()),
                "options",
                json(use.settings()));
    }

    private static Map<String, Object> json(Inspection.Status status) {
        Optional<String> meaning = status.censored().map(censored -> censored ? "censored" : "failed");
        return Json.object(
                "column", status.column(), "value", status.value(), "meaning", meaning, "rows", status.rows());
    }

    private static Map<String, Object> json(Remark remark) {
        List<?> parts = Lists.transform(
                remark.parts(), part -> Json.object("text", part.text(), "options", json(part.settings())));
        List<?> cures = Lists.transform(remark.remedies(), Inspect::json);
        return Json.object(
                "kind", Words.constant(remark.kind()), "text", remark.text(), "parts", parts, "cures", cures);
    }

    private static Map<String, Object> json(Remark.Remedy cure) {
        return Json.object(
                "condition",
                cure.condition(),
                "text",
                cure.text(),
                "options",
                json(cure.settings()),
                "without",
                json(cure.without()),
                "units",
                cure.units(),
                "failures",
                cure.failures(),
                "whole",
                cure.whole());
    }

    private static List<Map<String, Object>> json(List<Setting> settings) {
        return Lists.transform(
                settings,
                option -> Json.object(
                        "name",
                        option.name(),
                        "values",
                        option.values(),
                        "argument",
                        Strings.emptyToNull(option.argument())));
    }

    private static int width(List<List<String>> rows, int column) {
        return rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
    }

    private static String shortened(String cell) {
        String line = cell.isEmpty() ? "(blank)" : cell.replace('\n', ' ');
        return line.length() > WIDEST_CELL ? line.substring(0, WIDEST_CELL - 3) + "..." : line;
    }
}
