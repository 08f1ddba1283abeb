package dev.npi.core.spi;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * A named line over the first series of a chart, such as a fitted model. Its values are probabilities, as those of the
 * chart's bands are, and NaN where it has none. They are asked for only if it is drawn. It is immutable.
 */
public final class Overlay {
    private final String label;
    private final DoubleUnaryOperator values;
    private final Optional<Supplier<DoubleStream>> corners;
    private final boolean onlyOnWeibullScale;

    private Overlay(
            String label,
            DoubleUnaryOperator values,
            Optional<Supplier<DoubleStream>> corners,
            boolean onlyOnWeibullScale) {
        this.label = label;
        this.values = values;
        this.corners = corners;
        this.onlyOnWeibullScale = onlyOnWeibullScale;
    }

    /** Returns a smooth line, which runs as far as the series does. */
    public static Overlay smooth(String label, DoubleUnaryOperator values) {
        return new Overlay(label, values, Optional.empty(), false);
    }

    /** Returns straight lines through its values at some rising times. */
    public static Overlay through(String label, Supplier<DoubleStream> times, DoubleUnaryOperator values) {
        return new Overlay(label, values, Optional.of(times), false);
    }

    /** Returns this line, to be drawn only on Weibull paper. */
    public Overlay onlyOnWeibullScale() {
        return new Overlay(label, values, corners, true);
    }

    /** Returns its name in the legend. */
    public String label() {
        return label;
    }

    /** Works out its value at a time. */
    public double at(double time) {
        return values.applyAsDouble(time);
    }

    /** Works out the times of its corners, unless it is smooth. */
    public Optional<DoubleStream> corners() {
        return corners.map(Supplier::get);
    }

    /** Says whether it is drawn only on Weibull paper. */
    public boolean needsWeibullScale() {
        return onlyOnWeibullScale;
    }
}
