package dev.npi.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes the second half of docs/reference.md. Options, tables and charts come from {@code describe}, and columns from
 * real runs. Only the sentence about each table is written on the page, and is carried over from there.
 */
final class ReferencePage {
    static final String NO_SENTENCE = "SAY WHAT THIS TABLE HOLDS.";

    private static final String START = "<!-- Generated from here on: see CONTRIBUTING.md. -->\n";
    private static final String SHARED = "Shared by several analyses";
    private static final int SHARED_FROM = 3;
    private static final Pattern TABLE_LINE = Pattern.compile("- `(\\w+)` \\(`[^`]*`\\): (.*)");

    /** Between them, these bring every table. Standard input holds inspections. */
    private static final List<String> RUNS = List.of(
            "survival appliances.csv --at 5 --between 1,9",
            "survival -",
            "risks appliances.csv",
            "incidence appliances-groups.csv",
            "redesign appliances.csv --cost FM9=1 --at 2500",
            "pool insulating-fluid.csv",
            "censor appliances.csv --stop-after 2",
            "combine appliances-groups.csv",
            "compare appliances-groups.csv --subset G1",
            "precedence insulating-fluid.csv --stop-after Y=2",
            "forecast appliances.csv --new 5 --next 100 --every 50",
            "system parts.csv --structure A --confidence none");

    private final JsonNode described;
    private final List<JsonNode> analyses;
    private final Map<List<String>, String> sentences = new HashMap<>();
    private final StringBuilder text;

    private ReferencePage(String old) throws IOException {
        described = Run.of("describe").json();
        analyses = described.get("analyses").valueStream().toList();
        text = new StringBuilder(old.substring(0, old.indexOf(START) + START.length()));
        String heading = "";
        for (String line : old.lines().toList()) {
            heading = line.startsWith("### ") ? line.substring("### ".length()) : heading;
            Matcher table = TABLE_LINE.matcher(line);
            if (table.matches()) {
                sentences.put(List.of(heading, table.group(1)), table.group(2));
            }
        }
    }

    /** Returns the page as it should be. */
    static String updated(String old) throws IOException {
        return new ReferencePage(old).write();
    }

    private String write() throws IOException {
        List<String> options = shared(ReferencePage::options);
        List<String> tables = shared(analysis -> names(analysis, "tables"));
        paragraph("### " + SHARED);
        list(options);
        paragraph("These tables are shared too:");
        tables(SHARED, tables);
        for (JsonNode analysis : analyses) {
            String name = analysis.get("name").asText();
            paragraph("### " + name);
            paragraph(analysis.get("summary").asText());
            list(without(options(analysis), options));
            List<String> alsoTakes = options(analysis).stream()
                    .filter(options::contains)
                    .map(line -> line.replaceFirst("- `(--[\\w-]+).*", "$1"))
                    .toList();
            List<String> ids = names(analysis, "tables");
            List<String> alsoHas = ids.stream().filter(tables::contains).toList();
            paragraph((alsoTakes.isEmpty() ? "" : "Shared options: " + code(alsoTakes) + ". ")
                    + (alsoHas.isEmpty() ? "" : "Shared tables: " + code(alsoHas) + ". ")
                    + "Charts: " + code(names(analysis, "charts")) + ". Its own tables:");
            tables(name, without(ids, tables));
        }
        for (String section : List.of("Input", "Output", "Pictures")) {
            paragraph("### " + section.replace("Pictures", "Picture") + " options");
            list(described
                    .get("options")
                    .valueStream()
                    .filter(option -> option.get("section").asText().equalsIgnoreCase(section))
                    .map(ReferencePage::line)
                    .toList());
        }
        return text.toString();
    }

    private List<String> shared(Function<JsonNode, List<String>> items) {
        Map<String, Integer> uses = new LinkedHashMap<>();
        analyses.forEach(analysis -> items.apply(analysis).forEach(item -> uses.merge(item, 1, Integer::sum)));
        return uses.keySet().stream()
                .filter(item -> uses.get(item) >= SHARED_FROM)
                .toList();
    }

    private void tables(String heading, List<String> ids) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String id : ids) {
            lines.add("- `%s` (`%s`): %s"
                    .formatted(id, columns(heading, id), sentences.getOrDefault(List.of(heading, id), NO_SENTENCE)));
        }
        list(lines);
    }

    private static String columns(String heading, String id) throws IOException {
        for (String command : RUNS) {
            if (heading.equals(SHARED) || command.startsWith(heading + " ")) {
                Run run = Run.of(command + " --format json --table " + id, "lower,upper\n0,1\n1,2\n2,\n");
                if (run.code() == 0) {
                    return run.json()
                            .at("/columns/" + id)
                            .propertyStream()
                            .map(Map.Entry::getKey)
                            .collect(joining(", "));
                }
            }
        }
        throw new AssertionError("Add a command to RUNS that brings the table " + id + " of " + heading + ".");
    }

    private static List<String> options(JsonNode analysis) {
        return analysis.get("options").valueStream().map(ReferencePage::line).toList();
    }

    private static String line(JsonNode option) {
        JsonNode byDefault = option.get("default");
        return "- `"
                + ("--" + option.get("name").asText() + " "
                                + option.get("label").asText())
                        .strip() + "`: "
                + option.get("help").asText().replaceAll("--[a-z-]+", "`$0`")
                + (byDefault.isNull() ? "" : " Default: " + byDefault.asText() + ".");
    }

    private static List<String> names(JsonNode analysis, String key) {
        return analysis.get(key).valueStream().map(JsonNode::asText).toList();
    }

    private static List<String> without(List<String> items, List<String> others) {
        return items.stream().filter(item -> !others.contains(item)).toList();
    }

    private static String code(List<String> names) {
        return names.stream().collect(joining("`, `", "`", "`"));
    }

    private void list(List<String> lines) {
        if (!lines.isEmpty()) {
            paragraph(String.join("\n", lines));
        }
    }

    private void paragraph(String paragraph) {
        text.append('\n').append(paragraph).append('\n');
    }
}
