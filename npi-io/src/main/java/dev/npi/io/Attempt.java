package dev.npi.io;

import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.layout.Harvest;
import dev.npi.io.internal.layout.Plan;
import dev.npi.io.internal.layout.Scan;
import dev.npi.io.internal.meaning.Coding;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Findings;
import dev.npi.io.internal.meaning.RoleFinder;
import dev.npi.io.internal.meaning.doubt.Doubts;
import dev.npi.io.internal.table.Table;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One table on its way through the steps, and what was learnt of it, even if it was refused on the way. */
final class Attempt {
    final Evidence evidence;
    final Doubts doubts;
    /** How numbers and dates are read, unless the settings did not fit the table. */
    @Nullable
    Plan plan;
    /** The rows, if they could all be read. */
    @Nullable
    Harvest harvest;
    /** What the rows mean, if that is clear. */
    @Nullable
    Findings findings;

    @Nullable
    Problem refusal;

    /** Reads all rows, or as a trial only the first. */
    Attempt(Settings settings, Table table, boolean trial) throws IOException {
        evidence = new Evidence(settings, table);
        doubts = new Doubts(evidence);
        try {
            new RoleFinder(evidence).find();
            plan = Plan.of(evidence);
            doubts.beforeReading();
            harvest = trial ? Scan.ofHead(plan) : Scan.of(plan);
            findings = harvest.settle();
            if (trial && harvest.isWhole()) {
                Coding.checkListed(settings, findings.values());
            }
            doubts.afterReading(findings);
        } catch (Problem problem) {
            refusal = problem;
        } finally {
            // An inspection shows the first rows, and the source is about to be closed.
            evidence.sample();
        }
    }

    /** Returns the refusal, which for a strict reader may be the first warning. */
    Optional<Problem> obstacle() {
        return Optional.ofNullable(refusal)
                .or(() -> doubts.warnings().stream()
                        .filter(warning -> evidence.settings().has(Option.STRICT))
                        .findFirst());
    }

    /** Returns the row and the column of a problem, each with a comma in front, as far as they are known. */
    String place(Problem problem, boolean withRow) {
        Table table = evidence.table();
        return (withRow && problem.position() != Problem.NO_ROW ? ", row " + table.rowNumber(problem.position()) : "")
                + (problem.column() < 0 ? "" : ", " + table.heading().describe(problem.column()));
    }
}
