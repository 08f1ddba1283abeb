package dev.npi.io.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.npi.io.internal.Problem;
import dev.npi.io.internal.table.HeadingFinder.Trial;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds what parts the cells of a text: it tries each separator on the first rows, and keeps the one that fits best. */
final class DialectSniffer {
    /** Below this, a header that names a time is more likely a word that a wrong separator cut loose. */
    private static final double PLAUSIBLE_FIT = 0.4;

    private static final int SEARCHED_BYTES = 1 << 16;
    private static final List<Separator> CANDIDATES = List.of(
            Separator.of('\t'),
            Separator.of(';'),
            Separator.of(','),
            Separator.of('|'),
            Separator.NONE,
            Separator.GAPS,
            Separator.BLANKS);
    private static final Comparator<Trial> BETTER = Comparator.comparing(
                    (Trial trial) -> trial.heading().hasTime() && trial.fit() >= PLAUSIBLE_FIT)
            .thenComparingDouble(Trial::fit)
            .thenComparingLong(Trial::roles)
            .thenComparing(trial -> trial.heading().headers().size() > 1);

    /** A separator, and the heading that it gives. */
    record Dialect(Separator separator, Heading heading) {}

    private final Block head;
    private final HeaderSense sense;
    private @Nullable Problem problem;
    private int cellsAtProblem = -1;

    DialectSniffer(Block head, HeaderSense sense) {
        this.head = head;
        this.sense = sense;
    }

    /** Returns the dialect, which has the delimiter if one is given. */
    Dialect sniff(@Nullable Character delimiter) {
        Trial best = null;
        Separator chosen = Separator.NONE;
        for (Separator separator : delimiter == null ? candidates() : List.of(Separator.of(delimiter))) {
            Trial trial = attempt(separator).orElse(null);
            // Spaces may cut a word for a time out of a longer header, where tabs fit every row.
            boolean cutLoose =
                    best != null && trial != null && chosen.delimiter() == '\t' && best.fit() == 1 && trial.fit() < 1;
            if (trial != null && !cutLoose && (best == null || BETTER.compare(trial, best) > 0)) {
                best = trial;
                chosen = separator;
            }
            if (best != null
                    && best.fit() == 1
                    && best.roles() > 1
                    && best.heading().hasTime()) {
                break;
            }
        }
        if (problem != null && (best == null || !best.heading().hasTime())) {
            throw problem;
        }
        if (best == null) {
            throw head.last
                    ? Table.empty()
                    : new Problem("there is no complete row in the first 2 MB. Look for missing line ends.");
        }
        return new Dialect(chosen, best.heading());
    }

    private Optional<Trial> attempt(Separator separator) {
        var finder = new HeadingFinder(sense, separator);
        var rows = new TextRows(separator);
        rows.start(head.bytes, head.length, head.last);
        try {
            int number = 1;
            while (rows.nextRow() && finder.add(rows, number)) {
                number++;
            }
        } catch (Problem e) {
            // The separator that got furthest into the row has the problem that is worth telling.
            if (rows.count() > cellsAtProblem) {
                cellsAtProblem = rows.count();
                problem = e;
            }
        }
        return finder.find();
    }

    /** A delimiter that does not occur would find just what {@link Separator#NONE} does. */
    private List<Separator> candidates() {
        var start = new String(head.bytes, 0, Math.min(head.length, SEARCHED_BYTES), ISO_8859_1);
        return CANDIDATES.stream()
                .filter(separator ->
                        separator.aligned() || separator.isNone() || start.indexOf(separator.delimiter()) >= 0)
                .toList();
    }
}
