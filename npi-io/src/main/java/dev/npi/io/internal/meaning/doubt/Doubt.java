package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.TIME;

import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.meaning.Candidates;
import dev.npi.io.internal.meaning.Columns;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Header;
import dev.npi.io.internal.meaning.Profile;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * One kind of evidence against a reading. A reading that may well be right gets a warning. One that is wrong, or no more
 * likely than another, is refused. Either offers the likeliest cure first.
 */
abstract class Doubt {
    private static final Set<String> MEASURES = Lexicon.HEADERS.words("measures");

    final Doubts doubts;
    final Evidence evidence;
    final Settings settings;
    final Columns columns;
    final Candidates candidates;
    /** The column of times, or -1. */
    final int time;

    Doubt(Doubts doubts) {
        this.doubts = doubts;
        evidence = doubts.evidence;
        settings = evidence.settings();
        columns = evidence.columns();
        candidates = evidence.candidates();
        time = columns.of(TIME);
    }

    /**
     * Warns, if there is ground for that.
     *
     * @throws Problem to refuse the reading
     */
    abstract void weigh();

    /** Several doubts may concern one column, and the first of them says enough. */
    final void warn(Problem problem) {
        int column = problem.column();
        if (column < 0
                || column == columns.deciding()
                || columns.isStatus(column)
                || doubts.warnings.stream().noneMatch(earlier -> earlier.column() == column)) {
            doubts.warnings.add(problem);
        }
    }

    final void raise(Problem problem, boolean refuses) {
        if (refuses) {
            throw problem;
        }
        warn(problem);
    }

    /** Weighs some columns in turn, until one gets a warning. */
    final void firstOf(IntStream suspects, IntConsumer weigh) {
        int before = doubts.warnings.size();
        for (int column : suspects.toArray()) {
            if (doubts.warnings.size() == before) {
                weigh.accept(column);
            }
        }
    }

    /** Adds the last cure of any doubt about a spare column. */
    final Problem orIgnore(Problem problem, int column) {
        return problem.offer(evidence.ignore(column), "If it is something else");
    }

    final Profile values(int column) {
        return evidence.values(column);
    }

    final Header header(int column) {
        return evidence.header(column);
    }

    /** Says whether a known word, such as "sex" or "voltage", clears a column of what its values alone suggest. */
    final boolean isMeasure(int column) {
        return header(column).hasWord(MEASURES);
    }
}
