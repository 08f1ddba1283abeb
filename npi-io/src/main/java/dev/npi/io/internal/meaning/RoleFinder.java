package dev.npi.io.internal.meaning;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.FAILURES;
import static dev.npi.io.Role.GROUP;
import static dev.npi.io.Role.MODE;
import static dev.npi.io.Role.START;
import static dev.npi.io.Role.STATUS;
import static dev.npi.io.Role.SURVIVORS;
import static dev.npi.io.Role.TIME;
import static dev.npi.io.Role.WITHDRAWN;

import com.google.common.base.CharMatcher;
import dev.npi.io.Role;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.meaning.Header.Match;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Gives the columns their roles. What it cannot settle it leaves open, for a doubt to explain. */
public final class RoleFinder {
    private static final Set<String> SHIPMENTS = Lexicon.HEADERS.words("shipments");

    private final Evidence evidence;
    private final Settings settings;
    private final Columns columns;
    private final Candidates candidates;

    public RoleFinder(Evidence evidence) {
        this.evidence = evidence;
        settings = evidence.settings();
        columns = evidence.columns();
        candidates = evidence.candidates();
    }

    /** Fills in the columns of the evidence. It refuses only settings that do not fit the table or each other. */
    public void find() {
        var named = new NamedColumns(evidence);
        named.find();
        if (settings.has(Option.NEVADA)) {
            findGroup();
            findChart();
            return;
        }
        if (!settings.has(Option.ENDPOINT)) {
            findTime();
            new TallyFinder(evidence).find();
            findOutcome();
        } else {
            recognise(COUNT);
        }
        findGroup();
        if (lacksTime() && !settings.has(Option.ENDPOINT)) {
            findUnusualTime();
        }
        if (columns.has(SURVIVORS) && columns.has(TIME)) {
            new TallyFinder(evidence).findBesideSurvivors();
        }
        if (!settings.has(Option.ENDPOINT)) {
            new HistoryFinder(evidence).find();
        }
        named.checkLayout();
    }

    private void findTime() {
        if (!lacksTime()) {
            return;
        }
        if (columns.has(STATUS)) {
            takeIfOnly(TIME, candidates.timesOf(columns.of(STATUS), Stem::isSharedBy));
        }
        recognise(TIME);
    }

    private void findOutcome() {
        if (!columns.areTallies()) {
            findOwnStatus();
            List.of(STATUS, COUNT, WITHDRAWN).forEach(this::recognise);
        }
        if (!columns.has(SURVIVORS)
                && (!settings.has(Option.NO_MODES) || !(columns.has(STATUS) || columns.has(FAILURES)))) {
            recognise(MODE);
        } else {
            columns.byRole.remove(MODE);
        }
        if (!columns.areTallies()
                && columns.deciding() < 0
                && columns.rivals.isEmpty()
                && !settings.has(Option.UNCENSORED)) {
            takeIfOnly(
                    STATUS,
                    columns.spareValues()
                            .filter(candidates::isOutrightStatus)
                            .boxed()
                            .toList());
        }
    }

    private void findOwnStatus() {
        if (columns.has(TIME) && !settings.has(Option.UNCENSORED)) {
            takeIfOnly(STATUS, candidates.statusesOf(columns.of(TIME), Stem::isSharedBy));
        }
    }

    private void findGroup() {
        if (!settings.has(Option.NO_GROUPS)) {
            recognise(GROUP);
        } else {
            columns.pooled.addAll(columns.has(GROUP) ? List.of(columns.byRole.remove(GROUP)) : bestNamed(GROUP));
        }
    }

    /** Takes the only column, or the only one that could be the time and says so in words of its own. */
    private void findUnusualTime() {
        if (columns.size() == 1
                && columns.byRole.isEmpty()
                && CharMatcher.anyOf(",;|\t").matchesNoneOf(evidence.name(0))) {
            columns.byRole.put(TIME, 0);
        } else if (!columns.rivals.containsKey(TIME)) {
            takeIfOnly(TIME, candidates.evidentTimes());
            if (columns.has(TIME) && !columns.areTallies() && columns.deciding() < 0 && columns.rivals.isEmpty()) {
                findOwnStatus();
            }
        }
    }

    /** A chart has its periods, then their sizes, then returns. Totals and remarks are none of these. */
    private void findChart() {
        int[] rest = columns.spare().toArray();
        if (!columns.has(COUNT) && rest.length > 2) {
            columns.byRole.put(
                    COUNT,
                    Arrays.stream(rest)
                            .limit(3)
                            .filter(this::holdsShipments)
                            .findFirst()
                            .orElse(rest[1]));
        }
        int size = columns.of(COUNT);
        columns.period = columns.free()
                .filter(column -> column < size && !columns.pooled.contains(column))
                // A column that selects one of several charts has one value in all the rows that are read.
                .filter(column -> !columns.isUsed(column)
                        || evidence.values(column).varies()
                        || evidence.sample().size() == 1)
                .min()
                .orElse(-1);
        if (columns.period >= 0) {
            columns.otherUses.put(columns.period, "period");
        }
        columns.spare()
                .filter(column -> size >= 0
                        && column > size
                        && !evidence.header(column).key().matches("(grand)?(total|sum).*"))
                .filter(this::mayHoldReturns)
                .forEach(columns.returns::add);
        columns.returns.forEach(column -> columns.otherUses.put(column, "returns"));
        if (columns.returns.isEmpty()) {
            throw new Problem(
                    "a warranty chart needs a column of periods, one of units shipped, and then one of returns for each later period. Add them, or leave out {}.",
                    Option.NEVADA);
        }
    }

    private boolean mayHoldReturns(int column) {
        Profile values = evidence.values(column);
        return values.filled() == 0
                ? !evidence.name(column).isEmpty()
                : values.numbers().findAny().isPresent();
    }

    private boolean holdsShipments(int column) {
        Header header = evidence.header(column);
        Profile values = evidence.values(column);
        return (header.hasWord(SHIPMENTS) || header.names(COUNT))
                && header.unit().isEmpty()
                && values.isWhole()
                && !values.countsUp();
    }

    private boolean lacksTime() {
        return !columns.has(TIME) && !columns.has(START) && !columns.has(Role.LOWER);
    }

    private void recognise(Role role) {
        List<Integer> found = columns.has(role) ? List.of() : bestNamed(role);
        takeIfOnly(role, found);
        if (found.size() > 1) {
            columns.rivals.put(role, found);
        }
    }

    private void takeIfOnly(Role role, List<Integer> found) {
        if (found.size() == 1) {
            columns.byRole.putIfAbsent(role, found.get(0));
        }
    }

    private List<Integer> bestNamed(Role role) {
        Match best = columns.free()
                .mapToObj(column -> evidence.header(column).match(role))
                .min(Comparator.naturalOrder())
                .orElse(Match.NONE);
        return columns.free()
                .filter(column -> best != Match.NONE && evidence.header(column).match(role) == best)
                .boxed()
                .toList();
    }
}
