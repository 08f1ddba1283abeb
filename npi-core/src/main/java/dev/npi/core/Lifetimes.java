package dev.npi.core;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sample of units, each failed by a named mode or censored at some time.
 *
 * <p>It is immutable, and holds counts by time and mode: a count of five billion costs what a count of five does. The
 * order in which units were added leaves no trace. A mode may be known and have no failure; it is then unobserved.
 */
public final class Lifetimes {
    /** The mode of a failure for which none was given. */
    public static final String UNSPECIFIED_MODE = "unspecified";

    static final long MAX_UNITS = 1L << 53;
    private static final int MAX_MODES = Character.MAX_VALUE;

    static final Lifetimes NONE = builder().build();

    private final List<String> modes;
    private final Entries entries;
    private final long units;

    private Lifetimes(List<String> modes, Entries entries) {
        this.modes = modes;
        this.entries = entries;
        long sum = 0;
        for (long total : entries.totals) {
            sum += total;
        }
        units = sum;
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a sample in which every unit failed, by {@link #UNSPECIFIED_MODE}. */
    public static Lifetimes ofFailures(double... times) {
        return builder().failedAll(times, UNSPECIFIED_MODE).build();
    }

    /** Returns a sample in which unit {@code i} failed at {@code times[i]} if {@code failed[i]}, and else was censored. */
    public static Lifetimes of(double[] times, boolean[] failed) {
        return of(times, failed.length, unit -> failed[unit]);
    }

    /** Returns a sample from parallel arrays, with a status of 1 for a failure and 0 for a censoring, and no other. */
    public static Lifetimes of(double[] times, int[] statuses) {
        return of(times, statuses.length, unit -> {
            checkArgument(
                    statuses[unit] == 0 || statuses[unit] == 1,
                    "The status at index %s is %s, and must be 1 for failed or 0 for censored. For failure modes, use the builder.",
                    unit,
                    statuses[unit]);
            return statuses[unit] == 1;
        });
    }

    private static Lifetimes of(double[] times, int statuses, IntPredicate failed) {
        checkArgument(times.length == statuses, "There are %s times but %s statuses.", times.length, statuses);
        Builder builder = builder();
        for (int unit = 0; unit < statuses; unit++) {
            builder.add(times[unit], failed.test(unit) ? UNSPECIFIED_MODE : null, 1);
        }
        return builder.build();
    }

    /** Returns the number of units, failed or censored. */
    public long units() {
        return units;
    }

    /** Returns the number of units that failed. */
    public long failures() {
        return units - censored();
    }

    /** Returns the number of units that failed by a mode, which must be one of {@link #modes}. */
    public long failures(String mode) {
        return entries.totals[modeIndex(mode)];
    }

    /** Returns the number of failures at or before a time by each of the {@link #modes}. Takes a sweep. */
    public long[] failuresUpTo(double time) {
        return Arrays.copyOf(entries.totalsUpTo(Checks.timeOrInfinity(time)), modes.size());
    }

    /** Returns the number of units that were censored. */
    public long censored() {
        return entries.totals[modes.size()];
    }

    /** Returns the modes in order of name, unobserved ones included. */
    public List<String> modes() {
        return modes;
    }

    /**
     * Returns the place of a mode in {@link #modes}.
     *
     * @throws IllegalArgumentException listing the known modes, if this is not one of them
     */
    public int modeIndex(String mode) {
        int index = Collections.binarySearch(modes, mode);
        if (index < 0) {
            throw Checks.unknown("mode", mode, modes);
        }
        return index;
    }

    /** Returns the number of different times. */
    public int distinctTimes() {
        return entries.distinctTimes;
    }

    /** Returns the time of the last failure or censoring, or 0 if there are no units. */
    public double lastTime() {
        return entries.size == 0 ? 0 : entries.times[entries.size - 1];
    }

    /** Returns the time of the {@code rank}-th failure, counting from 1. Takes a sweep. */
    public double timeOfFailure(long rank) {
        checkArgument(
                1 <= rank && rank <= failures(), "Failure %s never happened: there are %s failures.", rank, failures());
        int censoring = modes.size();
        int entry = 0;
        for (long seen = 0; seen < rank; entry++) {
            // Censorings come at random, and a branch on them would be mispredicted: this is 1 for a failure, else 0.
            seen += entries.counts.get(entry) * ((entries.outcomes[entry] - censoring) >>> 31);
        }
        return entries.times[entry - 1];
    }

    /** Returns a new cursor, before the first time. */
    public Sweep sweep() {
        return new Sweep(entries, units);
    }

    /** Returns the data in order of time, then of mode, with the censored units of each time last. */
    public Stream<Observation> observations() {
        return IntStream.range(0, entries.size).mapToObj(i -> {
            int outcome = entries.outcomes[i];
            Optional<String> mode = outcome < modes.size() ? Optional.of(modes.get(outcome)) : Optional.empty();
            return new Observation(entries.times[i], mode, entries.counts.get(i));
        });
    }

    /** Returns the units of both samples, with the modes of both. Takes one pass. */
    public Lifetimes merge(Lifetimes other) {
        Checks.addUnits(units, other.units);
        List<String> all = sorted(Iterables.concat(modes, other.modes));
        int[] ours = outcomesIn(all, Optional::of);
        int[] theirs = other.outcomesIn(all, Optional::of);
        return new Lifetimes(all, Entries.merge(entries, ours, other.entries, theirs, all.size() + 1));
    }

    /** Returns these units with further modes known. Those that are known already stay as they are. */
    public Lifetimes withModes(Collection<String> further) {
        return further.isEmpty() ? this : rewrite(sorted(Iterables.concat(modes, further)), Optional::of);
    }

    /**
     * Returns these units with each mode renamed. Modes that get the same name become one. A mode that gets no name
     * is gone, and its failures become censorings.
     */
    public Lifetimes relabel(Function<String, Optional<String>> names) {
        return rewrite(renamed(modes, names), names);
    }

    /** Returns what a test that ended at a time would have seen. A failure exactly at that time is observed. */
    public Lifetimes stoppedAt(double time) {
        int kept = entries.upTo(Checks.timeOrInfinity(time));
        if (kept == entries.size) {
            return this;
        }
        var stopped = new Entries.Collector(kept + 1, modes.size() + 1);
        entries.copy(0, kept, outcomesIn(modes, Optional::of), stopped);
        long running = IntStream.range(kept, entries.size)
                .mapToLong(entries.counts::get)
                .sum();
        stopped.add(Checks.time(time), modes.size(), running);
        return new Lifetimes(modes, stopped.toEntries());
    }

    /** Returns a view of an age and then the times beyond it, each once for every outcome that it has. */
    List<Double> timesAfter(double age) {
        return entries.timesAfter(age);
    }

    /** Returns the units observed beyond an age, with their times unchanged. */
    Lifetimes beyond(double age) {
        int dropped = entries.upTo(age);
        var older = new Entries.Collector(entries.size - dropped, modes.size() + 1);
        entries.copy(dropped, entries.size, outcomesIn(modes, Optional::of), older);
        return new Lifetimes(modes, older.toEntries());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lifetimes that && modes.equals(that.modes) && entries.sameAs(that.entries);
    }

    @Override
    public int hashCode() {
        return Objects.hash(modes, Arrays.hashCode(entries.totals), entries.size, lastTime());
    }

    @Override
    public String toString() {
        return "Lifetimes[" + failures() + " failed, " + censored() + " censored, modes " + modes + "]";
    }

    private Lifetimes rewrite(List<String> newModes, Function<String, Optional<String>> names) {
        int[] outcomes = outcomesIn(newModes, names);
        if (IntStream.range(0, outcomes.length).allMatch(i -> outcomes[i] == i) && newModes.size() == modes.size()) {
            return new Lifetimes(newModes, entries);
        }
        var rewritten = new Entries.Collector(entries.size, newModes.size() + 1);
        entries.copy(0, entries.size, outcomes, rewritten);
        return new Lifetimes(newModes, rewritten.toEntries());
    }

    /** Returns, for each of our outcomes, its number among other modes. */
    private int[] outcomesIn(List<String> newModes, Function<String, Optional<String>> names) {
        int[] outcomes = new int[modes.size() + 1];
        Arrays.setAll(
                outcomes, i -> outcomeIn(newModes, i < modes.size() ? names.apply(modes.get(i)) : Optional.empty()));
        return outcomes;
    }

    private static int outcomeIn(List<String> modes, Optional<String> mode) {
        return mode.isPresent() ? Collections.binarySearch(modes, mode.get()) : modes.size();
    }

    private static List<String> renamed(Collection<String> modes, Function<String, Optional<String>> names) {
        List<String> renamed = new ArrayList<>(modes.size());
        modes.forEach(mode -> names.apply(mode).ifPresent(renamed::add));
        return sorted(renamed);
    }

    private static List<String> sorted(Iterable<String> modes) {
        List<String> sorted = ImmutableSortedSet.copyOf(modes).asList();
        checkModeCount(sorted.size());
        sorted.forEach(mode -> Checks.name("mode", mode));
        return sorted;
    }

    private static void checkModeCount(int modes) {
        checkArgument(modes <= MAX_MODES, "A sample holds at most %s modes. Group the rare ones.", MAX_MODES);
    }

    /**
     * Collects units in any order. A time must be finite and 0 or more, a count 0 or more, and all counts together at
     * most 2^53. A builder is for one thread; give each thread its own, and join them with {@link #takeAll}.
     */
    public static final class Builder {
        private static final int CENSORED = 0;

        private final Map<String, Integer> outcomes = new HashMap<>();
        private RowBuffer rows = new RowBuffer();
        private long units;

        private Builder() {}

        /** Adds one failure by {@link Lifetimes#UNSPECIFIED_MODE}. */
        public Builder failed(double time) {
            return failed(time, UNSPECIFIED_MODE, 1);
        }

        /** Adds {@code count} failures by {@link Lifetimes#UNSPECIFIED_MODE}. */
        public Builder failed(double time, long count) {
            return failed(time, UNSPECIFIED_MODE, count);
        }

        /** Adds one failure by a mode. */
        public Builder failed(double time, String mode) {
            return failed(time, mode, 1);
        }

        /** Adds {@code count} failures by a mode. A count of 0 makes the mode known, and adds no unit. */
        public Builder failed(double time, String mode, long count) {
            return add(time, requireNonNull(mode, "mode"), count);
        }

        /** Adds one failure by a mode at each of the times. */
        public Builder failedAll(double[] times, String mode) {
            Arrays.stream(times).forEach(time -> failed(time, mode));
            return this;
        }

        /** Adds {@code counts[i]} failures by a mode at each {@code times[i]}. */
        public Builder failedAll(double[] times, String mode, long[] counts) {
            return addAll(times, requireNonNull(mode, "mode"), counts);
        }

        /** Adds one unit that was still working at a time. */
        public Builder censored(double time) {
            return censored(time, 1);
        }

        /** Adds {@code count} units that were still working at a time. */
        public Builder censored(double time, long count) {
            return add(time, null, count);
        }

        /** Adds one censored unit at each of the times. */
        public Builder censoredAll(double[] times) {
            Arrays.stream(times).forEach(this::censored);
            return this;
        }

        /** Adds {@code counts[i]} censored units at each {@code times[i]}. */
        public Builder censoredAll(double[] times, long[] counts) {
            return addAll(times, null, counts);
        }

        /** Moves all the units of another builder into this one without copying them. The other is left empty. */
        public Builder takeAll(Builder other) {
            checkArgument(other != this, "A builder cannot take its own units.");
            long total = Checks.addUnits(units, other.units);
            int[] renumbered = new int[other.outcomes.size() + 1];
            other.outcomes.forEach((mode, outcome) -> renumbered[outcome] = outcome(mode));
            rows.takeAll(other.rows, renumbered);
            units = total;
            other.outcomes.clear();
            other.rows = new RowBuffer();
            other.units = 0;
            return this;
        }

        /** Sorts the units so far into a sample. The builder can go on collecting. */
        public Lifetimes build() {
            return build(Optional::of);
        }

        /** Returns what {@link #build()} and then {@link Lifetimes#relabel} would, without the second copy. */
        public Lifetimes build(Function<String, Optional<String>> names) {
            List<String> modes = renamed(outcomes.keySet(), names);
            int[] renumbered = new int[outcomes.size() + 1];
            renumbered[CENSORED] = modes.size();
            outcomes.forEach((mode, outcome) -> renumbered[outcome] = outcomeIn(modes, names.apply(mode)));
            return new Lifetimes(modes, rows.toEntries(renumbered, modes.size() + 1));
        }

        private Builder addAll(double[] times, @Nullable String mode, long[] counts) {
            checkArgument(
                    times.length == counts.length, "There are %s times but %s counts.", times.length, counts.length);
            for (int i = 0; i < times.length; i++) {
                add(times[i], mode, counts[i]);
            }
            return this;
        }

        private Builder add(double time, @Nullable String mode, long count) {
            double checked = Checks.time(time);
            long total = Checks.addUnits(units, count);
            int outcome = mode == null ? CENSORED : outcome(mode);
            if (count > 0) {
                rows.add(checked, outcome, count);
            }
            units = total;
            return this;
        }

        private int outcome(String mode) {
            Integer outcome = outcomes.get(mode);
            if (outcome == null) {
                outcome = outcomes.size() + 1;
                checkModeCount(outcome);
                outcomes.put(Checks.name("mode", mode), outcome);
            }
            return outcome;
        }
    }
}
