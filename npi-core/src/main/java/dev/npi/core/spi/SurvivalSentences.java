package dev.npi.core.spi;

import com.google.common.collect.Iterables;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.TimeBounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;

/** The findings of a {@link SurvivalSection}. Each figure for the next unit is followed by that for the population. */
record SurvivalSentences(Map<String, SurvivalCurve> curves, Asked asked, NameKind names) {
    private static final int SERIES = 6;
    private static final int TIMES = 3;
    private static final int LONG_SWEEP = 1_000_000;

    /**
     * Returns the median life of each series, and for a lone series its survival at a typical time. That comes first if
     * too few have failed to bound the median.
     */
    List<String> typical() {
        List<String> sentences = new ArrayList<>();
        for (Map.Entry<String, SurvivalCurve> series : Iterables.limit(curves.entrySet(), SERIES)) {
            beginLimits(series.getValue());
            sentences.add(median(series.getKey(), series.getValue()));
            if (curves.size() == 1) {
                double[] times = asked.times();
                int place = Double.isFinite(series.getValue().quantile(0.5).upper()) ? 1 : 0;
                sentences.add(place, outlives(series.getKey(), series.getValue(), times[times.length / 2]));
            }
        }
        return sentences;
    }

    List<String> atAskedTimes() {
        return curves.entrySet().stream()
                .limit(SERIES)
                .flatMap(series -> asked.arguments().all(Asked.AT).stream()
                        .limit(curves.size() == 1 ? TIMES : 1)
                        .map(time -> outlives(series.getKey(), series.getValue(), time)))
                .toList();
    }

    /** The limits take a sweep of their own, which another thread can make while this one finds the bounds. */
    private void beginLimits(SurvivalCurve curve) {
        if (curve.sample().filter(sample -> sample.distinctTimes() > LONG_SWEEP).isPresent()) {
            asked.confidence(curve)
                    .ifPresent(confidence -> ForkJoinPool.commonPool().execute(() -> confidence.at(0)));
        }
    }

    private String median(String series, SurvivalCurve curve) {
        TimeBounds median = curve.quantile(0.5);
        if (median.lower() == Double.POSITIVE_INFINITY) {
            return "There is no median life for " + subject(series) + ", as its survival never falls to 50%.";
        }
        if (isVacuous(median)) {
            return "The data are too few to bound the median life of " + subject(series) + ".";
        }
        return "The median life of " + subject(series) + " is " + wording().between(median) + "."
                + asked.confidence(curve)
                        .map(confidence -> ofPopulation(confidence.quantile(0.5)))
                        .orElse("");
    }

    private String ofPopulation(TimeBounds median) {
        return isVacuous(median)
                ? " The data are too few to give confidence limits for it."
                : " For the population, it is "
                        + wording().confidence(median, asked.level().orElseThrow()) + ".";
    }

    private static boolean isVacuous(TimeBounds bounds) {
        return bounds.lower() == 0 && bounds.upper() == Double.POSITIVE_INFINITY;
    }

    private String outlives(String series, SurvivalCurve curve, double time) {
        beginLimits(curve);
        return "The probability that " + subject(series) + " survives beyond "
                + wording().time(time) + " is "
                + Words.between(curve.at(time)) + "."
                + asked.confidence(curve)
                        .map(confidence -> " For the population, the share is "
                                + wording()
                                        .confidence(
                                                confidence.at(time),
                                                asked.level().orElseThrow()) + ".")
                        .orElse("");
    }

    private String subject(String series) {
        return series.equals(GroupedLifetimes.ALL)
                ? "the next unit"
                : "the next unit ("
                        + (names == NameKind.MODE
                                ? "facing " + wording().mode(series) + " alone"
                                : wording().group(series))
                        + ")";
    }

    private Wording wording() {
        return asked.arguments().wording();
    }
}
