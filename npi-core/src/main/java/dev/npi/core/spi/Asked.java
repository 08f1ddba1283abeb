package dev.npi.core.spi;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import dev.npi.core.Confidence;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.SurvivalCurve;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The parameters of a {@link SurvivalSection}, and what they come to when they are not given.
 *
 * @param rounding whether default times are rounded, which would move them off the times of inspections
 */
record Asked(Arguments arguments, GroupedLifetimes groups, boolean rounding) {
    static final Parameter<Double> AT = Parameter.list("at", "T,...", "Give the bounds at these times.", Parsers::time)
            .withKind(ValueKind.TIME);
    static final Parameter<Double> QUANTILES = Parameter.list(
                    "quantiles",
                    "P,...",
                    "Give the ages by which these fractions fail; 0.1 is the B10 life.",
                    Asked::fraction)
            .withKind(ValueKind.NUMBER)
            .withDefault("0.1,0.5");
    static final Parameter<Double> HORIZON = Parameter.single(
                    "horizon",
                    "T",
                    "Count the expected life up to this age (default: the last observation).",
                    Parsers::time)
            .withKind(ValueKind.TIME)
            .rare();
    static final Parameter<OptionalDouble> CONFIDENCE = Parameter.single(
                    "confidence", "LEVEL", "The level of the confidence limits, or none.", Asked::level)
            .withDefault("0.95")
            .rare()
            .givingWay();

    /** Returns the times asked for, or else up to three round times among the failures. They rise. */
    double[] times() {
        if (arguments.has(AT)) {
            return arguments.all(AT).stream()
                    .mapToDouble(t -> t)
                    .sorted()
                    .distinct()
                    .toArray();
        }
        Lifetimes data = groups.pooled();
        double[] quartiles = new double[3];
        Arrays.setAll(
                quartiles,
                i -> data.failures() > 0
                        ? data.timeOfFailure((data.failures() * (i + 1) + 3) / 4)
                        : data.lastTime() / 4 * (i + 1));
        if (!rounding) {
            return Arrays.stream(quartiles).distinct().toArray();
        }
        double spread = quartiles[2] - quartiles[0];
        var digits =
                new MathContext(spread > 0 ? 2 + (int) Math.log10(quartiles[2] / spread) : 3, RoundingMode.CEILING);
        return Arrays.stream(quartiles)
                .map(t -> Math.min(
                        data.lastTime(), BigDecimal.valueOf(t).round(digits).doubleValue()))
                .distinct()
                .toArray();
    }

    Stream<Double> fractions() {
        return arguments.all(QUANTILES).stream().distinct();
    }

    double horizon() {
        return arguments.get(HORIZON).orElseGet(() -> groups.pooled().lastTime());
    }

    /** An analysis that has a "confidence" of its own gets no limits, as its user could not set their level. */
    OptionalDouble level() {
        return arguments.declares(CONFIDENCE) ? arguments.get(CONFIDENCE).orElseThrow() : OptionalDouble.empty();
    }

    /** Returns a curve's limits, if they are wanted and it has any. */
    Optional<Confidence> confidence(SurvivalCurve curve) {
        return level().isPresent() && curve.hasConfidence()
                ? Optional.of(curve.confidence(level().orElseThrow()))
                : Optional.empty();
    }

    private static double fraction(String text) {
        double fraction = Parsers.number(text);
        checkArgument(0 < fraction && fraction < 1, "%s is not between 0 and 1. Write 0.5 for the median.", text);
        return fraction;
    }

    private static OptionalDouble level(String text) {
        if (text.strip().equalsIgnoreCase("none")) {
            return OptionalDouble.empty();
        }
        Double level = Doubles.tryParse(text.strip());
        checkArgument(
                level != null && 0 < level && level < 1,
                "\"%s\" is not between 0 and 1. Write 0.95 for 95%, or none.",
                text);
        return OptionalDouble.of(Parsers.number(text));
    }
}
