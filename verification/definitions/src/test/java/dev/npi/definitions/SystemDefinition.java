package dev.npi.definitions;

import static org.apache.commons.numbers.fraction.BigFraction.ONE;
import static org.apache.commons.numbers.fraction.BigFraction.ZERO;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The survival of a small system in fractions, by two routes. It has the type of each component, from 0. */
record SystemDefinition(IntPredicate works, List<Integer> types) {
    /** Returns the rates of some units up to a time, as the manual defines them. */
    static List<Long> rates(List<Unit> units, double time, boolean pessimistic) {
        List<Long> rates = new ArrayList<>();
        List<Unit> order = units.stream()
                .sorted(Comparator.comparingInt(Unit::time).thenComparing(unit -> !unit.failed()))
                .toList();
        long left = order.size();
        for (Unit unit : order) {
            if (unit.failed() && unit.time() <= time) {
                rates.add(left);
            }
            left -= unit.time() < time || (unit.time() == time && unit.failed()) ? 1 : 0;
        }
        if (pessimistic) {
            rates.add(left);
        }
        return rates;
    }

    /** Lists every state. Each of a type's states with so many failures has an equal part of their chance. */
    BigFraction byStates(List<List<Long>> rates) {
        Map<List<Integer>, Integer> working = new HashMap<>();
        IntStream.range(0, 1 << types.size())
                .filter(works)
                .forEach(state -> working.merge(counts(state, rates.size()), 1, Integer::sum));
        List<Integer> sizes = counts(-1, rates.size());
        List<BigFraction[]> failures = IntStream.range(0, rates.size())
                .mapToObj(type -> failures(sizes.get(type), rates.get(type)))
                .toList();
        BigFraction sum = ZERO;
        for (Map.Entry<List<Integer>, Integer> row : working.entrySet()) {
            BigFraction chance = BigFraction.of(row.getValue(), ways(row.getKey()));
            for (int type = 0; type < rates.size(); type++) {
                chance = chance.multiply(
                        failures.get(type)[sizes.get(type) - row.getKey().get(type)]);
            }
            sum = sum.add(chance);
        }
        return sum;
    }

    /** Writes the system as a polynomial in the shares of its types, and puts in the mean of each power. */
    BigFraction byPolynomial(List<List<Long>> rates) {
        int[] coefficients = IntStream.range(0, 1 << types.size())
                .map(state -> works.test(state) ? 1 : 0)
                .toArray();
        for (int bit = 1; bit < coefficients.length; bit *= 2) {
            for (int set = 0; set < coefficients.length; set++) {
                coefficients[set] -= (set & bit) == 0 ? 0 : coefficients[set ^ bit];
            }
        }
        Map<List<Integer>, Integer> terms = new HashMap<>();
        IntStream.range(0, coefficients.length)
                .forEach(set -> terms.merge(counts(set, rates.size()), coefficients[set], Integer::sum));
        BigFraction sum = ZERO;
        for (Map.Entry<List<Integer>, Integer> term : terms.entrySet()) {
            BigFraction mean = BigFraction.of(term.getValue());
            for (int type = 0; type < rates.size(); type++) {
                int power = term.getKey().get(type);
                mean = power == 0 ? mean : mean.multiply(ConfidencePropertiesTest.moment(rates.get(type), power));
            }
            sum = sum.add(mean);
        }
        return sum;
    }

    /** Returns the system with a further component, of the type of one and in parallel to it. */
    SystemDefinition doubling(int component) {
        List<Integer> more = new ArrayList<>(types);
        more.add(types.get(component));
        int spare = 1 << types.size();
        return new SystemDefinition(
                state -> works.test(state >= spare ? (state - spare) | 1 << component : state), more);
    }

    /** Returns how many components of each type work in a state. */
    List<Integer> counts(int state, int typeCount) {
        int[] counts = new int[typeCount];
        IntStream.range(0, types.size()).forEach(i -> counts[types.get(i)] += state >> i & 1);
        return IntStream.of(counts).boxed().toList();
    }

    /** Returns the number of states that have these counts. */
    long ways(List<Integer> counts) {
        List<Integer> sizes = counts(-1, counts.size());
        long ways = 1;
        for (int type = 0; type < counts.size(); type++) {
            ways *= LongMath.binomial(sizes.get(type), counts.get(type));
        }
        return ways;
    }

    /** At each rate r, while s units are left, one of them fails with probability s / (s + r). */
    private static BigFraction[] failures(int units, List<Long> rates) {
        BigFraction[] chances = IntStream.rangeClosed(0, units)
                .mapToObj(failed -> failed == 0 ? ONE : ZERO)
                .toArray(BigFraction[]::new);
        for (long rate : rates) {
            for (int failed = 0; failed < units; failed++) {
                BigFraction moving = chances[failed].multiply(BigFraction.of(units - failed, units - failed + rate));
                chances[failed] = chances[failed].subtract(moving);
                chances[failed + 1] = chances[failed + 1].add(moving);
            }
        }
        return chances;
    }
}
