package dev.npi.io.internal.layout;

import static dev.npi.io.Role.END;
import static dev.npi.io.Role.ENTRY;
import static dev.npi.io.Role.START;
import static dev.npi.io.Role.STATUS;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.npi.core.spi.Words;
import dev.npi.io.internal.Limits;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Coding;
import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.meaning.Outcome.Ending;
import dev.npi.io.internal.table.CellMap;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.value.Dates;
import dev.npi.io.internal.value.Labels;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows with one id are the records of one unit, in any order: its repairs, visits or daily checks. They are held
 * until all are known, and then each unit's are cut into lives.
 */
final class UnitLog extends RecordRows {
    private static final int NONE = -1;
    /** At one age a failure comes first, and no tie is left to the order of the rows. */
    private static final Comparator<Event> IN_ORDER = Comparator.comparingDouble(Event::age)
            .thenComparing(event -> !event.failed)
            .thenComparing(event -> event.outcome.provisionalName);

    private static final class Unit {
        @Nullable
        Bucket bucket;

        int lastRecord = NONE;
        double startDay;
    }

    private record Event(double entry, double age, Outcome outcome, boolean failed) {}

    private final Clock clock;
    private final int idColumn;
    private final boolean renews;
    private final boolean fromFirstDate;
    private final @Nullable LocalDate asOf;
    private final Outcome stillRunning = new Outcome(-1, "", "", Ending.CUT_OFF, 0);
    private final Map<String, Unit> units = new HashMap<>();
    private final Unit nameless = new Unit();
    private final CellMap<Unit> bySpelling;

    private double[] ages = new double[16];
    private double[] entries = new double[16];
    private Outcome[] results = new Outcome[16];
    /** The record of the same unit that was read before each, or {@link #NONE}. */
    private int[] earlier = new int[16];

    private int size;
    private long unused;
    /** The failures at the very age of the one before. */
    private long instant;
    /** The units whose last life has no length, for want of a record that closes it. */
    private long unclosed;

    private double lastDay = Double.NEGATIVE_INFINITY;

    UnitLog(Plan plan) {
        super(plan);
        clock = Clock.of(plan, values);
        idColumn = columns.of(Option.ID);
        renews = plan.settings().values(Option.AFTER_FAILURE).contains("renew");
        fromFirstDate = columns.has(END) && !columns.has(START);
        asOf = plan.settings().asOf();
        int[] key = IntStream.concat(IntStream.of(idColumn), columns.parting()).toArray();
        bySpelling = new CellMap<>(row -> unit(row, key), key).holdingAtMost(Limits.LOG_UNITS);
    }

    @Override
    boolean read(Row row, long position, Bucket bucket) {
        double age = clock.time(row, position);
        double entry = entry(row);
        if (age == RowValues.MISSING || entry == RowValues.MISSING || skipsUnwatched(entry, age)) {
            return false;
        }
        if (entry > 0) {
            enterLate(position, entry);
            if (entry >= age) {
                throw notAfterEntry(entry, age);
            }
        }
        Outcome outcome = outcomes.of(row, position, clock.ending);
        Unit unit = bySpelling.get(row);
        if (outcome.incomplete || unit.equals(nameless)) {
            values.gapColumn = outcome.incomplete ? values.gapColumn : idColumn;
            return false;
        }
        if (fromFirstDate && clock.ending == Ending.OPEN && outcome.label.isEmpty()) {
            // With neither a date nor a status it is no record, and more likely a footnote.
            values.missing(row, columns.of(END));
            return false;
        }
        outcome.rows++;
        if (fromFirstDate && clock.ending == Ending.CUT_OFF) {
            unused++;
            return true;
        }
        double startDay = clock instanceof DateSpan dates ? dates.startDay : 0;
        if (unit.bucket != null && unit.startDay != startDay) {
            throw new Problem(
                    columns.of(START),
                    "the rows of one id have different starts. If each is a life of its own, leave out {}.",
                    Option.ID);
        }
        unit.bucket = unit.bucket == null ? bucket : unit.bucket;
        unit.startDay = startDay;
        lastDay = Math.max(lastDay, startDay + age);
        unit.lastRecord = keep(entry, age, outcome, unit.lastRecord);
        return true;
    }

    @Override
    void finish() {
        List<Outcome> seen = outcomes.all()
                .sorted(Comparator.comparingLong(outcome -> outcome.firstSeen))
                .toList();
        var coding = new Coding(evidence, columns.deciding(), seen);
        Set<Outcome> failures =
                seen.stream().filter(outcome -> !coding.isCensored(outcome)).collect(toSet());
        List<Event> events = new ArrayList<>();
        for (Unit unit : units.values()) {
            events.clear();
            for (int i = unit.lastRecord; i > NONE; i = earlier[i]) {
                events.add(new Event(
                        columns.has(ENTRY) ? entries[i] : 0, ages[i], results[i], failures.contains(results[i])));
            }
            events.sort(IN_ORDER);
            if (unit.bucket != null) {
                addLives(
                        unit.bucket,
                        events,
                        asOf == null ? 0 : Dates.between(unit.startDay, (double) asOf.toEpochDay()));
            }
        }
    }

    @Override
    boolean needsOrder() {
        return true;
    }

    @Override
    String timeLabel() {
        return clock.label();
    }

    @Override
    Optional<Message> note() {
        return Optional.of(Message.of(
                "The rows are the records of {} in {}{}. {}{}{}",
                Words.count(
                        units.values().stream()
                                .filter(unit -> unit.bucket != null)
                                .count(),
                        "id"),
                evidence.quoted(idColumn),
                fromFirstDate ? ", each of age 0 at its earliest date" : "",
                renews
                        ? "Each failure ends a life and starts another, which assumes that the unit is then as good as new."
                        : "A life ends at the first failure, or else is censored at the last record.",
                asOf == null ? "" : " All are taken to have run until " + asOf + ".",
                unused == 0 ? "" : " Not used: " + Words.count(unused, "record") + " outside any life."));
    }

    @Override
    List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>();
        if (clock instanceof DateSpan dates && dates.readsDates && unclosed > 0) {
            warnings.add(new Problem(
                            columns.of(END),
                            "the records of {} end where a life starts. If such units ran on, lives look too short.",
                            Words.count(unclosed, "id"))
                    .offer(
                            Option.AS_OF.of(LocalDate.ofEpochDay((long) Math.floor(lastDay))
                                    .toString()),
                            "If they ran until the last date in the file")
                    .then("{} takes any later date.", Option.AS_OF));
        }
        if (instant > 0) {
            warnings.add(new Problem(
                    idColumn,
                    "a failure at the age of the one before it is read as a life of length 0 ({}). If they were one failure, keep one row for it.",
                    Words.count(instant, "row")));
        }
        return warnings;
    }

    /** Takes a unit's records in order, and the age until which it ran even without a record. */
    private void addLives(Bucket bucket, List<Event> events, double until) {
        Event last = events.get(0);
        double born = fromFirstDate ? last.age : 0;
        double watched = Math.max(born, last.entry);
        boolean begun =
                !fromFirstDate || events.stream().anyMatch(event -> !event.failed && event.age == events.get(0).age);
        for (int i = 0; i < events.size(); i++) {
            Event event = events.get(i);
            if (event.entry > last.age) {
                // It was not watched in between.
                if (!last.failed) {
                    addWatched(bucket, 0, since(born, watched), since(born, last.age), null, 1);
                }
                watched = event.entry;
            }
            last = event;
            if (event.failed && (begun || event.age > born)) {
                instant += i > 0 && events.get(i - 1).failed && event.age == born ? 1 : 0;
                addLife(bucket, born, watched, event.age, event.outcome);
                if (!renews) {
                    stop(events.size() - 1 - i, Math.max(until, events.get(events.size() - 1).age) > event.age);
                    return;
                }
                born = event.age;
                watched = born;
            } else if (event.failed && !renews) {
                throw orStatus(new Problem(
                                idColumn, "the earliest record of some unit is a failure, so its age is unknown."))
                        .then("Otherwise name the column of its start with {}.", START)
                        .offer(Option.AFTER_FAILURE.of("renew"), "For the lives between failures");
            }
        }
        unclosed += asOf == null && last.age == born ? 1 : 0;
        if (!last.failed || until > last.age) {
            addLife(bucket, born, watched, Math.max(until, last.age), last.failed ? stillRunning : last.outcome);
        }
    }

    private void stop(int records, boolean goesOn) {
        unused += records;
        if (goesOn && !evidence.settings().has(Option.AFTER_FAILURE)) {
            throw orStatus(new Problem(idColumn, "some unit goes on after a failure."))
                    .offer(Option.AFTER_FAILURE.of("stop"), "For the time to the first failure")
                    .offer(Option.AFTER_FAILURE.of("renew"), "If each failure leaves the unit as good as new");
        }
    }

    /** With no status every record is a failure, which is then the likelier fault. */
    private Problem orStatus(Problem problem) {
        List<Integer> likely = evidence.candidates().statuses().columns();
        return columns.deciding() >= 0
                        || likely.isEmpty()
                        || evidence.settings().has(Option.UNCENSORED)
                ? problem
                : problem.offer(
                        evidence.use(STATUS, likely.get(0)),
                        "If {} says which records are failures",
                        evidence.quoted(likely.get(0)));
    }

    private void addLife(Bucket bucket, double born, double watched, double end, Outcome outcome) {
        addWatched(bucket, 0, since(born, watched), since(born, end), outcome, 1);
        // Its rows are its records, and those have been counted.
        outcome.rows--;
    }

    /** Drops the digits that only the subtraction made, so that equal spans are equal times. */
    private double since(double born, double age) {
        if (born == 0 || born == age) {
            return age - born;
        }
        double scale = Math.pow(10, 14 - Math.floor(Math.log10(age)));
        return clock instanceof DateSpan dates && dates.readsDates
                ? Dates.between(born, age)
                : Math.rint((age - born) * scale) / scale;
    }

    /** Ids that differ only in case are one, as other labels are. */
    private Unit unit(Row row, int[] key) {
        if (Labels.isNotKnown(row.text(idColumn)) || Labels.isError(row, idColumn)) {
            values.missing(row, idColumn);
            return nameless;
        }
        String name = IntStream.of(key)
                .mapToObj(column -> Labels.fold(row.text(column)))
                .collect(joining("\n"));
        Unit unit = units.computeIfAbsent(name, first -> new Unit());
        if (units.size() > Limits.LOG_UNITS) {
            throw Limits.longLog();
        }
        return unit;
    }

    private int keep(double entry, double age, Outcome outcome, int before) {
        if (size == ages.length) {
            if (size == Limits.LOG_ROWS) {
                throw Limits.longLog();
            }
            int capacity = Math.min(Limits.LOG_ROWS, size + size / 2);
            ages = Arrays.copyOf(ages, capacity);
            results = Arrays.copyOf(results, capacity);
            earlier = Arrays.copyOf(earlier, capacity);
            entries = columns.has(ENTRY) ? Arrays.copyOf(entries, capacity) : entries;
        }
        if (size < entries.length) {
            entries[size] = entry;
        }
        ages[size] = age;
        results[size] = outcome;
        earlier[size] = before;
        return size++;
    }
}
