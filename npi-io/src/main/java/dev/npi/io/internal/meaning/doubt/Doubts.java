package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.CENSORED_TIME;

import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.meaning.Columns;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Findings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All the doubts about one table, in the order in which they are weighed. The first refusal is the one that the user sees. */
public final class Doubts {
    final Evidence evidence;
    final List<Problem> warnings = new ArrayList<>();
    final List<Message> notes = new ArrayList<>();

    public Doubts(Evidence evidence) {
        this.evidence = evidence;
    }

    /** Weighs what the headers and the first rows settle. A doubt about the whole table comes before one about a column. */
    public void beforeReading() {
        warnings.addAll(evidence.columns().guesses());
        notes.addAll(evidence.columns().notes());
        Stream.of(
                        new ChartShape(this),
                        new SplitTimes(this),
                        new NoTime(this),
                        new FallingColumn(this),
                        new WrongTime(this),
                        new FailureCounts(this),
                        new HiddenCounts(this),
                        new Endpoints(this),
                        new SecondAge(this),
                        new WorkingHeader(this))
                .forEach(Doubt::weigh);
    }

    /** Weighs what needs all the rows. */
    public void afterReading(Findings findings) {
        Stream.of(
                        new HiddenStatus(this, findings),
                        new DoubtfulLabels(this, findings),
                        new NoCensoredUnit(this, findings),
                        new RepeatedId(this, findings),
                        new SkippedRows(this, findings))
                .forEach(Doubt::weigh);
        warnings.addAll(findings.warnings());
    }

    public List<Problem> warnings() {
        return warnings;
    }

    public List<Message> notes() {
        return notes;
    }

    /** Returns the columns whose values must be watched in all rows, until they turn out to be many. */
    public static IntStream statusSuspects(Evidence evidence) {
        Columns columns = evidence.columns();
        Settings settings = evidence.settings();
        boolean settled = columns.deciding() >= 0
                || columns.areTallies()
                || columns.has(CENSORED_TIME)
                || settings.has(Option.UNCENSORED)
                || settings.has(Option.ENDPOINT);
        return settled ? IntStream.empty() : columns.spareValues();
    }
}
