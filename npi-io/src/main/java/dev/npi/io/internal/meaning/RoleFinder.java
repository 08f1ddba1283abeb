package dev.npi.io.internal.meaning;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.END;
import static dev.npi.io.Role.FAILURES;
import static dev.npi.io.Role.GROUP;
import static dev.npi.io.Role.MODE;
import static dev.npi.io.Role.STATUS;
import static dev.npi.io.Role.SURVIVORS;
import static dev.npi.io.Role.TIME;
import static dev.npi.io.Role.WITHDRAWN;

import com.google.common.base.CharMatcher;
import dev.npi.io.Role;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.meaning.Header.Match;
import java.util.Comparator;
import java.util.List;

/** Gives the columns their roles. What it cannot settle it leaves open, for a doubt to explain. */
public final class RoleFinder {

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
            Chart.find(evidence);
            return;
        }
        if (settings.has(Option.ENDPOINT)) {
            recognise(COUNT);
            findGroup();
            return;
        }
        var tallies = new TallyFinder(evidence);
        findTime();
        tallies.find();
        findOutcome();
        findGroup();
        if (lacksTime()) {
            findUnusualTime();
        }
        if (!new RunningTotals(evidence).find() && columns.has(SURVIVORS) && columns.has(TIME)) {
            tallies.findBesideSurvivors();
        }
        new HistoryFinder(evidence).find();
        tallies.findCount();
        named.checkLayout();
        named.checkCompanions();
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
            // A unit with an id is one unit.
            (columns.has(Option.ID) ? List.of(STATUS) : List.of(STATUS, COUNT, WITHDRAWN)).forEach(this::recognise);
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

    private boolean lacksTime() {
        return !columns.has(TIME) && !columns.has(END) && !columns.has(Role.LOWER);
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
