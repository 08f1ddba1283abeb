package dev.npi.definitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import dev.npi.core.Histories;
import dev.npi.core.NextLifetime;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.Rates;
import dev.npi.core.SurvivalCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Delayed entry and inspections, against their definitions one unit at a time. */
class HistoriesPropertiesTest {
    private static final double[] TIMES = SurvivalPropertiesTest.TIMES;

    /** A record from one age to another: an entry and an end, or the two ends of an interval. */
    record Span(int from, int to, boolean failed) {}

    @Provide
    Arbitrary<List<Span>> spans() {
        return Combinators.combine(
                        Arbitraries.of(0, 0, 1, 2, 3, 4),
                        Arbitraries.of(0, 1, 2, 3, 4),
                        Arbitraries.of(true, true, false))
                .as((one, other, failed) -> new Span(Math.min(one, other), Math.max(one, other), failed))
                .list()
                .ofMinSize(1)
                .ofMaxSize(12);
    }

    @Property(seed = "1", tries = 200)
    void withNoDelayAndExactTimesNothingChanges(
            @ForAll("spans") List<Span> spans, @ForAll @IntRange(min = -1, max = 3) int age) {
        Histories.Builder histories = Histories.builder();
        spans.forEach(span -> add(histories, new Span(0, span.to, span.failed)));
        NextLifetime fresh = NextLifetime.of(Unit.lifetimes(spans.stream()
                .map(span -> new Unit("g", span.to, span.failed ? "a" : null))
                .toList()));
        SurvivalCurve plain = (age < 0 ? fresh : fresh.givenAge(age)).survival();
        SurvivalCurve curve = rates(histories.build(), age).survival();
        assertSameCurve(curve, plain);
        assertThat(curve.times().toArray()).isEqualTo(plain.times().toArray());
    }

    @Property(seed = "2", tries = 300)
    void delayedEntryEqualsTheDefinition(
            @ForAll("spans") List<Span> all, @ForAll @IntRange(min = -1, max = 3) int age) {
        List<Span> spans = watched(all);
        Rates rates = rates(delayed(spans), age);
        SurvivalCurve curve = rates.survival();
        for (double end : Arrays.stream(TIMES).filter(time -> time > age).toArray()) {
            List<Long> optimistic = new ArrayList<>();
            List<Long> pessimistic = new ArrayList<>();
            long least = Long.MAX_VALUE;
            double estimate = 1;
            for (double time :
                    Arrays.stream(TIMES).filter(t -> age < t && t <= end).toArray()) {
                long atRisk = spans.stream()
                        .filter(span -> (span.from == 0 || span.from < time) && time <= span.to)
                        .count();
                long failures = spans.stream()
                        .filter(span -> span.failed && span.to == time)
                        .count();
                least = Math.min(least, atRisk);
                for (long rate = atRisk; rate > atRisk - failures; rate--) {
                    optimistic.add(rate);
                    pessimistic.add(least);
                    estimate *= (rate - 1.0) / rate;
                    least = rate - 1;
                }
            }
            pessimistic.add(least);
            ConfidencePropertiesTest.assertRates(rates.optimisticRuns(end), rates.optimistic(end), optimistic);
            ConfidencePropertiesTest.assertRates(rates.pessimisticRuns(end), rates.pessimistic(end), pessimistic);
            if (end % 1 != 0) {
                new Exact(
                                ConfidencePropertiesTest.moment(pessimistic, 1),
                                ConfidencePropertiesTest.moment(optimistic, 1))
                        .assertEquals(curve.at(end));
                assertThat(curve.kaplanMeier().orElseThrow().at(end))
                        .isCloseTo(estimate, within(1e-14))
                        .isBetween(curve.at(end).lower() - 1e-14, curve.at(end).upper() + 1e-14);
            }
        }
    }

    @Property(seed = "3", tries = 200)
    void cuttingRecordsChangesNothing(@ForAll("spans") List<Span> all, @ForAll @IntRange(min = 1, max = 3) int cut) {
        List<Span> pieces = watched(all).stream()
                .flatMap(span -> span.from < cut && cut < span.to
                        ? Stream.of(new Span(span.from, cut, false), new Span(cut, span.to, span.failed))
                        : Stream.of(span))
                .toList();
        assertSameCurve(delayed(pieces).survival(), delayed(watched(all)).survival());
    }

    /** A failure is tried at every whole and half age in its interval. */
    @Property(seed = "4", tries = 150)
    void inspectionsGiveTheExtremesOverAllPlacings(
            @ForAll("spans") List<Span> all, @ForAll @IntRange(min = -1, max = 2) int age) {
        List<Span> spans = new ArrayList<>(List.of(new Span(1, 2, true)));
        all.stream().filter(span -> span.failed && span.from < span.to).limit(3).forEach(spans::add);
        all.stream().filter(span -> !span.failed || span.from == span.to).forEach(spans::add);
        Histories.Builder histories = Histories.builder();
        spans.forEach(span -> {
            if (span.failed) {
                histories.failedBetween(span.from, span.to, 1);
            } else {
                histories.censored(span.to, 1);
            }
        });
        Rates rates = rates(histories.build(), age);
        SurvivalCurve curve = rates.survival();
        for (double end :
                Arrays.stream(TIMES).filter(time -> time > Math.max(0, age)).toArray()) {
            DoubleSummaryStatistics lower = new DoubleSummaryStatistics();
            DoubleSummaryStatistics upper = new DoubleSummaryStatistics();
            for (List<Double> placing : Lists.cartesianProduct(
                    spans.stream().map(HistoriesPropertiesTest::places).toList())) {
                double[] bounds = bounds(spans, placing, age, end);
                lower.accept(bounds[0]);
                upper.accept(bounds[1]);
            }
            Exact.assertClose(curve.at(end), new ProbabilityBounds(lower.getMin(), upper.getMax()));
            Exact.assertClose(rates.pessimistic(end).mean(), lower.getMin());
            Exact.assertClose(rates.optimistic(end).mean(), upper.getMax());
            Exact.assertClose(mean(rates.pessimisticRuns(end)), lower.getMin());
            Exact.assertClose(mean(rates.optimisticRuns(end)), upper.getMax());
        }
    }

    private static List<Double> places(Span span) {
        return !span.failed || span.from == span.to
                ? List.of((double) span.to)
                : IntStream.range(span.from, span.to)
                        .boxed()
                        .flatMap(age -> Stream.of(age + 0.5, age + 1.0))
                        .toList();
    }

    /** Returns rc-A(n) with the last rate kept, for one placing. */
    private static double[] bounds(List<Span> spans, List<Double> placing, int age, double end) {
        double upper = 1;
        long survivors = 0;
        for (int i = 0; i < spans.size(); i++) {
            double time = placing.get(i);
            if (spans.get(i).failed && age < time && time <= end) {
                long rate = 0;
                for (int j = 0; j < spans.size(); j++) {
                    rate += placing.get(j) > time || (placing.get(j) == time && (j >= i || !spans.get(j).failed))
                            ? 1
                            : 0;
                }
                upper *= rate / (rate + 1.0);
            } else if (time >= end) {
                survivors++;
            }
        }
        return new double[] {upper * (survivors / (survivors + 1.0)), upper};
    }

    private static double mean(List<Rates.Run> runs) {
        return runs.stream()
                .mapToDouble(run -> (run.first() - run.length() + 1.0) / (run.first() + 1))
                .reduce(1, (a, b) -> a * b);
    }

    private static List<Span> watched(List<Span> spans) {
        return spans.stream()
                .map(span -> span.from == span.to ? new Span(0, span.to, span.failed) : span)
                .toList();
    }

    private static Histories delayed(List<Span> spans) {
        Histories.Builder histories = Histories.builder();
        spans.forEach(span -> add(histories, span));
        return histories.build();
    }

    private static void add(Histories.Builder histories, Span span) {
        if (span.failed) {
            histories.failedAfterEntry(span.from, span.to, 1);
        } else {
            histories.censoredAfterEntry(span.from, span.to, 1);
        }
    }

    private static Rates rates(Histories histories, int age) {
        return age < 0 ? Rates.of(histories) : Rates.of(histories).givenAge(age);
    }

    private static void assertSameCurve(SurvivalCurve actual, SurvivalCurve expected) {
        for (double time : TIMES) {
            Exact.assertClose(actual.at(time), expected.at(time));
            assertThat(actual.confidence(0.9).at(time))
                    .isEqualTo(expected.confidence(0.9).at(time));
        }
        assertThat(actual.quantile(0.5)).isEqualTo(expected.quantile(0.5));
        assertThat(actual.confidence(0.9).quantile(0.5))
                .isEqualTo(expected.confidence(0.9).quantile(0.5));
    }
}
