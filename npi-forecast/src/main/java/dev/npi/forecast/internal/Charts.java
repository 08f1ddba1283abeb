package dev.npi.forecast.internal;

import com.google.common.base.Suppliers;
import dev.npi.core.spi.BandChart;
import dev.npi.forecast.FailureCount;
import dev.npi.forecast.FailurePlan;
import dev.npi.forecast.PredictionInterval;
import dev.npi.forecast.internal.Fan.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The charts of the {@code forecast} command: the expected number as a band, within the range to plan for. */
record Charts(Answer answer) {
    private static final int STEPS = 50;
    private static final int MOST_BARS = 100;
    /** The NPI interval is drawn only if it needs no more than so many times the height of the planning range. */
    private static final double CRUSHING = 2;
    /** A simulation has fewer draws than this by default only if there are hundreds of ages, which make it dear. */
    private static final int DRAWS_FOR_FEW_AGES = 20_000;

    private static final int STEPS_FOR_MANY_AGES = 5;
    /** A picture needs less precision than a table, and each time gets this part of the table's draws. */
    private static final int FEWER_DRAWS = 10;

    private static final String FROM_NOW = "Failures from now, added up";

    /** Returns the chart of the failures from now to each time. Data in whole periods get a bar for each. */
    BandChart fromNow() {
        FailureCount last = answer.lastCount();
        double end = last.period();
        boolean bars =
                end == Math.rint(end) && end <= MOST_BARS && answer.forecast().inWholePeriods();
        List<Double> times = evenTimes(bars ? (int) end : STEPS);
        var fan = new Fan(times, last.units(), bars);
        if (!answer.hasPlan()) {
            Supplier<List<FailureCount>> counts = Suppliers.memoize(() -> counts(times));
            return fan.chart(
                            "forecast",
                            FROM_NOW,
                            () -> counts.get().stream()
                                    .map(count -> new Span(
                                            count.expected().lower(),
                                            count.expected().upper()))
                                    .toList())
                    .withOuterBand(fan.band(Tables.intervalName(answer.level()), () -> intervals(counts.get())));
        }
        List<FailurePlan> plans = Stream.concat(
                        answer.forecast().planEvery(times.get(0), end).stream()
                                .limit(times.size() - 1L)
                                .map(FailurePlan::fromNow),
                        Stream.of(answer.lastPlan()))
                .toList();
        BandChart chart = planned(fan, "forecast", FROM_NOW, plans);
        if (crushes()) {
            return chart;
        }
        boolean dear = !bars && 0 < last.draws() && last.draws() < DRAWS_FOR_FEW_AGES;
        List<Double> few = dear ? evenTimes(STEPS_FOR_MANY_AGES) : times;
        return chart.withEdges(new Fan(few, last.units(), bars)
                .band(Tables.intervalName(answer.level()), () -> intervals(counts(few))));
    }

    /** Returns the chart with a bar for the failures in each period on its own. */
    BandChart ofPeriods(List<FailurePlan> periods) {
        var fan = new Fan(
                periods.stream().map(FailurePlan::to).toList(),
                answer.lastCount().units(),
                true);
        return planned(fan, "periods", "Failures in each period", periods);
    }

    /** Tells of an NPI interval that is not drawn. */
    Optional<String> caption() {
        return answer.hasPlan() && crushes()
                ? Optional.of("The NPI interval, "
                        + Phrases.range(answer.lastCount().interval(answer.level())) + ", is too wide to draw")
                : Optional.empty();
    }

    private boolean crushes() {
        return answer.lastCount().interval(answer.level()).most()
                > CRUSHING * Math.max(1, answer.lastPlan().range(answer.level()).most());
    }

    private BandChart planned(Fan fan, String id, String title, List<FailurePlan> plans) {
        return fan.chart(id, title, () -> plans.stream().map(Charts::expected).toList())
                .withOuterBand(fan.band(
                        Tables.rangeName(answer.level()),
                        () -> plans.stream()
                                .map(plan -> plan.range(answer.level()))
                                .map(range -> new Span((double) range.fewest(), (double) range.most()))
                                .toList()));
    }

    private static Span expected(FailurePlan plan) {
        double trend = plan.trend().orElse(plan.local());
        return new Span(Math.min(plan.local(), trend), Math.max(plan.local(), trend));
    }

    private List<Double> evenTimes(int steps) {
        double end = answer.lastCount().period();
        return IntStream.rangeClosed(1, steps)
                .mapToObj(step -> step == steps ? end : end / steps * step)
                .toList();
    }

    private List<FailureCount> counts(List<Double> times) {
        FailureCount last = answer.lastCount();
        int draws = Math.max(last.draws() / FEWER_DRAWS, (int) Math.min(1e6, Math.max(100, 10 / (1 - answer.level()))));
        return times.stream()
                .map(time -> time == last.period()
                        ? last
                        : answer.forecast().within(time).withDraws(draws))
                .toList();
    }

    /** Failures only add up, whatever chance made of a short simulation. */
    private List<Span> intervals(List<FailureCount> counts) {
        PredictionInterval last = answer.lastCount().interval(answer.level());
        List<Span> spans = new ArrayList<>();
        Span before = Span.NONE;
        for (FailureCount count : counts) {
            PredictionInterval interval = count.interval(answer.level());
            before = new Span(
                    Math.max(before.lower(), (double) Math.min(last.fewest(), interval.fewest())),
                    Math.max(before.upper(), (double) Math.min(last.most(), interval.most())));
            spans.add(before);
        }
        return spans;
    }
}
