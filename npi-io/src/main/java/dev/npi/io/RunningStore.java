package dev.npi.io;

import com.google.common.collect.Maps;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.Sweep;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.layout.Departures;
import dev.npi.io.internal.layout.Harvest;
import dev.npi.io.internal.value.Labels;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The censored units of all sources that still run, if a setting says which do. */
final class RunningStore {
    private static final Lifetimes NONE = Lifetimes.builder().build();

    private final Settings settings;
    private final List<String> listed;
    private final Map<String, Lifetimes> bySubset = new HashMap<>();
    private final Set<String> choices = new TreeSet<>();

    RunningStore(Settings settings) {
        this.settings = settings;
        listed = settings.values(Option.RUNNING);
    }

    /** Returns the running units of some subsets together, if they are known. */
    static Optional<Lifetimes> ofAll(Collection<GroupedLifetimes> subsets) {
        if (subsets.iterator().next().running().isEmpty()) {
            return Optional.empty();
        }
        Lifetimes.Builder all = Lifetimes.builder();
        subsets.forEach(subset -> addCensored(subset.running().orElseThrow(), all));
        return Optional.of(all.build());
    }

    /** Takes rows under provisional names, of which only those that have no mode are censored. */
    void add(String subset, Lifetimes.Builder rows, SubsetRows.Modes modes) {
        bySubset.merge(
                subset, addCensored(rows.build(modes), Lifetimes.builder()).build(), Lifetimes::merge);
    }

    /** Takes note of a source, and returns a warning if it has units that seem gone, and nobody said whether they are. */
    Optional<Message> weigh(Harvest harvest) {
        if (!settings.has(Option.RUNNING)) {
            return Optional.empty();
        }
        Departures departures = harvest.departures();
        choices.addAll(departures.choices());
        return listed.isEmpty() ? departures.warning() : Optional.empty();
    }

    /** A mistyped value would otherwise take running units for gone. */
    void check() {
        for (String value : listed) {
            if (choices.isEmpty()) {
                throw new Problem(
                        "no status or mode value means censored, so {} has none to choose from. Leave it out.",
                        Option.RUNNING);
            }
            if (!Labels.among(value, List.copyOf(choices))) {
                throw new Problem(
                        "{} lists {}, which no censored unit has. Choose among {}.",
                        Option.RUNNING,
                        Message.quote(value),
                        Message.quoteAll(choices));
            }
        }
    }

    /** Returns the subsets, each with its running units. */
    Map<String, GroupedLifetimes> join(Map<String, GroupedLifetimes> subsets) {
        Map<String, Lifetimes> running = bySubset;
        return listed.isEmpty()
                ? subsets
                : Maps.transformEntries(
                        subsets,
                        (name, units) -> Objects.requireNonNull(units).withRunning(running.getOrDefault(name, NONE)));
    }

    private static Lifetimes.Builder addCensored(Lifetimes units, Lifetimes.Builder target) {
        for (Sweep sweep = units.sweep(); sweep.next(); ) {
            target.censored(sweep.time(), sweep.censored());
        }
        return target;
    }
}
