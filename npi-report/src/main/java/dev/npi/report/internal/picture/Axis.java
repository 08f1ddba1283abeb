package dev.npi.report.internal.picture;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A range of values on a scale, and the round numbers that can mark it. */
record Axis(Scale scale, double from, double to) {
    /** Far outside a zoomed plot, coordinates would be large enough to stall a renderer. */
    private static final double OVERSHOOT = 0.2;

    private static final double ROUNDING = 1e-9;

    /** A round value, as it is written. */
    record Tick(double value, String label) {}

    /** Returns 1, 2 or 5 times a power of ten, so that a span holds at most so many steps. */
    static BigDecimal roundStep(double span, int steps) {
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(span) - Math.log10(steps)));
        return IntStream.of(1, 2, 5, 10, 20)
                .mapToObj(factor -> power.multiply(BigDecimal.valueOf(factor)))
                .filter(step -> step.doubleValue() * steps >= span * (1 - ROUNDING))
                .findFirst()
                .orElseThrow()
                .stripTrailingZeros();
    }

    /** Returns the greatest of 1, 2 or 5 times a power of ten that is below a positive value. */
    static double roundBelow(double value) {
        return decades(value, value, 1, 1, 2, 5)
                .filter(round -> round < value * 0.95)
                .max()
                .orElse(value);
    }

    /** Returns where a value lies: 0 at the start, 1 at the end, and never far outside. */
    double position(double value) {
        double start = scale.forward(from);
        double position = (scale.forward(value) - start) / (scale.forward(to) - start);
        return Math.max(-OVERSHOOT, Math.min(1 + OVERSHOOT, position));
    }

    /** Returns a value, or one just beyond an end if the scale has no place for it. */
    double placeable(double value) {
        if (Double.isFinite(scale.forward(value))) {
            return value;
        }
        double start = scale.forward(from);
        double beyond = scale.back(start + (scale.forward(to) - start) * (value <= from ? -OVERSHOOT : 1 + OVERSHOOT));
        return Math.max(
                Double.MIN_NORMAL, Math.min(beyond, scale == Scale.WEIBULL ? Math.nextDown(1.0) : Double.MAX_VALUE));
    }

    /** Returns the ends of so many slices that look equally wide. */
    DoubleStream slices(int count) {
        double start = scale.forward(from);
        double width = (scale.forward(to) - start) / count;
        return DoubleStream.concat(
                IntStream.range(1, count).mapToDouble(i -> scale.back(start + width * i)), DoubleStream.of(from, to));
    }

    /** Returns every value that {@link #ticks} may choose, in rising order. */
    double[] possibleTicks() {
        return choices().stream()
                .flatMap(List::stream)
                .mapToDouble(Tick::value)
                .sorted()
                .distinct()
                .toArray();
    }

    /** Returns the finest ticks that leave each the room it needs, on an axis of some length. */
    List<Tick> ticks(double length, ToDoubleFunction<Tick> room) {
        List<List<Tick>> choices = choices();
        return choices.stream()
                .filter(ticks -> IntStream.range(1, ticks.size()).allMatch(i -> {
                    Tick before = ticks.get(i - 1);
                    Tick tick = ticks.get(i);
                    return 2 * length * (position(tick.value) - position(before.value))
                            >= room.applyAsDouble(before) + room.applyAsDouble(tick);
                }))
                .findFirst()
                .orElse(choices.get(choices.size() - 1));
    }

    /** Returns sets of ticks, from fine to coarse. A short stretch of any scale is marked as a linear one. */
    private List<List<Tick>> choices() {
        List<List<Tick>> uneven = unevenValues()
                .map(values -> values.filter(this::holds)
                        .mapToObj(value ->
                                new Tick(value, label(BigDecimal.valueOf(value).stripTrailingZeros(), value)))
                        .toList())
                .filter(ticks -> ticks.size() > 1)
                .toList();
        return uneven.isEmpty()
                ? IntStream.of(9, 6, 4, 3, 2)
                        .mapToObj(this::evenTicks)
                        .filter(ticks -> !ticks.isEmpty())
                        .toList()
                : uneven;
    }

    private Stream<DoubleStream> unevenValues() {
        if (scale == Scale.LINEAR) {
            return Stream.empty();
        }
        Stream<DoubleStream> logarithmic = Stream.concat(
                Stream.of(decades(from, to, 1, 1, 2, 5)),
                IntStream.of(1, 2, 3, 5, 10, 30, 100).mapToObj(every -> decades(from, to, every, 1)));
        return scale == Scale.LOG
                ? logarithmic
                : logarithmic.map(small ->
                        DoubleStream.concat(small.filter(share -> share < 0.5), DoubleStream.of(0.5, 0.9, 0.999)));
    }

    private List<Tick> evenTicks(int most) {
        BigDecimal step = roundStep(to - from, most);
        List<Tick> ticks = new ArrayList<>();
        BigDecimal value =
                BigDecimal.valueOf(from).divide(step, 0, RoundingMode.FLOOR).multiply(step);
        for (int i = 0; i <= most + 1; i++, value = value.add(step)) {
            if (holds(value.doubleValue())) {
                ticks.add(new Tick(value.doubleValue(), label(value, Math.max(-from, to))));
            }
        }
        return ticks;
    }

    private boolean holds(double value) {
        return -ROUNDING <= position(value) && position(value) <= 1 + ROUNDING;
    }

    /** Returns some multiples of every so many powers of ten, from below one value to above another. */
    private static DoubleStream decades(double least, double greatest, int every, int... multiples) {
        return IntStream.rangeClosed((int) Math.floor(Math.log10(least)) - 1, (int) Math.ceil(Math.log10(greatest)))
                .filter(power -> power % every == 0)
                .boxed()
                .flatMapToDouble(power -> IntStream.of(multiples)
                        .mapToDouble(
                                multiple -> BigDecimal.valueOf(multiple, -power).doubleValue()))
                .filter(value -> value > 0);
    }

    /** Writes a value out, unless numbers of that magnitude are too long. */
    private static String label(BigDecimal value, double magnitude) {
        if (1e-4 <= magnitude && magnitude < 1e7) {
            return value.toPlainString();
        }
        BigDecimal digits = value.stripTrailingZeros();
        int exponent = digits.precision() - digits.scale() - 1;
        return value.signum() == 0 ? "0" : digits.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
