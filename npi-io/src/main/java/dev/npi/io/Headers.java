package dev.npi.io;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import dev.npi.core.spi.Words;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** What the headers that people write mean. */
final class Headers {
    static final int NO_MATCH = Integer.MAX_VALUE;

    private static final int OWN_NAME = 0;
    private static final int SYNONYM = 1;
    private static final int UNIT = 2;

    private static final Pattern BRACKETED = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]|\\{[^{}]*}");
    private static final Splitter WORDS = Splitter.on(Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})"))
            .omitEmptyStrings();
    private static final Set<String> UNITS = words("""
            second seconds sec secs minute minutes min mins h hr hrs hour hours khours kilohours day days week weeks
            month months year years yrs cycle cycles kcycles kilocycles megacycles km kms kilometers kilometres miles
            kmiles revolutions revs operations actuations landings stunden tage zyklen heures jours horas""");
    private static final Set<String> FILLERS = words("""
            in of to at until number no operating running run service flight thousand thousands million millions""");
    private static final Set<String> ENDINGS = words("failure fail event death survival surv followup os");
    private static final Map<Role, Set<String>> SYNONYMS = Map.of(
            Role.TIME, words("""
                    times t duration life lifetime lifetimes lifespan ftime futime stime survtime survivaltime
                    timetofailure ttf tte timetoevent timetodeath failuretime failuretimes failtime eventtime followup
                    followuptime ostime aval runtime operatingtime timeinservice stateendtime timetofors timefailed
                    ageatfailure mileage distance zeit dauer lebensdauer temps durée tiempo"""),
            Role.STATUS, words("""
                    state event failed failure fail fstatus fustat dead death died delta eventindicator eventobserved
                    eventstatus failureindicator failurestatus vitalstatus statefors fors isfailed suspended cens cnsr
                    zustand statut estado"""),
            Role.MODE, words("""
                    cause risk outcome reason failurecause causeoffailure causeofdeath failuretype failurecode
                    failurereason failmode modeoffailure eventtype rootcause ursache ausfallursache causa"""),
            Role.COUNT, words("""
                    counts qty quantity frequency freq n numberinstate numberofunits numunits nunits unitcount anzahl
                    quantité cantidad"""),
            Role.GROUP,
                    words("groups grp sample arm treatment trt cohort treatmentgroup treatmentarm gruppe groupe grupo"),
            Role.WITHDRAWN, words("removed withdrawals removals numberwithdrawn numberremoved"));
    private static final Set<String> IDENTIFIERS = words("""
            id unit item serial serialnumber serialno sn subject subjid usubjid patient specimen row rows rowname
            rownames index obs no nr unnamed0""");
    private static final Set<String> PERHAPS_COUNTS = words("weight weights number num units cases replicates");
    private static final Set<String> ENTRIES = words("""
            entry entrytime tstart start starttime timestart truncation truncationtime truntime lefttruncation""");
    private static final Set<String> INTERVALS = words("""
            time2 left lower upper lastinspected lastinspection intervalstart intervalend timelower timeupper lefttime
            righttime timeleft timeright""");

    private Headers() {}

    static Set<String> words(String text) {
        return ImmutableSet.copyOf(
                Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().split(text));
    }

    /** Returns how well a header names a role: the lower the better, or {@link #NO_MATCH}. */
    static int rank(String header, Role role) {
        List<String> words = split(header);
        String key = String.join("", words);
        Set<String> synonyms = SYNONYMS.get(role);
        if (synonyms == null) {
            return NO_MATCH;
        }
        if (key.equals(Words.constant(role)) || (role == Role.MODE && key.equals("failuremode"))) {
            return OWN_NAME;
        }
        if (synonyms.contains(key) || (role == Role.STATUS && key.contains("censor") && !isTimeOrDate(words))) {
            return SYNONYM;
        }
        return role == Role.TIME ? rankWithUnit(words, synonyms) : NO_MATCH;
    }

    /** Says whether a header is the one that an option names, give or take case, spacing and a bracketed unit. */
    static boolean resembles(String header, String wanted) {
        return Labels.fold(header).equals(Labels.fold(wanted))
                || (!key(wanted).isEmpty() && key(header).equals(key(wanted)));
    }

    static boolean isIdentifier(String header) {
        List<String> words = split(header);
        return header.equals("#") || IDENTIFIERS.contains(key(header)) || words.contains("id");
    }

    static boolean suggestsCounts(String header) {
        return PERHAPS_COUNTS.contains(key(header));
    }

    static boolean suggestsDelayedEntry(String header) {
        return ENTRIES.contains(key(header));
    }

    static boolean suggestsIntervals(String header) {
        return INTERVALS.contains(
                split(header).stream().filter(word -> !UNITS.contains(word)).collect(joining()));
    }

    static String key(String header) {
        return String.join("", split(header));
    }

    private static boolean isTimeOrDate(List<String> words) {
        return words.stream().anyMatch(word -> word.equals("time") || word.equals("date") || UNITS.contains(word));
    }

    /** Ranks "time in hours", "days to failure" and plain "cycles". */
    private static int rankWithUnit(List<String> words, Set<String> synonyms) {
        if (words.stream().noneMatch(UNITS::contains)) {
            return UNITS.contains(String.join("", words)) ? UNIT : NO_MATCH;
        }
        List<String> rest = words.stream().filter(word -> !UNITS.contains(word)).toList();
        String core = rest.stream().filter(word -> !FILLERS.contains(word)).collect(joining());
        if (core.isEmpty()) {
            return UNIT;
        }
        return core.equals("time") || synonyms.contains(core) || ENDINGS.contains(core) ? SYNONYM : NO_MATCH;
    }

    private static List<String> split(String header) {
        // No header is this long, and a title may be far longer.
        String bare = header.length() > 200 ? "" : BRACKETED.matcher(header).replaceAll(" ");
        return WORDS.splitToStream(bare).map(Labels::fold).toList();
    }
}
