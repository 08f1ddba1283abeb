package dev.npi.io.internal.layout;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.ENTRY;
import static dev.npi.io.Role.LOWER;
import static dev.npi.io.Role.MODE;
import static dev.npi.io.Role.TIME;
import static java.util.Objects.requireNonNull;

import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.HistoryFinder;
import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.meaning.Relations;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.value.Numbers;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row is a unit, or several that are alike, that may have entered late or been found failed at an inspection. Those
 * that did neither are kept as plain lifetimes, so data that have only such rows are plain.
 */
abstract class RecordRows extends Layout {
    final Evidence evidence;
    final Outcomes outcomes;

    private final int countColumn;
    private final int entryColumn;
    private final int[] truncations;
    private long firstLate = NEVER;
    private long firstInspected = NEVER;
    private double lastEntry;
    private double lastTime;
    private @Nullable Outcome lastOutcome;

    RecordRows(Plan plan) {
        super(plan);
        evidence = plan.evidence();
        outcomes = new Outcomes(plan, values, columns.deciding(), columns.of(MODE));
        countColumn = columns.of(COUNT);
        entryColumn = columns.of(ENTRY);
        truncations = columns.free()
                .filter(column -> evidence.header(column).key().contains("trunc"))
                .toArray();
    }

    @Override
    final Stream<Outcome> outcomes() {
        return outcomes.all().filter(outcome -> !outcome.inspected);
    }

    @Override
    final long firstLate() {
        return firstLate;
    }

    @Override
    final long firstInspected() {
        return firstInspected;
    }

    @Override
    final void link(Chains chains, long id) {
        chains.add(id, lastEntry, lastTime, requireNonNull(lastOutcome));
    }

    final long count(Row row) {
        return countColumn < 0 ? 1 : values.count(row, countColumn, RowValues.MISSING);
    }

    /** Returns the age at which observation began, or {@link RowValues#MISSING}. It refuses any other truncation. */
    final double entry(Row row) {
        for (int column : truncations) {
            checkNotRightTruncated(row, column);
        }
        return entryColumn < 0 ? 0 : values.exactTime(row, entryColumn);
    }

    /** Adds units that were watched from an age up to a time. With no outcome, they are censored. */
    final void addWatched(
            Bucket bucket, long position, double entry, double time, @Nullable Outcome outcome, long count) {
        if (entryColumn >= 0 && outcome != null) {
            remember(entry, time, outcome);
        }
        if (entry > 0 && count > 0) {
            enterLate(position, entry);
            if (entry >= time) {
                throw notAfterEntry(entry, time);
            }
            if (outcome == null) {
                addUp(count);
            } else {
                tally(outcome, count);
                addIfRunning(bucket, time, outcome, count);
            }
            bucket.spans().add(entry, time, outcome == null ? "" : outcome.provisionalName, count);
        } else if (outcome == null) {
            addCensored(bucket, time, count);
        } else {
            add(bucket, time, outcome, count);
        }
    }

    /** Adds failures between two ages, which may be equal. */
    final void addFound(
            Bucket bucket, long position, double entry, double lower, double upper, Outcome outcome, long count) {
        if (lower == upper) {
            addWatched(bucket, position, entry, upper, outcome, count);
        } else if (count > 0) {
            if (!evidence.settings().readsHistories()) {
                throw new Problem(
                        "this is left or interval censoring: the failure is known only to lie between {} and {}. {}{}",
                        plain(lower),
                        plain(upper),
                        evidence.settings().value(Option.HISTORIES).orElseThrow(),
                        columns.has(LOWER) || columns.has(Option.TESTED)
                                ? Message.EMPTY
                                : Message.of(
                                        " If {} is a failure mode, list it in {}.",
                                        Message.quote(outcome.label),
                                        Option.FAILED));
            }
            if (entry > 0) {
                enterLate(position, entry);
            }
            remember(entry, upper, outcome);
            firstInspected = Math.min(firstInspected, position);
            tally(outcome, count);
            bucket.spans().add(lower, upper, null, count);
        }
    }

    /** Says whether a row enters at its own time, so that it was never at risk, and is to be skipped. */
    final boolean skipsUnwatched(double entry, double time) {
        boolean skipped = entry == time && entry > 0 && evidence.settings().has(Option.SKIP_INCOMPLETE);
        if (skipped) {
            values.gapColumn = entryColumn;
        }
        return skipped;
    }

    final Problem notAfterEntry(double entry, double time) {
        int exit = HistoryFinder.exitBehindTime(evidence);
        return new Problem(
                        entryColumn,
                        "the entry at {} is not before the time {}. Both are ages, counted from when the unit was new.",
                        plain(entry),
                        plain(time))
                .offer(exit < 0 ? Cure.NONE : evidence.use(TIME, exit), "If the time is counted from the entry")
                .offer(
                        entry == time ? Option.SKIP_INCOMPLETE.of() : Cure.NONE,
                        "To drop the rows that were never at risk")
                .offer(
                        Relations.neverAbove(
                                        evidence.values(entryColumn),
                                        evidence.values(
                                                columns.times().findFirst().orElseThrow()))
                                ? Cure.NONE
                                : evidence.ignore(entryColumn),
                        "If the column is not the age at which observation began")
                .then("Otherwise correct the row.");
    }

    static String plain(double age) {
        return BigDecimal.valueOf(age).stripTrailingZeros().toPlainString();
    }

    private void remember(double entry, double time, Outcome outcome) {
        lastEntry = entry;
        lastTime = time;
        lastOutcome = outcome;
    }

    final void enterLate(long position, double entry) {
        if (!evidence.settings().readsHistories()) {
            throw new Problem(
                            entryColumn,
                            "{} means delayed entry (left truncation). {}",
                            plain(entry),
                            evidence.settings().value(Option.HISTORIES).orElseThrow())
                    .offer(evidence.ignore(entryColumn), "If the column means something else");
        }
        firstLate = Math.min(firstLate, position);
    }

    private void checkNotRightTruncated(Row row, int column) {
        if (row.isWord(column, "right")
                || row.isWord(column, "interval")
                || (evidence.header(column).namesRightTruncation()
                        && Numbers.roughly(row.text(column)) > 0
                        && !values.isEndless(row, column))) {
            throw new Problem(
                            column,
                            "{} means right truncation: the unit is in the data only because it failed early enough. That is not supported.",
                            Message.quote(row.text(column)))
                    .offer(evidence.ignore(column), "If the column means something else");
        }
    }
}
