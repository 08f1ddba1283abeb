package dev.npi.definitions;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The papers' sums, term by term, in fractions. It shares no code with the library.
 *
 * <p>It works on one order of the units without ties. The unit at index i stands at position i + 1, and time 0 at 0.
 */
final class Definition {
    static final int NEVER = Integer.MAX_VALUE;

    /** An open interval of positions, and its M-function value. */
    record Interval(int left, int right, BigFraction mass) {}

    private Definition() {}

    /** CR, equation 1, from the units that are {@code members}, of which those that are {@code failures} failed. */
    static List<Interval> masses(List<Unit> order, Predicate<Unit> members, Predicate<Unit> failures) {
        List<Integer> positions = IntStream.rangeClosed(1, order.size())
                .filter(position -> members.test(order.get(position - 1)))
                .boxed()
                .toList();
        IntPredicate failed = position -> failures.test(order.get(position - 1));
        IntFunction<Integer> nextFailure = after -> positions.stream()
                .filter(position -> position > after && failed.test(position))
                .findFirst()
                .orElse(NEVER);
        BigFraction product = BigFraction.of(1, positions.size() + 1);
        List<Interval> masses = new ArrayList<>(List.of(new Interval(0, nextFailure.apply(0), product)));
        for (int i = 0; i < positions.size(); i++) {
            int position = positions.get(i);
            int atRisk = positions.size() - i;
            masses.add(new Interval(
                    position, nextFailure.apply(position), failed.test(position) ? product : product.divide(atRisk)));
            product = failed.test(position) ? product : product.multiply(BigFraction.of(atRisk + 1, atRisk));
        }
        return masses;
    }

    static BigFraction sum(List<Interval> masses, Predicate<Interval> included) {
        return masses.stream().filter(included).map(Interval::mass).reduce(BigFraction.ZERO, BigFraction::add);
    }

    /** Returns the position of the last unit at or before a time. */
    static int upTo(List<Unit> order, double time) {
        return (int) order.stream().filter(unit -> unit.time() <= time).count();
    }

    /** The mass that must, and that can, lie beyond a time. At a time with failures, that is beyond the last of them. */
    static Exact survival(List<Unit> order, Predicate<Unit> members, Predicate<Unit> failures, double time) {
        List<Interval> masses = masses(order, members, failures);
        double position = time == 0 ? 0 : upTo(order, time - 0.25) + 0.5;
        for (int i = 0; i < order.size(); i++) {
            Unit unit = order.get(i);
            position = unit.time() == time && members.test(unit) && failures.test(unit) ? i + 1 : position;
        }
        double at = position;
        return new Exact(sum(masses, mass -> mass.left >= at), sum(masses, mass -> mass.right > at));
    }

    /**
     * CR, equations 7 and 8: one quantity is less than all the others, and not beyond the position {@code by}. A failure
     * by one mode censors the others just after it, so an interval that starts there lies beyond one that ends there.
     */
    static Exact least(List<Interval> own, List<List<Interval>> others, int by) {
        return new Exact(
                overChoices(
                        others,
                        chosen -> sum(
                                own,
                                mass -> mass.right <= by
                                        && chosen.stream().allMatch(other -> mass.right <= other.left))),
                overChoices(
                        others,
                        chosen -> sum(
                                own,
                                mass -> mass.left <= by
                                        && chosen.stream().allMatch(other -> mass.left < other.right))));
    }

    /** One quantity is greater than all the others. Where two intervals have no end, either may be the greater. */
    static Exact greatest(List<Interval> own, List<List<Interval>> others) {
        return new Exact(
                overChoices(
                        others, chosen -> sum(own, mass -> chosen.stream().allMatch(other -> other.right < mass.left))),
                overChoices(
                        others,
                        chosen -> sum(own, mass -> chosen.stream().allMatch(other -> other.left < mass.right))));
    }

    /** Sums over every choice of one interval for each quantity. */
    private static BigFraction overChoices(
            List<List<Interval>> quantities, Function<List<Interval>, BigFraction> term) {
        return Lists.cartesianProduct(quantities).stream()
                .map(chosen -> chosen.stream().map(Interval::mass).reduce(term.apply(chosen), BigFraction::multiply))
                .reduce(BigFraction.ZERO, BigFraction::add);
    }
}
