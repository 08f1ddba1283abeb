package dev.npi.report.internal.picture;

import dev.npi.core.Confidence;
import dev.npi.core.KaplanMeier;
import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.Rates;
import dev.npi.core.RiskSet;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.spi.BandChart.Step;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ForkJoinTask;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A survival curve. As it only falls, a long one is read at the edges of the slices and nowhere else. */
final class CurveTrace implements Trace {
    private final SurvivalCurve curve;
    private final OptionalDouble level;
    /** All its times, if it is drawn exactly. */
    private final double[] head;

    private final boolean exact;
    private final double last;

    CurveTrace(SurvivalCurve curve, OptionalDouble level) {
        this.curve = curve;
        this.level = level;
        head = curve.times().limit(Thinning.EXACT_STEPS + 1).toArray();
        exact = head.length <= Thinning.EXACT_STEPS;
        last = exact
                ? head[head.length - 1]
                : curve.sample()
                        .map(Lifetimes::lastTime)
                        .orElseGet(() -> curve.times().max().orElseThrow());
    }

    @Override
    public DoubleSummaryStatistics times() {
        return DoubleStream.concat(Arrays.stream(head), DoubleStream.of(last))
                .filter(time -> time > 0)
                .summaryStatistics();
    }

    @Override
    public Series series(Thinning thinning) {
        double[] times = exact ? head : thinning.grid(head[0], last);
        // The limits and the tally take a sweep each, which another core can make meanwhile.
        ForkJoinTask<List<Step>> limits =
                ForkJoinTask.adapt(() -> limits(times)).fork();
        ForkJoinTask<Tally> counting = ForkJoinTask.adapt(() -> Tally.of(thinning.axis(), head[0], riskSets()))
                .fork();
        Optional<KaplanMeier> estimate =
                curve.kaplanMeier().filter(any -> riskSets().findAny().isPresent());
        DoubleFunction<Step> stepAt = time -> new Step(
                time,
                curve.justAfter(time),
                estimate.isPresent() ? OptionalDouble.of(estimate.get().at(time)) : OptionalDouble.empty());
        List<Step> steps = Arrays.stream(times).mapToObj(stepAt).toList();
        Tally tally = counting.join();
        List<Step> outer = limits.join();
        return new Series(
                exact ? steps : thinning.widen(steps),
                exact ? outer : thinning.widen(outer),
                tally.censorings()
                        .map(marked -> marked.stream().map(stepAt::apply).toList()),
                tally.atRisk());
    }

    private Stream<RiskSet> riskSets() {
        return curve.rates().map(Rates::riskSets).orElseGet(Stream::empty);
    }

    private List<Step> limits(double[] times) {
        if (level.isEmpty() || !curve.hasConfidence()) {
            return List.of();
        }
        Confidence confidence = curve.confidence(level.getAsDouble());
        return Series.band(
                times,
                Arrays.stream(times)
                        .mapToObj(time -> confidence.at(Math.nextUp(time)))
                        .map(limits -> new ProbabilityBounds(limits.lower(), limits.upper()))
                        .toList());
    }
}
