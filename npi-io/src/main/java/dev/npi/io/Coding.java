package dev.npi.io;

import dev.npi.core.spi.Words;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** What each {@link Outcome} of one source means: censored, or failed by which mode. */
final class Coding {
    private final Plan plan;
    private final Scan scan;
    private final boolean hasStatus;
    private final boolean hasMode;
    private final List<Outcome> outcomes;
    /** The first spelling of each code in the deciding column. */
    private final Map<String, String> values = new LinkedHashMap<>();

    private final Set<String> censored;
    private final boolean blankModeIsCensored;
    /** The modes written on censored rows, which say nothing beside a failed status. */
    private final Set<String> modesOfCensored = new HashSet<>();

    Coding(Plan plan, Scan scan) {
        this.plan = plan;
        this.scan = scan;
        hasStatus = plan.columns().has(Role.STATUS);
        hasMode = plan.columns().has(Role.MODE)
                && plan.columns().of(Role.MODE) != plan.columns().of(Role.STATUS);
        outcomes = scan.outcomes();
        for (Outcome outcome : outcomes) {
            checkRightCensored(outcome);
            if (!(outcome.openEnded && Labels.isMissing(deciding(outcome)))) {
                values.putIfAbsent(Labels.code(deciding(outcome)), deciding(outcome));
            }
        }
        boolean openEnds = outcomes.stream().anyMatch(outcome -> outcome.openEnded);
        censored = new CensoringRule(plan, values, openEnds).censoredCodes();
        blankModeIsCensored = hasMode && !hasStatus && censored.isEmpty() && !openEnds && !plan.settings().uncensored;
        if (!openEnds) {
            checkNoHiddenStatus();
        }
        outcomes.stream().filter(this::isCensored).forEach(outcome -> modesOfCensored.add(Labels.code(outcome.mode)));
        outcomes.forEach(this::checkConsistent);
    }

    /** Returns the values of the deciding column. */
    Collection<String> values() {
        return values.values();
    }

    List<String> censoredValues() {
        return values.entrySet().stream()
                .filter(value -> censored.contains(value.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    boolean isCensored(Outcome outcome) {
        return outcome.openEnded
                || censored.contains(Labels.code(deciding(outcome)))
                || (blankModeIsCensored && outcome.mode.isEmpty());
    }

    /** Returns the mode of a failed outcome as written, or nothing if the file gives none. */
    Optional<String> mode(Outcome outcome) {
        String mode = hasMode ? outcome.mode : outcome.status;
        // Where 0 or false is the one sign of failure, it is no name for a mode.
        boolean mereSign =
                !hasMode && values.size() - censored.size() == 1 && Vocabulary.suggestsCensored(Labels.code(mode));
        return Labels.isMissing(mode) || mereSign ? Optional.empty() : Optional.of(mode);
    }

    List<String> notes() {
        long blank = outcomes.stream()
                .filter(outcome ->
                        hasMode && Labels.isMissing(outcome.mode) && (blankModeIsCensored || !isCensored(outcome)))
                .mapToLong(outcome -> outcome.units)
                .sum();
        if (blank == 0) {
            return List.of();
        }
        return List.of(
                blankModeIsCensored
                        ? "A blank mode is read as censored (" + Words.count(blank, "unit")
                                + "), as nothing else marks censoring."
                        : "A failure with a blank mode has the mode \"unspecified\" (" + Words.count(blank, "unit")
                                + ").");
    }

    private String deciding(Outcome outcome) {
        return hasStatus ? outcome.status : outcome.mode;
    }

    private void checkRightCensored(Outcome outcome) {
        Settings settings = plan.settings();
        String value = deciding(outcome);
        boolean namedFailure = Labels.among(value, settings.failed) || (!hasStatus && settings.uncensored);
        if (Vocabulary.isLeftOrInterval(Labels.code(value)) && !namedFailure) {
            String problem =
                    Problem.quote(value) + " means left or interval censoring. Only right censoring is supported."
                            + " If it is a failure mode, list it in --failed.";
            throw scan.refusal(
                    outcome.firstSeen, new Problem(plan.columns().of(hasStatus ? Role.STATUS : Role.MODE), problem));
        }
    }

    private void checkConsistent(Outcome outcome) {
        String value = deciding(outcome);
        if (outcome.openEnded && !Labels.isMissing(value) && !censored.contains(Labels.code(value))) {
            throw scan.refusal(
                    outcome.firstSeen,
                    new Problem("the time or the missing end says censored, which contradicts " + Problem.quote(value)
                            + ". Correct one of them."));
        }
        if (hasStatus && hasMode && !Labels.isMissing(outcome.mode) && !modeSuitsStatus(outcome)) {
            throw scan.refusal(
                    outcome.firstSeen,
                    new Problem("the status " + Problem.quote(outcome.status) + " says "
                            + (isCensored(outcome) ? "censored" : "failed") + ", which contradicts the mode "
                            + Problem.quote(outcome.mode)
                            + ". Correct one of them, or leave a column out with --ignore."));
        }
    }

    private boolean modeSuitsStatus(Outcome outcome) {
        String mode = Labels.code(outcome.mode);
        if (isCensored(outcome)) {
            return Vocabulary.saysCensored(mode)
                    || Vocabulary.suggestsCensored(mode)
                    || mode.equals(Labels.code(outcome.status));
        }
        if (Vocabulary.suggestsCensored(mode)) {
            // Beside the plain word "failed", a mode may well be called 0 or "right".
            return Labels.code(outcome.status).equals("failed") && !modesOfCensored.contains(mode) && !mode.equals("-");
        }
        return !Vocabulary.saysCensored(mode);
    }

    /** With no status or mode, all units count as failed. That is too easily wrong if some column looks like a status. */
    private void checkNoHiddenStatus() {
        int[] columns = plan.columns().possibleStatuses();
        for (int i = 0; i < columns.length; i++) {
            Set<String> seen = new TreeSet<>();
            for (RowCollector collector : scan.collectors()) {
                collector.watchedValues(i).stream()
                        .map(Labels::fold)
                        .filter(value -> !value.isEmpty())
                        .forEach(seen::add);
            }
            if (!seen.isEmpty() && seen.size() <= RowCollector.FEW_VALUES) {
                throw new Problem(
                        columns[i],
                        "holds only " + Problem.quoteAll(seen) + ", so it may say which units are censored."
                                + " Name it with --status, and --censored if need be, or give --uncensored.");
            }
        }
    }
}
