package dev.npi.report.internal.picture;

import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.BandChart.Step;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A series of a band chart, which may rise and fall. */
final class StepTrace implements Trace {
    private final BandChart chart;
    private final String name;
    private final boolean withOuter;
    /** All its steps, if it is drawn exactly. */
    private final List<Step> head;

    private final boolean exact;

    StepTrace(BandChart chart, String name, boolean withOuter) {
        this.withOuter = withOuter;
        this.chart = chart;
        this.name = name;
        head = chart.steps(name).limit(Thinning.EXACT_STEPS + 1).toList();
        exact = head.size() <= Thinning.EXACT_STEPS;
    }

    @Override
    public DoubleSummaryStatistics times() {
        return (exact ? head.stream() : chart.steps(name))
                .mapToDouble(Step::time)
                .filter(time -> time > 0)
                .summaryStatistics();
    }

    @Override
    public Series series(Thinning thinning) {
        List<Step> steps = exact ? head : thinning.thin(chart.steps(name));
        double[] times = steps.stream().mapToDouble(Step::time).toArray();
        List<Step> outer = chart.outerBand()
                .filter(band -> withOuter)
                .map(band -> Series.band(times, band.bounds().apply(name, times)))
                .orElse(List.of());
        Map<Double, Long> atRisk = chart.sample(name)
                .map(sample -> Tally.of(thinning.axis(), sample).atRisk())
                .orElse(Map.of());
        return new Series(steps, exact ? outer : thinning.widen(outer), Optional.of(List.of()), atRisk);
    }
}
