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
        return combine(curves, Curves::multiply, Curves::multiply);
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

    private static double multiply(double[] values) {
        double product = 1;
        for (double value : values) {
            product *= value;
        }
        return product;
    }

    private static SurvivalCurve combine(
            List<SurvivalCurve> curves, ToDoubleFunction<double[]> lower, ToDoubleFunction<double[]> upper) {
        return SurvivalCurve.of(new CombinedSteps(curves, lower, upper));
    }
}
