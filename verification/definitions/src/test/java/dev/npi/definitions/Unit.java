package dev.npi.definitions;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** One unit of a small sample. A null mode is a censoring. */
record Unit(String group, int time, String mode) {
    static final List<String> MODES = List.of("a", "b", "c");

    boolean failed() {
        return mode != null;
    }

    /** Returns samples with few different times, so that ties of every kind are common. */
    static Arbitrary<List<Unit>> samples(int groups, int maxUnits) {
        return Combinators.combine(
                        Arbitraries.integers().between(1, groups).map(i -> "g" + i),
                        Arbitraries.of(0, 1, 2, 3, 4),
                        Arbitraries.of(MODES).injectNull(0.3))
                .as(Unit::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(maxUnits);
    }

    static Lifetimes lifetimes(List<Unit> units) {
        Lifetimes.Builder builder = Lifetimes.builder();
        for (Unit unit : units) {
            if (unit.failed()) {
                builder.failed(unit.time, unit.mode);
            } else {
                builder.censored(unit.time);
            }
        }
        return builder.build();
    }

    static GroupedLifetimes grouped(List<Unit> units) {
        Map<String, Lifetimes> groups = new HashMap<>();
        units.stream()
                .collect(Collectors.groupingBy(Unit::group))
                .forEach((name, own) -> groups.put(name, lifetimes(own)));
        return GroupedLifetimes.of(groups);
    }

    /** Turns the failures by modes that are not under study into censorings. */
    static List<Unit> facing(Collection<String> modes, List<Unit> units) {
        return units.stream()
                .map(unit -> unit.failed() && !modes.contains(unit.mode) ? new Unit(unit.group, unit.time, null) : unit)
                .toList();
    }

    static List<Unit> stoppedAt(int stop, List<Unit> units) {
        return units.stream()
                .map(unit -> unit.time > stop ? new Unit(unit.group, stop, null) : unit)
                .toList();
    }

    /** Returns every way to break the ties: the failures of a time in any order, and then its censorings. */
    static List<List<Unit>> orders(List<Unit> units) {
        if (units.isEmpty()) {
            return List.of(List.of());
        }
        Comparator<Unit> rule = Comparator.comparingInt(Unit::time).thenComparing(unit -> !unit.failed());
        Unit least = Collections.min(units, rule);
        List<Unit> firsts = least.failed()
                ? units.stream()
                        .filter(unit -> rule.compare(unit, least) == 0)
                        .distinct()
                        .toList()
                : List.of(least);
        List<List<Unit>> orders = new ArrayList<>();
        for (Unit first : firsts) {
            List<Unit> rest = new ArrayList<>(units);
            rest.remove(first);
            orders(rest)
                    .forEach(order -> orders.add(
                            Stream.concat(Stream.of(first), order.stream()).toList()));
        }
        return orders;
    }
}
