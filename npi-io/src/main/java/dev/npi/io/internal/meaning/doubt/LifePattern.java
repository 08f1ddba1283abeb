package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.ENTRY;
import static dev.npi.io.Role.TIME;
import static java.util.stream.Collectors.groupingBy;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Relations;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the rows that share a value of one column are arranged, and how likely that is if each row is a unit of its own.
 * They are put in order of time first, so a file that is merely sorted shows nothing.
 */
final class LifePattern {
    /** About how often a few unrelated rows would show a pattern that has no count of its own. */
    private static final double FOR_EACH_ID = 0.2;

    private static final int FEW_LEVELS = 4;
    private static final double NEARLY_ALL = 0.9;

    private final Profile ids;
    private final Profile times;
    private final Profile labels;
    private final @Nullable Profile entries;
    private final IntPredicate censored;
    private final boolean complete;
    private final boolean emptyRows;
    /** The rows of each id. */
    private final List<int[]> lives;

    LifePattern(Evidence evidence, int column, IntPredicate censored) {
        this.censored = censored;
        ids = evidence.values(column);
        times = evidence.values(evidence.columns().of(TIME));
        labels = evidence.values(evidence.columns().deciding());
        entries = evidence.columns().has(ENTRY)
                ? evidence.values(evidence.columns().of(ENTRY))
                : null;
        emptyRows = evidence.columns().has(COUNT)
                && evidence.values(evidence.columns().of(COUNT)).min() == 0;
        complete = evidence.sample().isComplete();
        lives = ids
                .rows()
                .filter(row -> !ids.isMissing(row))
                .boxed()
                .sorted(Comparator.comparingDouble(times::number))
                .collect(groupingBy(row -> List.of(ids.code(row), evidence.sampleOf(row))))
                .values()
                .stream()
                .map(Ints::toArray)
                .toList();
    }

    /** Returns the least of the chances of the patterns that the records of units have, or 1 if it has none. */
    double chance() {
        if (entries != null) {
            return resumed(entries);
        }
        return lives.size() < 3 || 4 * several().mapToInt(rows -> rows.length).sum() < ids.size()
                ? 1
                : Doubles.min(isFactor() ? 1 : marked(true), marked(false), failuresLast(), sameStart(), unchanging());
    }

    /** Says whether some id is seen working after a failure. */
    boolean showsRepairs() {
        return several()
                .anyMatch(rows -> IntStream.range(1, rows.length)
                        .anyMatch(i -> !censored.test(rows[i - 1]) && censored.test(rows[i])));
    }

    /** A few levels, each in a block of its own, may well each end with one survivor. A row of no units is none. */
    private boolean isFactor() {
        return lives.size() <= FEW_LEVELS
                && !emptyRows
                && ids.rows()
                                .skip(1)
                                .filter(row -> !ids.code(row).equals(ids.code(row - 1)))
                                .count()
                        < lives.size();
    }

    /** A log closes each unit with one row that is censored, or opens it so. A test's levels of stress all end together. */
    private double marked(boolean closing) {
        ToIntFunction<int[]> end = rows -> closing ? last(rows) : rows[0];
        Predicate<int[]> once = rows -> censored.test(end.applyAsInt(rows))
                && IntStream.of(rows)
                                .filter(row -> labels.code(row).equals(labels.code(end.applyAsInt(rows))))
                                .count()
                        == 1;
        long fitting = lives.stream().filter(once).count();
        // Such a row may be missing from a life that ended in failure, or that the sample cuts short.
        long open = lives.stream()
                .filter(rows -> IntStream.of(rows).noneMatch(censored))
                .count();
        boolean together = lives.stream()
                        .filter(once)
                        .mapToDouble(rows -> times.number(end.applyAsInt(rows)))
                        .distinct()
                        .count()
                == 1;
        return fitting >= NEARLY_ALL * (lives.size() - (complete ? Math.min(open, lives.size() / 3) : open))
                        && several().filter(once).count() > 1
                ? Math.pow(
                        closing && together ? 0.5 : FOR_EACH_ID,
                        (double) Math.min(fitting, 2 * several().filter(once).count()) - (double) open / 2)
                : 1;
    }

    /** Checks go on until one finds a failure. By chance, the failures could be any of an id's rows. */
    private double failuresLast() {
        List<int[]> mixed = several()
                .filter(rows -> IntStream.of(rows).anyMatch(censored)
                        && !IntStream.of(rows).allMatch(censored))
                .toList();
        List<int[]> fitting = mixed.stream().filter(this::worsens).toList();
        return fitting.size() < Math.max(1, NEARLY_ALL * mixed.size())
                ? 1
                : fitting.stream().mapToDouble(rows -> 1.0 / rows.length).reduce(3, (one, other) -> one * other);
    }

    /** Visits begin at one time for all, and the outcome then stays as it is or turns to failure. */
    private double sameStart() {
        return lives.stream().allMatch(rows -> times.number(rows[0]) == times.min() && worsens(rows))
                ? Math.pow(FOR_EACH_ID, (double) several().count())
                : 1;
    }

    /**
     * Each visit repeats the unit's outcome, and perhaps its time. A column that is worked out from the time would do so
     * too, and so would one of causes, which are words, or of a stress that decides the outcome.
     */
    private double unchanging() {
        long survived = several().filter(rows -> censored.test(rows[0])).count();
        long failed = several().count() - survived;
        if (failed == 0
                || ids.rows().noneMatch(censored)
                || !Relations.isFixedBy(labels, ids)
                || Relations.moveTogether(times, ids)) {
            return 1;
        }
        boolean visits = ids.hasDigits() && several().allMatch(this::worsens) && !Relations.moveTogether(labels, ids);
        return Math.pow(FOR_EACH_ID, (double)
                (Relations.isFixedBy(times, ids) ? failed + survived : visits ? Math.min(failed, survived) : 0));
    }

    /** With entry ages, the rows of one life are read rightly, unless one starts just where a failure ended another. */
    private double resumed(Profile starts) {
        List<int[]> steps = several()
                .flatMap(rows -> IntStream.range(1, rows.length).mapToObj(i -> new int[] {rows[i - 1], rows[i]}))
                .toList();
        return steps.stream().anyMatch(step -> starts.number(step[1]) < times.number(step[0]))
                ? 1
                : Math.pow(FOR_EACH_ID * FOR_EACH_ID, (double) steps.stream()
                        .filter(step -> !censored.test(step[0]) && starts.number(step[1]) == times.number(step[0]))
                        .count());
    }

    private boolean worsens(int[] rows) {
        return IntStream.range(1, rows.length)
                .allMatch(i -> times.number(rows[i - 1]) < times.number(rows[i])
                        && (censored.test(rows[i - 1]) || !censored.test(rows[i])));
    }

    private Stream<int[]> several() {
        return lives.stream().filter(rows -> rows.length > 1);
    }

    private static int last(int[] rows) {
        return rows[rows.length - 1];
    }
}
