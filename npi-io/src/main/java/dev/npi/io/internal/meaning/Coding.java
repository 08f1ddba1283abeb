package dev.npi.io.internal.meaning;

import com.google.common.collect.Maps;
import dev.npi.core.spi.Words;
import dev.npi.io.Role;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.meaning.Outcome.Ending;
import dev.npi.io.internal.value.Labels;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** What each {@link Outcome} of one column means: censored, or failed by which mode. */
public final class Coding {
    private final Settings settings;
    private final int column;
    private final int modeColumn;
    private final boolean isStatus;
    private final List<Outcome> outcomes;
    /** The first spelling of each code in the column. */
    private final Map<String, String> values = new LinkedHashMap<>();

    private final Set<String> censored;
    private final boolean openEnds;
    private final boolean blankModeIsCensored;
    /** The modes written on censored rows, which say nothing beside a failed status. */
    private final Set<String> modesOfCensored = new HashSet<>();

    /**
     * Settles the coding, or refuses if it is unclear or a row contradicts itself.
     *
     * @param column the deciding column, or -1
     * @param outcomes all its outcomes, in order of first sight
     */
    public Coding(Evidence evidence, int column, List<Outcome> outcomes) {
        this.column = column;
        this.outcomes = outcomes;
        settings = evidence.settings();
        isStatus = evidence.columns().isStatus(column);
        int mode = evidence.columns().of(Role.MODE);
        modeColumn = isStatus && mode == column ? -1 : mode;
        for (Outcome outcome : outcomes) {
            if (outcome.ending != Ending.FAILED
                    && (outcome.ending == Ending.STATED || !Labels.isMissing(outcome.label))) {
                checkRightCensored(outcome);
                values.putIfAbsent(Labels.code(outcome.label), outcome.label);
            }
        }
        openEnds = outcomes.stream().anyMatch(outcome -> outcome.ending == Ending.OPEN);
        checkSettings(evidence.columns());
        censored = new CensoringRule(evidence, column, values).censoredCodes();
        blankModeIsCensored =
                modeColumn >= 0 && !isStatus && censored.isEmpty() && !openEnds && !settings.has(Option.UNCENSORED);
        outcomes.stream().filter(this::isCensored).forEach(outcome -> modesOfCensored.add(Labels.code(outcome.mode)));
        outcomes.forEach(this::checkConsistent);
    }

    /**
     * Refuses a list of which no row has any value, and returns a note on one that is partly so. A mistyped value would
     * otherwise turn censored units into failures, or the other way round.
     */
    public static List<Message> checkListed(Settings settings, Collection<String> seen) {
        List<Message> notes = new ArrayList<>();
        for (Option option : List.of(Option.CENSORED, Option.FAILED)) {
            List<String> absent = settings.values(option).stream()
                    .filter(value -> seen.stream().noneMatch(label -> Labels.among(label, List.of(value))))
                    .toList();
            if (!absent.isEmpty() && absent.equals(settings.values(option))) {
                throw new Problem(
                        "no row has the value {} that {} lists. The values are {}. If nothing is censored, say so with {}.",
                        Message.quoteAll(absent),
                        option,
                        Message.quoteAll(new TreeSet<>(seen)),
                        Option.UNCENSORED);
            } else if (!absent.isEmpty()) {
                notes.add(Message.of("No row has the value {} that {} lists.", Message.quoteAll(absent), option));
            }
        }
        return notes;
    }

    public int column() {
        return column;
    }

    public List<Outcome> outcomes() {
        return outcomes;
    }

    /** Returns the values of the deciding column. */
    public Collection<String> values() {
        return column < 0 ? List.of() : values.values();
    }

    public List<String> censoredValues() {
        return List.copyOf(Maps.filterKeys(values, censored::contains).values());
    }

    /** Returns the values of the deciding column that are taken for failures. */
    public List<String> failedValues() {
        return values().stream().filter(value -> !isCensored(value)).toList();
    }

    /** Says whether a time, or the lack of an end, marks some unit as censored. */
    public boolean hasOpenEnds() {
        return openEnds;
    }

    /** Says whether a value of the deciding column means censored. */
    public boolean isCensored(String label) {
        return censored.contains(Labels.code(label)) || (blankModeIsCensored && label.isEmpty());
    }

    public boolean isCensored(Outcome outcome) {
        return switch (outcome.ending) {
            case STATED -> isCensored(outcome.label);
            case OPEN, CUT_OFF -> true;
            case BOUNDED, FAILED -> false;
        };
    }

    /** Returns the mode of a failed outcome as written, or nothing if the file gives none. */
    public Optional<String> mode(Outcome outcome) {
        // Where 0 or false is the one sign of failure, it is no name for a mode.
        boolean mereSign = modeColumn < 0
                && values.size() - censored.size() == 1
                && Vocabulary.suggestsCensored(Labels.code(outcome.mode));
        return Labels.isMissing(outcome.mode) || mereSign ? Optional.empty() : Optional.of(outcome.mode);
    }

    public Optional<Message> note() {
        boolean asCensored = blankModeIsCensored && values.containsKey("");
        long blank = outcomes.stream()
                .filter(outcome ->
                        modeColumn >= 0 && Labels.isMissing(outcome.mode) && (asCensored || !isCensored(outcome)))
                .mapToLong(outcome -> outcome.units)
                .sum();
        String template = asCensored
                ? "A blank mode is read as censored ({}), as nothing else marks censoring."
                : "A failure with a blank mode has the mode \"unspecified\" ({}).";
        return blank == 0 ? Optional.empty() : Optional.of(Message.of(template, Words.count(blank, "unit")));
    }

    private void checkSettings(Columns columns) {
        if (settings.has(Option.UNCENSORED)
                && (openEnds
                        || columns.has(Role.SURVIVORS)
                        || values.keySet().stream().anyMatch(Vocabulary::saysCensored))) {
            throw new Problem(
                    column, "the file marks units as censored, which contradicts {}. Leave it out.", Option.UNCENSORED);
        }
        if (settings.codingIsGiven()
                && !settings.has(Option.UNCENSORED)
                && columns.endpoints().isEmpty()
                && (column < 0 || columns.areTallies())) {
            throw new Problem(
                    "there is no status or mode column for {} or {} to read. Name it with {}.",
                    Option.CENSORED,
                    Option.FAILED,
                    Role.STATUS);
        }
    }

    private void checkRightCensored(Outcome outcome) {
        boolean namedFailure =
                Labels.among(outcome.label, settings.failed()) || (!isStatus && settings.has(Option.UNCENSORED));
        if (Vocabulary.isLeftOrInterval(Labels.code(outcome.label)) && !namedFailure) {
            throw new Problem(
                            column,
                            "{} means left or interval censoring, which is read only from a {} column, with one row for each time or interval. If it is a failure mode, list it in {}.",
                            Message.quote(outcome.label),
                            Role.STATUS,
                            Option.FAILED)
                    .at(outcome.firstSeen);
        }
    }

    private void checkConsistent(Outcome outcome) {
        String label = Message.quote(outcome.label);
        Problem problem = null;
        if (outcome.ending == Ending.OPEN && !Labels.isMissing(outcome.label) && !isCensored(outcome.label)) {
            problem = new Problem(
                    "the time or the missing end says censored, which contradicts {}. Correct one of them.", label);
        } else if (outcome.ending == Ending.BOUNDED && !Labels.isMissing(outcome.label) && isCensored(outcome.label)) {
            problem = new Problem(
                    "the upper age says failed, which contradicts {}. Correct one of them: a censored unit has a blank upper age.",
                    label);
        } else if (outcome.ending == Ending.FAILED
                && modeColumn >= 0
                && Vocabulary.saysCensored(Labels.code(outcome.mode))) {
            problem = new Problem(
                    modeColumn, "the row counts failures, which contradicts the mode {}. Correct one of them.", label);
        } else if (outcome.takenAsCensored != null && outcome.takenAsCensored != isCensored(outcome.label)) {
            problem = new Problem(
                    column,
                    "the first rows do not show whether {} means censored. List the values that do with {}.",
                    label,
                    Option.CENSORED);
        } else if (isStatus && outcome.ending != Ending.CUT_OFF && modeColumn >= 0 && !modeSuitsStatus(outcome)) {
            problem = new Problem(
                    "the status {} says {}, which contradicts the mode {}. Correct one of them, or leave a column out with {}.",
                    label,
                    isCensored(outcome) ? "censored" : "failed",
                    Message.quote(outcome.mode),
                    Option.IGNORE);
        }
        if (problem != null) {
            throw problem.at(outcome.firstSeen);
        }
    }

    private boolean modeSuitsStatus(Outcome outcome) {
        String mode = Labels.code(outcome.mode);
        if (isCensored(outcome)) {
            return Labels.isNotKnown(mode)
                    || Phrases.mayMeanCensored(mode)
                    || Vocabulary.suggestsCensored(mode)
                    || mode.equals(Labels.code(outcome.label));
        }
        if (Vocabulary.suggestsCensored(mode)) {
            // Beside the plain word "failed", a mode may well be called 0 or "right".
            return Labels.code(outcome.label).equals("failed") && !modesOfCensored.contains(mode) && !mode.equals("-");
        }
        return !Vocabulary.cannotBeMode(mode);
    }
}
