package dev.npi.combine;

import com.google.common.primitives.Doubles;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.SurvivalCurve;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Survival curves made from other curves, time by time. */
final class Curves {
    private Curves() {}

    /** Returns the curve that is 1 throughout. */
    static SurvivalCurve certain() {
        return SurvivalCurve.builder().step(0, new ProbabilityBounds(1, 1), 1).build();
    }

    /** Returns the survival of a unit that must outlive each of some independent risks. */
    static SurvivalCurve product(List<SurvivalCurve> curves) {
        if (curves.size() <= 1) {
            return curves.isEmpty() ? certain() : curves.get(0);
        }
        ToDoubleFunction<double[]> product = values -> Arrays.stream(values).reduce(1, (a, b) -> a * b);
        return combine(curves, product, product);
    }

    /** Returns the lower curve of one with the upper curve of another. */
    static SurvivalCurve spanning(SurvivalCurve pessimistic, SurvivalCurve optimistic) {
        return combine(List.of(pessimistic, optimistic), values -> values[0], values -> values[1]);
    }

    static SurvivalCurve envelope(List<SurvivalCurve> curves) {
        return combine(curves, Doubles::min, Doubles::max);
    }

    /**
     * Returns the mixture whose weights are learned from the sizes of two or more groups, and are chosen at each time
     * to make the lower curve least and the upper greatest.
     */
    static SurvivalCurve mixture(List<SurvivalCurve> curves, long[] sizes) {
        return combine(curves, values -> mix(values, sizes, -1), values -> mix(values, sizes, 1));
    }

    private static double mix(double[] values, long[] sizes, int direction) {
        double units = 0;
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            units += sizes[i];
            sum += sizes[i] * values[i];
        }
        if (values.length == 2) {
            // NPI for Bernoulli data: the next unit joins whichever group suits the bound.
            return (sum + (direction < 0 ? Doubles.min(values) : Doubles.max(values))) / (units + 1);
        }
        // NPI for multinomial data: each group in one half gains a unit, and each in the other half loses one.
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        for (int i = 0; i < sorted.length / 2; i++) {
            sum += direction * (sorted[sorted.length - 1 - i] - sorted[i]);
        }
        return sum / units;
    }

    private static SurvivalCurve combine(
            List<SurvivalCurve> curves, ToDoubleFunction<double[]> lower, ToDoubleFunction<double[]> upper) {
        double[] times =
                curves.stream().flatMapToDouble(SurvivalCurve::times).sorted().toArray();
        double[] lowersAt = new double[curves.size()];
        double[] lowersAfter = new double[curves.size()];
        double[] uppers = new double[curves.size()];
        SurvivalCurve.Builder combined = SurvivalCurve.builder();
        for (int step = 0; step < times.length; step++) {
            if (step > 0 && times[step] == times[step - 1]) {
                continue;
            }
            for (int i = 0; i < curves.size(); i++) {
                ProbabilityBounds at = curves.get(i).at(times[step]);
                lowersAt[i] = at.lower();
                uppers[i] = at.upper();
                lowersAfter[i] = curves.get(i).justAfter(times[step]).lower();
            }
            combined.step(
                    times[step],
                    ProbabilityBounds.clamped(lower.applyAsDouble(lowersAt), upper.applyAsDouble(uppers)),
                    Math.max(0, lower.applyAsDouble(lowersAfter)));
        }
        return combined.build();
    }
}
