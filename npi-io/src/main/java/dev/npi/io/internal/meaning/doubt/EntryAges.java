package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.ENTRY;
import static dev.npi.io.Role.LOWER;

import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Header;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Stem;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A further column of ages, never above the time, may say when watching began. Ignoring that makes lives look long. */
final class EntryAges extends Doubt {
    private static final Set<String> STEMS = Lexicon.HEADERS.words("entry-stems");
    private static final Pattern ENOUGH_ALONE = Pattern.compile("ent(ry|er)|trunc|left|begin|from|start");
    /** Published data have the odd row that is wrong. */
    private static final double NEARLY_ALL = 0.98;

    /** The column of the ages that an entry cannot exceed, or -1. */
    private final int end;

    EntryAges(Evidence evidence) {
        super(evidence);
        end = time < 0 ? columns.of(LOWER) : time;
    }

    @Override
    public Optional<Problem> weigh() {
        // The headers that are known whole are checked in every row.
        IntStream suspects = columns.spareValues()
                .filter(column -> !evidence.header(column).namesEntry()
                        && !evidence.header(column).namesIntervalEnd()
                        && !evidence.header(column).namesRightTruncation());
        return end < 0 ? Optional.empty() : firstOf(suspects.filter(this::namesEntry), this::weigh);
    }

    private boolean namesEntry(int column) {
        Header header = evidence.header(column);
        String stem = header.stem().text();
        String bare = stem.replaceFirst("^age|age$", "");
        boolean timed = header.stem().saysTime() || !bare.equals(stem);
        if (!timed) {
            return (STEMS.contains(stem) || header.hasWord(STEMS))
                    && ENOUGH_ALONE.matcher(stem).find();
        }
        return STEMS.contains(bare)
                || header.key().matches("(t|time|age)in")
                || header.words().stream().anyMatch(word -> word.length() > 1 && STEMS.contains(word));
    }

    private Optional<Problem> weigh(int column) {
        Profile ages = evidence.values(column);
        Profile times = evidence.values(end);
        if (!ages.isNumeric() || ages.max() <= 0 || ages.repeats(times)) {
            return Optional.empty();
        }
        if (evidence.header(column).key().contains("trunc")) {
            throw new Problem(
                    column,
                    "it suggests truncation. If it is the age at which watching began (delayed entry), use {}. Right truncation is not supported. If it means something else, use {}.",
                    evidence.use(ENTRY, column),
                    evidence.ignore(column));
        }
        long below =
                ages.rows().filter(row -> ages.number(row) <= times.number(row)).count();
        // An age in years is below most times in days, and is no more than a covariate.
        boolean sameKind = evidence.header(column).key().contains("age")
                ? evidence.header(end).key().contains("age")
                : evidence.header(column).stem().saysTime();
        boolean otherScale =
                !sameKind && 3 * ages.max() < times.max() && ages.numbers().noneMatch(age -> age == 0);
        boolean endpoint = !candidates.statusesOf(column, Stem::isSharedBy).isEmpty();
        return columns.has(ENTRY) || below < NEARLY_ALL * ages.filled() || otherScale || endpoint
                ? Optional.empty()
                : warning(
                        column,
                        "it is never above the time, so it may be the age at which watching began. If so, use {}, as lives look too long without such delayed entry. If it means something else, use {}.",
                        evidence.use(ENTRY, column),
                        evidence.ignore(column));
    }
}
