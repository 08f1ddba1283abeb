package dev.npi.precedence.internal;

import static dev.npi.core.spi.Column.number;
import static dev.npi.core.spi.Column.probability;
import static dev.npi.core.spi.Column.text;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import dev.npi.precedence.PrecedenceStatistic;
import dev.npi.precedence.PrecedenceTests;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The part of the {@code precedence} command that gives the classical tests, or says why it cannot. */
record ClassicalSection(GroupedLifetimes data, String firstName, String secondName, Wording wording) {
    private static final List<Column> TESTS = List.of(text("test"), number("statistic"), probability("p_value"));

    /** Takes the group at whose failure the test stopped, and the rank of that failure. */
    void addTo(Report.Builder report, Map.Entry<String, Long> stop) {
        List<Row> tests = tests(report, stop);
        report.table(
                Table.of("tests", "Classical precedence tests, with exact one-sided p-values", TESTS, tests::stream)
                        .withCellWords("test", name -> name.replace('-', ' ')));
    }

    private List<Row> tests(Report.Builder report, Map.Entry<String, Long> stop) {
        Lifetimes first = data.group(firstName);
        Lifetimes second = data.group(secondName);
        if (!stop.getKey().equals(secondName)) {
            report.note(
                    "The classical tests are left out: they need the group of --stop-after to be second in --pair.");
            return List.of();
        }
        if (first.units() == 0 || !PrecedenceTests.areApplicable(first, second, stop.getValue())) {
            report.note(
                    "The classical tests are left out: they need units in both groups, none censored before the stop.");
            return List.of();
        }
        PrecedenceTests tests = PrecedenceTests.of(first, second, stop.getValue());
        report.note("In the classical tests, a small p-value points to shorter lives in " + wording.group(firstName)
                + ". A failure of it tied with one of " + wording.group(secondName)
                + " counts as after it, which is conservative.");
        List<Row> rows = new ArrayList<>();
        for (PrecedenceStatistic statistic : PrecedenceStatistic.values()) {
            if (tests.isWithinWorkLimit(statistic)) {
                double p = tests.pValue(statistic).value();
                rows.add(Row.of(Words.constant(statistic), tests.statistic(statistic), p));
                if (p == 0) {
                    report.note("The " + Words.constant(statistic) + " p-value is below 5e-324, and so is written 0.");
                }
            } else {
                report.note("The " + Words.constant(statistic) + " test is left out: for groups this large, its exact"
                        + " p-value is past the work limit.");
            }
        }
        return rows;
    }
}
