package dev.npi.systems;

import com.google.common.base.Suppliers;
import dev.npi.core.StepCursor;
import dev.npi.core.SurvivalCurve;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * The survival curve of a system, which is exact at its knots. Between two, the upper bound stays as at the earlier,
 * and the lower is that just before the later. So it is exact if no time of the data lies between, and else wider.
 */
final class SystemCurve extends StepCursor {
    private static final int MOST_KNOTS = 2_000;
    private static final int FEWEST_KNOTS = 20;
    private static final long WORK = 150_000_000;
    /** The prospects of all types are held for all knots at once. */
    private static final int MOST_PROSPECTS = 200_000;

    @SuppressWarnings("ArrayRecordComponent")
    private record Steps(double[] times, double[] upper, double[] lower) {}

    private final Supplier<Steps> steps;
    private int next;

    private SystemCurve(Supplier<Steps> steps) {
        this.steps = steps;
    }

    private SystemCurve(SystemCurve other) {
        super(other);
        steps = other.steps;
        next = other.next;
    }

    /** Returns a curve that is worked out when it is first read. */
    static SurvivalCurve of(Evidence evidence, Route route, Supplier<double[]> knots) {
        return SurvivalCurve.of(new SystemCurve(Suppliers.memoize(() -> steps(evidence, route, knots.get()))));
    }

    /** Returns the most knots that the work limit allows. */
    static int mostKnots(Evidence evidence, Route route) {
        long affordable = Math.min(WORK / route.cost(), MOST_PROSPECTS / evidence.typing.count());
        return (int) Math.max(FEWEST_KNOTS, Math.min(MOST_KNOTS, affordable));
    }

    /** Returns the last time before the knot after a given one, or any time after the last knot. */
    static double endOfStep(double[] knots, int index) {
        return index + 1 < knots.length ? Math.nextDown(knots[index + 1]) : Double.POSITIVE_INFINITY;
    }

    private static Steps steps(Evidence evidence, Route route, double[] knots) {
        double[] lowerTimes = new double[2 * knots.length];
        Arrays.setAll(lowerTimes, i -> i % 2 == 0 ? knots[i / 2] : endOfStep(knots, i / 2));
        double[] upper = survival(evidence, route, Side.UPPER, knots);
        double[] lower = survival(evidence, route, Side.LOWER, lowerTimes);
        // Rounding or simulation may put a bound out of order, which is mended outwards.
        for (int i = upper.length - 2; i >= 0; i--) {
            upper[i] = Math.max(upper[i], upper[i + 1]);
        }
        Arrays.setAll(lower, i -> Math.min(lower[i], upper[i / 2]));
        return new Steps(knots, upper, lower);
    }

    private static double[] survival(Evidence evidence, Route route, Side side, double[] times) {
        Prospect[][] prospects = evidence.prospects(side, route.draws() == 0, times);
        double[] survival = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            boolean same = i > 0;
            for (int type = 0; same && type < prospects[i].length; type++) {
                same = prospects[i][type].share().equals(prospects[i - 1][type].share());
            }
            survival[i] = same ? survival[i - 1] : route.chance(prospects[i]).works();
        }
        return survival;
    }

    @Override
    public boolean next() {
        Steps all = steps.get();
        if (next == all.times.length) {
            return false;
        }
        arrive(all.times[next], all.upper[next], all.lower[2 * next], all.lower[2 * next + 1]);
        next++;
        return true;
    }

    @Override
    public StepCursor copy() {
        return new SystemCurve(this);
    }
}
