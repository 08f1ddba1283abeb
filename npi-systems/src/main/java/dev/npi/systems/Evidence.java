package dev.npi.systems;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.Rates;
import dev.npi.core.RiskSet;
import dev.npi.core.Share;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.Sweep;
import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** The data of each type of a system. It is immutable. */
final class Evidence {
    /** The lower bounds are read from one type's {@code least}, and the upper from its {@code greatest}. */
    private record Sample(Rates least, Rates greatest, Supplier<SurvivalCurve> curve) {}

    final Typing typing;
    final boolean ofModes;
    private final List<Sample> samples;

    private Evidence(Typing typing, boolean ofModes, List<Sample> samples) {
        this.typing = typing;
        this.ofModes = ofModes;
        this.samples = samples;
    }

    static Evidence of(TypeRules rules, Map<String, Rates> byType) {
        Typing typing =
                rules.among(byType.keySet(), "The types are " + Words.list(Sets.newTreeSet(byType.keySet())) + ".");
        List<Sample> samples = new ArrayList<>();
        for (String type : typing.names) {
            Rates rates = requireNonNull(byType.get(type));
            samples.add(new Sample(rates, rates, rates::survival));
        }
        return new Evidence(typing, false, samples);
    }

    /** The types are the groups, unless the modes fit more of the components. */
    static Evidence of(TypeRules rules, GroupedLifetimes data) {
        Set<String> groups = data.asMap().keySet();
        Set<String> modes = new TreeSet<>();
        data.asMap().values().forEach(group -> modes.addAll(group.modes()));
        boolean ofModes = rules.found(modes) > rules.found(groups);
        Typing typing = rules.among(ofModes ? modes : groups, choices(groups, modes, ofModes));
        List<Sample> samples = new ArrayList<>();
        for (String type : typing.names) {
            if (ofModes) {
                samples.add(ofMode(data.pooled(), type, typing.names));
            } else {
                Lifetimes group = data.group(type);
                Rates rates = Rates.of(group);
                samples.add(new Sample(rates, rates, NextLifetime.of(group)::survival));
            }
        }
        return new Evidence(typing, ofModes, samples);
    }

    private static String choices(Set<String> groups, Set<String> modes, boolean ofModes) {
        boolean grouped = !groups.equals(Set.of(GroupedLifetimes.ALL));
        if (modes.size() < 2 && !ofModes) {
            return grouped
                    ? "The types are the groups: " + Words.list(groups) + "."
                    : "The data have no groups, so their one type is called all. If a column gives the types, read it"
                            + " as the group (--group COLUMN).";
        }
        return (grouped
                        ? "The types are either the groups (" + Words.list(groups) + ") or the modes ("
                                + Words.list(modes) + "), and not some of each."
                        : "The types are the modes: " + Words.list(modes) + ".")
                + " A mode that caused no failure must be declared (--unobserved MODE).";
    }

    /**
     * Failures by other modes are censorings. Where two of the system's modes fail at one time, each cannot have come
     * first: the upper bound lets it, and the lower bound puts it last.
     */
    private static Sample ofMode(Lifetimes units, String mode, List<String> types) {
        SurvivalCurve curve = SurvivalCurve.ofModes(units, List.of(mode));
        Rates first = curve.rates().orElseThrow();
        Set<String> named = Set.copyOf(types);
        boolean tied = false;
        for (Sweep sweep = units.sweep(); !tied && sweep.next(); ) {
            tied = tiedWith(sweep, units, mode, named) > 0;
        }
        if (!tied) {
            return new Sample(first, first, () -> curve);
        }
        Lifetimes.Builder last = Lifetimes.builder();
        for (Sweep sweep = units.sweep(); sweep.next(); ) {
            long own = failuresBy(sweep, units, Set.of(mode));
            long earlier = tiedWith(sweep, units, mode, named);
            last.failed(sweep.time(), own)
                    .censored(sweep.time(), sweep.censored() + sweep.failures() - own - earlier)
                    .censored(Math.max(0, Math.nextDown(sweep.time())), sweep.time() > 0 ? earlier : 0);
        }
        return new Sample(Rates.of(last.build()), first, () -> curve);
    }

    /** Returns the failures by the other named modes at a time at which this mode fails too. */
    private static long tiedWith(Sweep sweep, Lifetimes units, String mode, Set<String> named) {
        long own = sweep.failingModeCount() > 1 ? failuresBy(sweep, units, Set.of(mode)) : 0;
        return own == 0 ? 0 : failuresBy(sweep, units, named) - own;
    }

    private static long failuresBy(Sweep sweep, Lifetimes units, Set<String> modes) {
        long failures = 0;
        for (int i = 0; i < sweep.failingModeCount(); i++) {
            failures += modes.contains(units.modes().get(sweep.modeIndex(i))) ? sweep.modeFailures(i) : 0;
        }
        return failures;
    }

    boolean hasTiedModes() {
        return samples.stream().anyMatch(sample -> !sample.least.equals(sample.greatest));
    }

    /** Returns the rates whose times are those at which a type was observed. */
    Rates observed(int type) {
        return samples.get(type).greatest;
    }

    Share[] shares(Side side, double time) {
        Share[] shares = new Share[samples.size()];
        for (int type = 0; type < shares.length; type++) {
            shares[type] = share(type, side, time);
        }
        return shares;
    }

    /** Returns the prospects by time and type, for some rising times. Counts take one sweep of each type's data. */
    Prospect[][] prospects(Side side, boolean counted, double... times) {
        Prospect[][] prospects = new Prospect[times.length][samples.size()];
        double[] none = {};
        for (int type = 0; type < samples.size(); type++) {
            int withSpare = typing.size(type) + 1;
            List<double[]> counts = List.of();
            if (counted && typing.size(type) > 1) {
                counts = side == Side.LOWER
                        ? samples.get(type).least.pessimisticCounts(withSpare, times)
                        : samples.get(type).greatest.optimisticCounts(withSpare, times);
            }
            for (int i = 0; i < times.length; i++) {
                prospects[i][type] = new Prospect(share(type, side, times[i]), counts.isEmpty() ? none : counts.get(i));
            }
        }
        return prospects;
    }

    private Share share(int type, Side side, double time) {
        Sample sample = samples.get(type);
        return side == Side.LOWER ? sample.least.pessimistic(time) : sample.greatest.optimistic(time);
    }

    List<ComponentType> types() {
        return IntStream.range(0, samples.size()).mapToObj(this::described).toList();
    }

    private ComponentType described(int type) {
        SurvivalCurve curve = samples.get(type).curve.get();
        long failures = curve.sample().map(Lifetimes::failures).orElseGet(() -> total(type, RiskSet::failures));
        long censored = curve.sample().map(Lifetimes::censored).orElseGet(() -> total(type, RiskSet::censored));
        return new ComponentType(typing.names.get(type), typing.size(type), failures + censored, failures, curve);
    }

    private long total(int type, ToLongFunction<RiskSet> count) {
        return observed(type).riskSets().mapToLong(count).sum();
    }
}
