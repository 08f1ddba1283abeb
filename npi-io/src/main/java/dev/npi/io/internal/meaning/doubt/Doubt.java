package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.TIME;

import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.meaning.Candidates;
import dev.npi.io.internal.meaning.Columns;
import dev.npi.io.internal.meaning.Evidence;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One kind of evidence against a reading. A reading that may well be right gets a warning. One that is wrong, or no more
 * likely than another, is refused. Either names the likeliest cure first.
 */
public abstract class Doubt {
    final Evidence evidence;
    final Settings settings;
    final Columns columns;
    final Candidates candidates;
    /** The column of times, or -1. */
    final int time;

    Doubt(Evidence evidence) {
        this.evidence = evidence;
        settings = evidence.settings();
        columns = evidence.columns();
        candidates = evidence.candidates();
        time = columns.of(TIME);
    }

    /**
     * Returns a warning, if there is ground for one.
     *
     * @throws Problem to refuse the reading
     */
    public abstract Optional<Problem> weigh();

    static Optional<Problem> warning(int column, String template, Object... arguments) {
        return Optional.of(new Problem(column, template, arguments));
    }

    /** Returns the first warning about any of some columns. */
    static Optional<Problem> firstOf(IntStream suspects, IntFunction<Optional<Problem>> weigh) {
        for (int column : suspects.toArray()) {
            Optional<Problem> warning = weigh.apply(column);
            if (warning.isPresent()) {
                return warning;
            }
        }
        return Optional.empty();
    }
}
