package dev.npi.io.internal.meaning;

import static dev.npi.io.Role.END;
import static dev.npi.io.Role.MODE;
import static dev.npi.io.Role.START;
import static dev.npi.io.Role.STATUS;

import dev.npi.io.Role;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Option;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the column that tells one unit from another. */
public final class UnitIds {
    private static final Set<String> UNITS = Lexicon.HEADERS.words("units-of-study");
    private static final Set<String> INDIVIDUALS = Lexicon.HEADERS.words("individuals");
    private static final Set<String> ID_WORDS = Lexicon.HEADERS.words("id-words");
    private static final Set<String> CLUSTERS = Lexicon.HEADERS.words("clusters");

    private UnitIds() {}

    /** Returns the column of the units' ids, or -1 if there is none or a row stands for many units. */
    public static int column(Evidence evidence) {
        Columns columns = evidence.columns();
        if (columns.has(Role.COUNT) || columns.areTallies() || columns.has(Option.ID)) {
            return -1;
        }
        return Ranking.of(columns.spare(), column -> weight(evidence, column)).columns().stream()
                .findFirst()
                .orElse(-1);
    }

    /** Returns the columns within whose values an id need only be unique: those of samples, and other parts of the id. */
    public static int[] scope(Evidence evidence, int id) {
        IntStream parts = evidence.columns()
                .spare()
                .filter(column -> column != id
                        && namesUnit(evidence.header(column))
                        && evidence.header(column).hasWord(ID_WORDS))
                .filter(column ->
                        evidence.values(column).distinct() < evidence.values(id).distinct());
        return IntStream.concat(evidence.columns().parting(), parts).toArray();
    }

    /** Says whether a header names the id of a patient, a device or the like. */
    public static boolean namesUnit(Header header) {
        String what = header.without(ID_WORDS);
        return what.isEmpty()
                ? header.words().contains("id")
                : what.length() > 1
                        && (UNITS.contains(what)
                                || (what.endsWith("id") && UNITS.contains(what.substring(0, what.length() - 2))));
    }

    /** Says whether the rows have ids, or many of them say the same, which a table of counts would have put in one. */
    public static boolean hasRowForEachUnit(Evidence evidence) {
        return evidence.columns().has(Option.ID)
                || column(evidence) >= 0
                || shareDistinct(evidence, IntStream.empty()) < 0.7;
    }

    /** Returns the share of the rows that differ from all before them in their times, outcome, sample or some other columns. */
    public static double shareDistinct(Evidence evidence, IntStream others) {
        Columns columns = evidence.columns();
        int[] telling = Stream.of(columns.times(), columns.of(START, END, STATUS, MODE), columns.parting(), others)
                .flatMapToInt(some -> some)
                .toArray();
        Set<List<String>> seen = new HashSet<>();
        return Profile.share(
                IntStream.range(0, evidence.sample().size()),
                row -> seen.add(evidence.codes(row, IntStream.of(telling))));
    }

    private static int weight(Evidence evidence, int column) {
        Header header = evidence.header(column);
        boolean saysId = header.hasWord(ID_WORDS) || header.key().endsWith("id");
        boolean named = namesUnit(header);
        if (!named && !(header.words().contains("id") && !header.hasWord(CLUSTERS))) {
            return 0;
        }
        Profile values = evidence.values(column);
        if (named && saysId) {
            // The id of a whole study is unique where those of its sites are not.
            return values.varies() ? header.key().equals("usubjid") ? 4 : 3 : 0;
        }
        if (!named) {
            return values.distinct() > 2 && 5 * values.distinct() >= values.filled() ? 1 : 0;
        }
        // "Unit" and "machine" may also head a unit of time, a model or a rig, which have few values.
        boolean many = values.distinct() > Profile.FEW_VALUES
                || (header.hasWord(INDIVIDUALS) && !(values.isWhole() && values.max() == 1));
        return values.distinct() > 1 && (many || holdsHistories(evidence, values)) ? 2 : 0;
    }

    /** Says whether the rows of each value stand together, with their times rising or with no censoring but the last. */
    private static boolean holdsHistories(Evidence evidence, Profile ids) {
        int time = evidence.columns().of(Role.TIME);
        int deciding = evidence.columns().deciding();
        int[] followed = ids.rows()
                .filter(row -> row + 1 < ids.size() && ids.code(row).equals(ids.code(row + 1)))
                .toArray();
        if (time < 0 || ids.size() - followed.length > ids.distinct()) {
            return false;
        }
        Profile times = evidence.values(time);
        return Arrays.stream(followed).allMatch(row -> times.number(row) < times.number(row + 1))
                || (deciding >= 0
                        && Arrays.stream(followed)
                                .mapToObj(evidence.values(deciding)::code)
                                .distinct()
                                .noneMatch(code -> CensoringRule.seemsCensored(evidence, deciding, code)));
    }
}
