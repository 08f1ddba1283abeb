package dev.npi.core;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Field data that {@link Lifetimes} cannot hold: units that were already old when observation began, or failures that
 * were found at an inspection. One sample may have either, but not both.
 *
 * <pre>{@code
 * Histories transformers = Histories.builder()
 *         .failedAfterEntry(20, 41.5, 1)
 *         .censoredAfterEntry(25, 60, 12)
 *         .censored(30, 40)
 *         .build();
 * ProbabilityBounds outlives = transformers.survival().at(50);
 * }</pre>
 *
 * <p>It is immutable, and holds counts in primitive arrays. One unit may be cut into several records, each entering
 * where the last was censored: the curve is the same.
 */
public final class Histories {
    /** The most distinct times that the ends of all inspection intervals may have, as work grows with their square. */
    public static final int MAX_INSPECTION_TIMES = 20_000;

    /** The failures at known times, and the censorings. */
    private final Lifetimes ends;
    /** The late entries, held as censorings. */
    private final Lifetimes entries;

    private final Inspections inspections;
    private final @Nullable Lifetimes running;

    private Histories(Lifetimes ends, Lifetimes entries, Inspections inspections, @Nullable Lifetimes running) {
        this.running = running;
        this.ends = ends;
        this.entries = entries;
        this.inspections = inspections;
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the number of records, which is that of the units unless some are cut into several. */
    public long units() {
        return failures() + censored();
    }

    /** Returns the number of failures, at known times or not. */
    public long failures() {
        return ends.failures() + inspections.failures();
    }

    /** Returns the number of records that end without a failure. */
    public long censored() {
        return ends.censored();
    }

    /** Returns the number of records that begin after age 0. */
    public long enteredLate() {
        return entries.units();
    }

    /** Returns the number of failures that are known only to have happened by some age. */
    public long leftCensored() {
        return inspections.leftCensored();
    }

    /** Returns the number of failures that are known only to lie between two ages above 0. */
    public long intervalCensored() {
        return inspections.failures() - inspections.leftCensored();
    }

    /** Says whether any failure was found at an inspection, so that its time is not known. */
    public boolean hasInspections() {
        return inspections.failures() > 0;
    }

    /** Returns the modes of the failures at known times, in order of name. */
    public List<String> modes() {
        return ends.modes();
    }

    /**
     * Returns these records with some modes removed, so that failures by them count as censorings.
     *
     * @throws IllegalArgumentException if a mode is unknown, or there are inspections, whose failures have no mode
     */
    public Histories without(Collection<String> modes) {
        checkArgument(
                modes.isEmpty() || !hasInspections(),
                "A mode cannot be removed from inspection data, as its failures have no known time to be censored at.");
        modes.forEach(ends::modeIndex);
        return new Histories(
                ends.relabel(mode -> Optional.of(mode).filter(kept -> !modes.contains(kept))),
                entries,
                inspections,
                running);
    }

    /** Returns these records with the censored units that still run. The others are gone. */
    public Histories withRunning(Lifetimes units) {
        return new Histories(ends, entries, inspections, Checks.running(units));
    }

    /** Returns the censored units that still run, if it was said which do. Only a forecast needs to know. */
    public Optional<Lifetimes> running() {
        return Optional.ofNullable(running);
    }

    /** Returns the survival of a new unit, whatever it fails by. {@link Rates#givenAge} leads to that of an older one. */
    public SurvivalCurve survival() {
        return Rates.of(this).survival();
    }

    @Override
    public String toString() {
        return "Histories[" + failures() + " failed, " + censored() + " censored, " + enteredLate() + " entered late, "
                + inspections.failures() + " found at inspections]";
    }

    Turnbull turnbull() {
        checkArgument(enteredLate() == 0, "Turnbull's estimate is for inspections. Delayed entry has Kaplan-Meier's.");
        return new Turnbull(ends, inspections);
    }

    Windows windows() {
        return hasInspections()
                ? InspectedWindows.of(ends, inspections)
                : new WatchedWindows(ends, entries, Windows.NEW);
    }

    /**
     * Collects records in any order. A time must be finite and 0 or more, and a count 0 or more. A record that is
     * refused leaves the builder as it was. A builder is for one thread; join several with {@link #takeAll}.
     */
    public static final class Builder {
        private final Lifetimes.Builder ends = Lifetimes.builder();
        private final Lifetimes.Builder entries = Lifetimes.builder();
        private final Inspections.Builder inspections = new Inspections.Builder();
        private long units;
        private boolean late;

        private Builder() {}

        /** Adds failures of units that were watched from age 0. */
        public Builder failed(double time, long count) {
            return failedAfterEntry(0, time, count);
        }

        /** Adds units that were watched from age 0, and had not failed at a time. */
        public Builder censored(double time, long count) {
            return censoredAfterEntry(0, time, count);
        }

        /** Adds failures of units that were watched from an earlier age. An entry of 0 is no delay. */
        public Builder failedAfterEntry(double entry, double time, long count) {
            return failedAfterEntry(entry, time, Lifetimes.UNSPECIFIED_MODE, count);
        }

        /** Adds failures by a mode, of units that were watched from an earlier age. An entry of 0 is no delay. */
        public Builder failedAfterEntry(double entry, double time, String mode, long count) {
            checkEntry(entry, time, count);
            ends.failed(time, mode, count);
            return enter(entry, count);
        }

        /** Adds units that were watched from an earlier age, and had not failed at a time. An entry of 0 is no delay. */
        public Builder censoredAfterEntry(double entry, double time, long count) {
            checkEntry(entry, time, count);
            ends.censored(time, count);
            return enter(entry, count);
        }

        /**
         * Adds failures after {@code lower} and at or before {@code upper}. A lower age of 0 is left censoring, and
         * two equal ages are a failure at that time.
         *
         * @throws IllegalArgumentException as soon as there are more than {@link Histories#MAX_INSPECTION_TIMES}
         */
        public Builder failedBetween(double lower, double upper, long count) {
            if (Checks.time(lower) >= Checks.time(upper)) {
                checkArgument(lower == upper, "The lower age %s is above the upper age %s.", lower, upper);
                return failed(upper, count);
            }
            long total = Checks.addUnits(units, count);
            if (count > 0) {
                checkOneKind(late, true);
                inspections.add(lower + 0.0, upper, count);
            }
            units = total;
            return this;
        }

        /** Moves all the records of another builder into this one. The other is left empty. */
        public Builder takeAll(Builder other) {
            long total = Checks.addUnits(units, other.units);
            checkOneKind(late || other.late, !inspections.isEmpty() || !other.inspections.isEmpty());
            checkArgument(other != this, "A builder cannot take its own records.");
            inspections.takeAll(other.inspections);
            ends.takeAll(other.ends);
            entries.takeAll(other.entries);
            units = total;
            late |= other.late;
            other.units = 0;
            other.late = false;
            return this;
        }

        /** Sorts the records so far into a sample. The builder can go on collecting. */
        public Histories build() {
            return build(Optional::of);
        }

        /** Like {@link #build()}, with the modes renamed as {@link Lifetimes#relabel} does. */
        public Histories build(Function<String, Optional<String>> names) {
            Lifetimes known = ends.build(names);
            return new Histories(known, entries.build(), inspections.build(known), null);
        }

        private void checkEntry(double entry, double time, long count) {
            if (Checks.time(entry) > 0) {
                if (entry >= Checks.time(time)) {
                    throw new IllegalArgumentException(
                            "The entry at " + entry + " is not before the time " + time + ".");
                }
                checkOneKind(count > 0, !inspections.isEmpty());
            }
            Checks.addUnits(units, count);
        }

        private Builder enter(double entry, long count) {
            if (entry > 0 && count > 0) {
                entries.censored(entry, count);
                late = true;
            }
            units += count;
            return this;
        }

        private static void checkOneKind(boolean late, boolean inspected) {
            checkArgument(
                    !(late && inspected),
                    "Delayed entry and inspection intervals cannot be analysed together. Leave out the units of one kind.");
        }
    }
}
