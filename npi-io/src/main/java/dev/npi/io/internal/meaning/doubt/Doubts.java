package dev.npi.io.internal.meaning.doubt;

import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Findings;
import java.util.List;

/** All the doubts, in the order in which they are weighed. The first refusal is the one that the user sees. */
public final class Doubts {
    private Doubts() {}

    /** Returns those that the headers and the first rows settle. One about the whole table comes before one about a column. */
    public static List<Doubt> beforeReading(Evidence evidence) {
        return List.of(
                new ChartShape(evidence),
                new ChartPeriods(evidence),
                new SplitTimes(evidence),
                new NoTime(evidence),
                new FallingColumn(evidence),
                new RivalColumns(evidence),
                new ImplausibleTime(evidence),
                new WeakTime(evidence),
                new AtRiskColumn(evidence),
                new FailureCounts(evidence),
                new CountColumns(evidence),
                new MistakenCount(evidence),
                new MismatchedEndpoint(evidence),
                new SeveralEndpoints(evidence),
                new MixedUnits(evidence),
                new EntryAges(evidence),
                new IntervalEnds(evidence),
                new ChainedSpans(evidence),
                new WorkingHeader(evidence),
                new GroupWrittenOnce(evidence));
    }

    /** Returns those that need all the rows. */
    public static List<Doubt> afterReading(Evidence evidence, Findings findings) {
        return List.of(
                new HiddenStatus(evidence, findings),
                new SurvivalLabels(evidence, findings),
                new UnknownLabels(evidence, findings),
                new NoCensoredUnit(evidence, findings),
                new LeftAsEvent(evidence, findings),
                new RepeatedId(evidence, findings),
                new SkippedRows(evidence, findings),
                new NearMisses(evidence, findings),
                new HiddenRows(evidence, findings),
                new UnsureZeros(evidence, findings));
    }
}
