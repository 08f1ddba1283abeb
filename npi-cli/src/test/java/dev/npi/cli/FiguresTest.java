package dev.npi.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The lists of expected figures. The README beside them says where they come from. */
class FiguresTest {
    private final Map<String, Run> runs = new HashMap<>();

    @TestFactory
    Stream<DynamicTest> printedInThePapers() throws IOException {
        return cases("figures/published.csv", 246);
    }

    @TestFactory
    Stream<DynamicTest> plottedInThePapers() throws IOException {
        return cases("figures/derived.csv", 114);
    }

    @TestFactory
    Stream<DynamicTest> confidenceLimitsAndTests() throws IOException {
        return cases("figures/confidence.csv", 60);
    }

    @TestFactory
    Stream<DynamicTest> plansAndSubsets() throws IOException {
        return cases("figures/decisions.csv", 149);
    }

    @TestFactory
    Stream<DynamicTest> forecasts() throws IOException {
        return cases("figures/forecasts.csv", 83);
    }

    @TestFactory
    Stream<DynamicTest> verdicts() throws IOException {
        return cases("inputs/verdicts.csv", 12);
    }

    @TestFactory
    Stream<DynamicTest> planningRangesAndEstimates() throws IOException {
        return cases("figures/planning.csv", 46);
    }

    @TestFactory
    Stream<DynamicTest> awkwardInputs() throws IOException {
        return cases("inputs/expected.csv", 75);
    }

    @TestFactory
    Stream<DynamicTest> layoutsAndDoubts() throws IOException {
        return cases("inputs/layouts.csv", 89);
    }

    @TestFactory
    Stream<DynamicTest> shapesThatTheValuesShow() throws IOException {
        return cases("inputs/shapes.csv", 72);
    }

    @TestFactory
    Stream<DynamicTest> delayedEntryAndInspections() throws IOException {
        return cases("inputs/histories.csv", 22);
    }

    private Stream<DynamicTest> cases(String list, int count) throws IOException {
        try (var csv = CsvReader.builder().ofNamedCsvRecord(Run.RESOURCES.resolve(list))) {
            List<NamedCsvRecord> cases = csv.stream().toList();
            assertThat(cases).hasSize(count);
            return cases.stream()
                    .map(figure -> DynamicTest.dynamicTest(String.join(" ", figure.getFields()), () -> check(figure)));
        }
    }

    private void check(NamedCsvRecord figure) throws IOException {
        Run run = runs.computeIfAbsent(figure.getField("arguments") + " --format json", Run::of);
        String table = figure.getField("table");
        String printed = figure.getField("value");
        if (table.equals("refusal") || (table.equals("doubt") && run.code() != 0)) {
            run.assertRefused(printed);
        } else if (table.equals("doubt")) {
            assertWarnedOrRight(run.json(), printed, figure.getField("row"));
        } else if (table.equals("quiet")) {
            assertThat(run.json().get("warnings")).isEmpty();
        } else {
            checkCell(run, table, figure, printed);
        }
    }

    /** What is right is a count of what was read, such as "units=12". */
    private static void assertWarnedOrRight(JsonNode result, String warning, String right) {
        if (result.get("input")
                .propertyStream()
                .noneMatch(count -> right.equals(count.getKey() + "=" + count.getValue()))) {
            assertThat(result.get("warnings")
                            .valueStream()
                            .map(JsonNode::asText)
                            .collect(joining(" ")))
                    .containsIgnoringCase(warning);
        }
    }

    private static void checkCell(Run run, String table, NamedCsvRecord figure, String printed) throws IOException {
        Stream<JsonNode> rows = table.equals("input")
                ? Stream.of(run.json().get("input"))
                : run.json().get("tables").get(table).valueStream();
        for (String condition : Splitter.on(';').omitEmptyStrings().split(figure.getField("row"))) {
            String[] sides = condition.split("=", 2);
            rows = rows.filter(row -> row.get(sides[0]).isTextual()
                    ? row.get(sides[0]).asText().equals(sides[1])
                    : row.get(sides[0]).asDouble() == Double.parseDouble(sides[1]));
        }
        assertThat(rows.map(row -> row.get(figure.getField("column"))))
                .singleElement()
                .satisfies(cell -> {
                    if (cell.isTextual()) {
                        assertThat(cell.asText()).isEqualTo(printed);
                    } else if (printed.contains("..")) {
                        String[] ends = printed.split("\\.\\.");
                        assertThat(cell.asDouble()).isBetween(Double.parseDouble(ends[0]), Double.parseDouble(ends[1]));
                    } else {
                        int places = new BigDecimal(printed).scale();
                        assertThat(cell.asDouble())
                                .isCloseTo(
                                        Double.parseDouble(printed),
                                        within((places > 0 ? 0.5 * Math.pow(10, -places) : 0) + 1e-12));
                    }
                });
    }
}
