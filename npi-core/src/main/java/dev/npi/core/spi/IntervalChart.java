package dev.npi.core.spi;

import static com.google.common.base.Preconditions.checkArgument;

import dev.npi.core.ProbabilityBounds;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One bar from a lower to an upper value for each of some names. */
public final class IntervalChart implements Chart {
    /** A named interval, with finite ends. */
    public record Bar(String name, double lower, double upper) {
        /** Requires {@code lower <= upper}. */
        public Bar {
            checkArgument(
                    Double.isFinite(lower) && Double.isFinite(upper) && lower <= upper,
                    "A bar needs finite ends in order, but got [%s, %s].",
                    lower,
                    upper);
        }
    }

    private final String id;
    private final String title;
    private final String valueLabel;
    private final Supplier<Stream<Bar>> bars;
    private final Optional<NameKind> names;

    private IntervalChart(
            String id, String title, String valueLabel, Supplier<Stream<Bar>> bars, Optional<NameKind> names) {
        this.id = Identifiers.check(id);
        this.title = title;
        this.valueLabel = valueLabel;
        this.bars = bars;
        this.names = names;
    }

    /** Returns a chart of any quantity, which {@code valueLabel} names. */
    public static IntervalChart of(String id, String title, String valueLabel, Supplier<Stream<Bar>> bars) {
        return new IntervalChart(id, title, valueLabel, bars, Optional.empty());
    }

    /** Returns a chart of probabilities by name. */
    public static IntervalChart ofProbabilities(String id, String title, Map<String, ProbabilityBounds> bounds) {
        return of(
                id,
                title,
                "Probability",
                () -> bounds.entrySet().stream()
                        .map(named -> new Bar(
                                named.getKey(),
                                named.getValue().lower(),
                                named.getValue().upper())));
    }

    /** Returns this chart with the kind of the names of its bars. */
    public IntervalChart withNames(NameKind kind) {
        return new IntervalChart(id, title, valueLabel, bars, Optional.of(kind));
    }

    @Override
    public Optional<NameKind> names() {
        return names;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    /** Returns the name of the quantity. */
    public String valueLabel() {
        return valueLabel;
    }

    /** Works out the bars, from top to bottom. */
    public Stream<Bar> bars() {
        return bars.get();
    }
}
