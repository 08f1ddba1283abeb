package dev.npi.io.internal.layout;

import static dev.npi.io.Role.FAILURES;
import static dev.npi.io.Role.GROUP;
import static dev.npi.io.Role.SURVIVORS;
import static dev.npi.io.Role.WITHDRAWN;

import dev.npi.core.spi.Words;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.value.Labels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A row is a time, with how many units of a group are left at it. Those that went since the row before failed at this
 * time, less any that were withdrawn, and those of the last row are censored.
 */
final class SurvivorCounts extends Layout {
    /** One row. */
    private record Census(double time, long left, long failures, long withdrawn, long position) {}

    /** Groups that are pooled in one bucket still fall apart. */
    private record Series(Bucket bucket, List<String> pooled) {}

    private final Map<Series, List<Census>> series = new LinkedHashMap<>();
    private final Outcome failed = failure("");
    private final Clock clock;
    private boolean startsLate;

    SurvivorCounts(Plan plan) {
        super(plan);
        clock = Clock.of(plan, values);
    }

    @Override
    boolean read(Row row, long position, Bucket bucket) {
        double time = clock.time(row, position);
        long left = values.count(row, columns.of(SURVIVORS), RowValues.MISSING);
        long failures = columns.has(FAILURES) ? values.count(row, columns.of(FAILURES), 0) : 0;
        long withdrawn = columns.has(WITHDRAWN) ? values.count(row, columns.of(WITHDRAWN), 0) : 0;
        if (time == RowValues.MISSING
                || LongStream.of(left, failures, withdrawn).anyMatch(count -> count == RowValues.MISSING)) {
            return false;
        }
        if (clock.ending != Outcome.Ending.STATED) {
            throw new Problem(
                    "a number of units that are left needs an exact time. Give the time at which they were counted.");
        }
        List<String> pooled = Stream.concat(
                        columns.pooled().stream(),
                        Stream.of(columns.of(Option.ID)).filter(id -> id >= 0))
                .map(column -> Labels.fold(row.text(column)))
                .toList();
        series.computeIfAbsent(new Series(bucket, pooled), key -> new ArrayList<>())
                .add(new Census(time, left, failures, withdrawn, position));
        return true;
    }

    @Override
    void finish() {
        // Names that differ only in case are one group, though each has its own bucket.
        Map<List<Object>, Series> firsts = new HashMap<>();
        Map<Series, List<Census>> joined = new LinkedHashMap<>();
        series.forEach((key, rows) -> {
            Series first = firsts.computeIfAbsent(List.of(key.bucket.folded(), key.pooled), same -> key);
            joined.computeIfAbsent(first, same -> new ArrayList<>()).addAll(rows);
        });
        joined.forEach((key, rows) -> replicates(rows).forEach(replicate -> addUnits(key.bucket, replicate)));
    }

    @Override
    boolean needsOrder() {
        return true;
    }

    @Override
    Stream<Outcome> outcomes() {
        return Stream.of(failed).filter(outcome -> outcome.units > 0);
    }

    @Override
    String timeLabel() {
        return clock.label();
    }

    @Override
    Optional<Message> note() {
        return Optional.of(Message.of(
                "A unit fails at the first time at which it is no longer counted, and those of the last count are censored.{}",
                startsLate ? " The first count is after time 0, and is taken as all the units that there were." : ""));
    }

    /** A group may hold several vials or rigs, one below the other, each counted from the same first time. */
    private static List<List<Census>> replicates(List<Census> rows) {
        List<List<Census>> replicates = new ArrayList<>();
        for (Census row : rows) {
            if (row.time == rows.get(0).time) {
                replicates.add(new ArrayList<>());
            }
            replicates.get(replicates.size() - 1).add(row);
        }
        return replicates.stream().allMatch(replicate -> replicate.size() > 1) ? replicates : List.of(rows);
    }

    private void addUnits(Bucket bucket, List<Census> rows) {
        rows.sort(Comparator.comparingDouble(Census::time));
        Census before = null;
        for (Census row : perPeriod(rows)) {
            long gone = before == null ? row.failures + row.withdrawn : before.left - row.left;
            if (before != null) {
                check(before, row, gone);
            }
            long failures = columns.has(FAILURES) ? row.failures : gone - row.withdrawn;
            if (failures > 0) {
                add(bucket, row.time, failed, failures);
            }
            addCensored(bucket, row.time, gone - failures);
            before = row;
        }
        Census last = rows.get(rows.size() - 1);
        addCensored(bucket, last.time, last.left);
        startsLate |= rows.get(0).time > 0 && !columns.has(FAILURES);
    }

    /** If the three numbers always add up to the same, two are running totals. Wherever they could be either, both agree. */
    private static List<Census> perPeriod(List<Census> rows) {
        List<Census> steps = new ArrayList<>(rows.subList(0, 1));
        for (int i = 1; i < rows.size(); i++) {
            Census before = rows.get(i - 1);
            Census row = rows.get(i);
            var step = new Census(
                    row.time, row.left, row.failures - before.failures, row.withdrawn - before.withdrawn, row.position);
            if (step.failures < 0 || step.withdrawn < 0 || step.failures + step.withdrawn != before.left - row.left) {
                return rows;
            }
            steps.add(step);
        }
        return steps;
    }

    private void check(Census before, Census row, long gone) {
        Problem problem = null;
        if (row.time == before.time) {
            problem = new Problem(
                    "there are two counts for the time {}. If they are of different groups, name their column with {}.",
                    Words.number(row.time),
                    GROUP);
        } else if (gone < 0) {
            problem = new Problem(
                    columns.of(SURVIVORS),
                    "the number left rises from {} to {}. Correct it or, if the rows are of different groups, name their column with {}.",
                    before.left,
                    row.left,
                    GROUP);
        } else if (gone < row.failures + row.withdrawn) {
            problem = new Problem(
                    columns.of(SURVIVORS),
                    "the number left falls by {}, but {} failed or were withdrawn. It must be the number left after those. Correct it, or leave a column out with {}.",
                    gone,
                    row.failures + row.withdrawn,
                    Option.IGNORE);
        }
        if (problem != null) {
            throw problem.at(row.position);
        }
    }
}
