package dev.npi.definitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.npi.core.ProbabilityBounds;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/** Lower and upper probabilities as fractions. */
record Exact(BigFraction lower, BigFraction upper) {
    static final Exact ONE = new Exact(BigFraction.ONE, BigFraction.ONE);

    private static final Comparator<BigFraction> ORDER = Comparator.naturalOrder();

    /** Returns the least lower and the greatest upper probability over all orders of ties. */
    static Exact overOrders(List<Unit> units, Function<List<Unit>, Exact> definition) {
        return hull(Unit.orders(units).stream().map(definition).toList());
    }

    static Exact hull(List<Exact> all) {
        return new Exact(
                all.stream().map(Exact::lower).min(ORDER).orElseThrow(),
                all.stream().map(Exact::upper).max(ORDER).orElseThrow());
    }

    Exact times(Exact other) {
        return new Exact(lower.multiply(other.lower), upper.multiply(other.upper));
    }

    void assertEquals(ProbabilityBounds actual) {
        assertClose(actual.lower(), lower.doubleValue());
        assertClose(actual.upper(), upper.doubleValue());
    }

    void assertWithin(ProbabilityBounds actual) {
        assertThat(actual.lower()).isLessThanOrEqualTo(lower.doubleValue() + 1e-13);
        assertThat(actual.upper()).isGreaterThanOrEqualTo(upper.doubleValue() - 1e-13);
    }

    static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-12 * Math.abs(expected)));
    }

    static void assertClose(ProbabilityBounds actual, ProbabilityBounds expected) {
        assertClose(actual.lower(), expected.lower());
        assertClose(actual.upper(), expected.upper());
    }
}
