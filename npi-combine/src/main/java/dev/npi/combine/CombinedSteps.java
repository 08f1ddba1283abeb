package dev.npi.combine;

import com.google.common.primitives.Doubles;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.StepCursor;
import dev.npi.core.SurvivalCurve;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The steps of a curve that is, at each time, a function of some other curves. None of them is held. */
final class CombinedSteps extends StepCursor {
    private final ToDoubleFunction<double[]> ofLowers;
    private final ToDoubleFunction<double[]> ofUppers;

    /** Each stands on the first of its steps that has not been taken in. */
    private final StepCursor[] parts;

    private final double[] nextTimes;
    private final double[] uppers;
    private final double[] lowersAt;
    private final double[] lowersAfter;

    CombinedSteps(
            List<SurvivalCurve> curves, ToDoubleFunction<double[]> ofLowers, ToDoubleFunction<double[]> ofUppers) {
        this.ofLowers = ofLowers;
        this.ofUppers = ofUppers;
        parts = curves.stream().map(SurvivalCurve::cursor).toArray(StepCursor[]::new);
        nextTimes = Stream.of(parts).mapToDouble(CombinedSteps::advance).toArray();
        uppers = Stream.of(parts).mapToDouble(part -> 1).toArray();
        lowersAt = uppers.clone();
        lowersAfter = uppers.clone();
    }

    private CombinedSteps(CombinedSteps other) {
        super(other);
        ofLowers = other.ofLowers;
        ofUppers = other.ofUppers;
        parts = Stream.of(other.parts).map(StepCursor::copy).toArray(StepCursor[]::new);
        nextTimes = other.nextTimes.clone();
        uppers = other.uppers.clone();
        lowersAt = other.lowersAt.clone();
        lowersAfter = other.lowersAfter.clone();
    }

    @Override
    public boolean next() {
        double now = Doubles.min(nextTimes);
        if (now == Double.POSITIVE_INFINITY) {
            return false;
        }
        for (int i = 0; i < parts.length; i++) {
            lowersAt[i] = lowersAfter[i];
            if (nextTimes[i] == now) {
                uppers[i] = parts[i].upper();
                lowersAt[i] = parts[i].lowerAt();
                lowersAfter[i] = parts[i].lowerAfter();
                nextTimes[i] = advance(parts[i]);
            }
        }
        ProbabilityBounds at =
                ProbabilityBounds.clamped(ofLowers.applyAsDouble(lowersAt), ofUppers.applyAsDouble(uppers));
        arrive(now, at.upper(), at.lower(), Math.max(0, ofLowers.applyAsDouble(lowersAfter)));
        return true;
    }

    @Override
    public StepCursor copy() {
        return new CombinedSteps(this);
    }

    private static double advance(StepCursor part) {
        return part.next() ? part.time() : Double.POSITIVE_INFINITY;
    }
}
