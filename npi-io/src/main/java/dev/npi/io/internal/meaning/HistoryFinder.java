package dev.npi.io.internal.meaning;

import static dev.npi.io.Role.CENSORED_TIME;
import static dev.npi.io.Role.END;
import static dev.npi.io.Role.ENTRY;
import static dev.npi.io.Role.LOWER;
import static dev.npi.io.Role.STATUS;
import static dev.npi.io.Role.TIME;
import static dev.npi.io.Role.UPPER;
import static dev.npi.io.Role.WITHDRAWN;

import dev.npi.io.Role;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import java.util.Set;
import java.util.stream.IntStream;

/** Recognises the two ends of inspection intervals, and entry ages, where the headers leave no doubt. */
public final class HistoryFinder {
    private static final Set<String> END_WORDS = Set.of("lower", "upper", "left", "right", "bound", "limit");
    private static final Set<String> SURE_ENTRIES = Lexicon.HEADERS.words("sure-entries");
    private static final Set<String> EXITS = Lexicon.HEADERS.words("exits");

    private final Evidence evidence;
    private final Columns columns;

    HistoryFinder(Evidence evidence) {
        this.evidence = evidence;
        columns = evidence.columns();
    }

    void find() {
        if (columns.areTallies() || columns.of(END, CENSORED_TIME).findAny().isPresent()) {
            return;
        }
        if (!columns.has(LOWER)
                && !columns.has(Option.ID)
                && !columns.has(WITHDRAWN)
                && !evidence.settings().has(TIME)) {
            findEnds("lower", "upper");
            if (!columns.has(LOWER) && statusTellsOfInspections()) {
                findEnds("left", "right");
            }
        }
        findEntry();
        int exit = exitBehindTime(evidence);
        if (exit < 0 || evidence.guessed(TIME) < 0) {
            return;
        }
        Profile entries = evidence.values(columns.of(ENTRY));
        Profile times = evidence.values(columns.of(TIME));
        if (entries.rows().anyMatch(row -> times.number(row) <= entries.number(row) && entries.number(row) > 0)) {
            columns.notes.add(Message.of(
                    "{} is only the time since entry, so the ages are read from {}.",
                    evidence.quoted(columns.of(TIME)),
                    evidence.quoted(exit)));
            columns.byRole.put(TIME, exit);
        } else {
            columns.guesses.add(new Problem(
                            exit,
                            "it is the entry plus the time, so the time may be counted from the entry, but is read as an age.")
                    .offer(evidence.use(TIME, exit), "If this column has the ages")
                    .offer(evidence.ignore(exit), "If not"));
        }
    }

    /** Returns the column that is the entry plus the time, or -1. */
    public static int exitBehindTime(Evidence evidence) {
        Columns columns = evidence.columns();
        if (!columns.has(ENTRY) || !columns.has(TIME)) {
            return -1;
        }
        Profile entries = evidence.values(columns.of(ENTRY));
        Profile times = evidence.values(columns.of(TIME));
        return !(entries.max() > 0)
                ? -1
                : only(columns.spare().filter(column -> Relations.isSum(evidence.values(column), entries, times)));
    }

    /** Beside a time of its own, such a pair is more likely the limits of something else. */
    private void findEnds(String lowerWord, String upperWord) {
        int lower = end(lowerWord);
        int upper = end(upperWord);
        int time = columns.of(TIME);
        if (lower < 0 || upper < 0 || lower == upper || (time >= 0 && time != lower && time != upper)) {
            return;
        }
        Header header = evidence.header(lower);
        String rest = header.without(END_WORDS);
        boolean ofTime = rest.matches("|age|interval")
                || new Header(rest).names(TIME)
                || header.unit().isPresent();
        if (rest.equals(evidence.header(upper).without(END_WORDS))
                && !columns.rivals.containsKey(TIME)
                && (ofTime || statusTellsOfInspections())) {
            columns.byRole.remove(TIME);
            columns.byRole.put(LOWER, lower);
            columns.byRole.put(UPPER, upper);
        }
    }

    private int end(String word) {
        return only(IntStream.concat(columns.spare(), columns.of(new Role[] {TIME}))
                .filter(column -> evidence.header(column).words().contains(word)));
    }

    private boolean statusTellsOfInspections() {
        return columns.has(STATUS)
                && evidence.values(columns.of(STATUS)).values().keySet().stream()
                        .anyMatch(Vocabulary::isLeftOrInterval);
    }

    /** A "start" is an age beside a "stop". Beside a "time" it may as well be a day of the calendar. */
    private void findEntry() {
        int exit = columns.has(TIME) || columns.has(LOWER) || columns.rivals.containsKey(TIME)
                ? columns.of(TIME)
                : only(columns.spare().filter(this::namesExit).filter(this::holdsAges));
        boolean paired = exit >= 0 && namesExit(exit);
        int entry = columns.has(ENTRY)
                ? columns.of(ENTRY)
                : only(columns.spare()
                        .filter(column -> SURE_ENTRIES.contains(bare(column))
                                || (paired && bare(column).equals("start")))
                        .filter(column -> !saysAge(column) || (exit >= 0 && saysAge(exit)))
                        .filter(column -> holdsAges(column) && !mayBeNumberOrFlag(column)));
        if (entry >= 0 && (exit >= 0 || columns.has(LOWER))) {
            columns.byRole.put(ENTRY, entry);
            if (exit >= 0) {
                columns.byRole.put(TIME, exit);
            }
        }
    }

    /** A patient's age at entry is a covariate, unless the time is an age too. */
    private boolean saysAge(int column) {
        return bare(column).contains("age");
    }

    /** An "entry" may number the rows, and a "truncation" may only say yes or no. */
    private boolean mayBeNumberOrFlag(int column) {
        Profile values = evidence.values(column);
        return bare(column).equals("entry")
                ? values.size() > 2 && values.countsUp()
                : evidence.header(column).key().endsWith("truncation") && values.isWhole() && values.max() == 1;
    }

    private boolean namesExit(int column) {
        return EXITS.contains(bare(column));
    }

    private String bare(int column) {
        return evidence.header(column).without(Header.UNITS);
    }

    /** A column of nothing but zeros and blanks tells of no delay, and need not be complete. */
    private boolean holdsAges(int column) {
        Profile ages = evidence.values(column);
        return ages.isNumeric()
                && !ages.holdsDates()
                && (ages.max() > 0 || ages.numbers().filter(age -> age == 0).count() == ages.size());
    }

    private static int only(IntStream candidates) {
        int[] found = candidates.toArray();
        return found.length == 1 ? found[0] : -1;
    }
}
