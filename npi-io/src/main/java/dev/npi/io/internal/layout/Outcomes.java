package dev.npi.io.internal.layout;

import static java.util.Objects.requireNonNull;

import dev.npi.io.internal.Limits;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.meaning.CensoringRule;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.meaning.Outcome.Ending;
import dev.npi.io.internal.meaning.Vocabulary;
import dev.npi.io.internal.table.CellMap;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.value.Labels;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;

/** The outcomes that one thread has seen in a status column, or else a mode column. */
final class Outcomes {
    /** There may be several spellings of each mode, but not so many that the limit on modes can still hold. */
    private static final int MOST = 3 * Limits.MODES;

    private final Evidence evidence;
    private final Settings settings;
    private final RowValues values;
    private final int labelColumn;
    private final int modeColumn;
    private final boolean isStatus;
    private final CellMap<Outcome> stated;
    private final Map<Ending, CellMap<Outcome>> byEnding = new EnumMap<>(Ending.class);
    private int count;
    private long position;

    /** Either column may be -1, and they may be the same. */
    Outcomes(Plan plan, RowValues values, int labelColumn, int modeColumn) {
        this.values = values;
        this.labelColumn = labelColumn;
        this.modeColumn = modeColumn == labelColumn ? -1 : modeColumn;
        evidence = plan.evidence();
        settings = plan.settings();
        isStatus = plan.columns().isStatus(labelColumn);
        for (Ending ending : Ending.values()) {
            byEnding.put(ending, new CellMap<>(row -> first(row, ending), labelColumn, this.modeColumn));
        }
        stated = requireNonNull(byEnding.get(Ending.STATED));
    }

    /** Returns the outcome of a row. A missing label is refused, unless the outcome is to be incomplete. */
    Outcome of(Row row, long position, Ending ending) {
        this.position = position;
        Outcome outcome = (ending == Ending.STATED ? stated : requireNonNull(byEnding.get(ending))).get(row);
        if (outcome.incomplete) {
            values.gapColumn = labelColumn;
        }
        return outcome;
    }

    /** Says whether an outcome means censored, for a layout that must know at once. The coding checks it later. */
    boolean seemsCensored(Outcome outcome) {
        if (outcome.takenAsCensored == null) {
            outcome.takenAsCensored = CensoringRule.seemsCensored(evidence, labelColumn, outcome.label);
        }
        return outcome.takenAsCensored;
    }

    boolean isBlankMode(Row row) {
        return !isStatus && values.isBlank(row, labelColumn);
    }

    Stream<Outcome> all() {
        return byEnding.values().stream().flatMap(map -> map.values().stream()).filter(outcome -> !outcome.incomplete);
    }

    private Outcome first(Row row, Ending ending) {
        if (++count > MOST) {
            throw Limits.manyModes();
        }
        String label = values.name(row, position, labelColumn);
        var outcome = new Outcome(
                labelColumn, label, modeColumn < 0 ? label : values.name(row, position, modeColumn), ending, position);
        outcome.inspected = isStatus
                && ending != Ending.FAILED
                && ending != Ending.CUT_OFF
                && Vocabulary.isLeftOrInterval(Labels.code(label))
                && !Labels.among(label, settings.failed())
                && !Labels.among(label, settings.censored());
        if (labelColumn >= 0 && (Labels.isError(row, labelColumn) || (ending == Ending.STATED && isMissing(label)))) {
            outcome.incomplete = values.missing(row, labelColumn) == RowValues.MISSING;
        } else if (Labels.isError(row, modeColumn)
                && ending == Ending.STATED
                && !CensoringRule.seemsCensored(evidence, labelColumn, label)) {
            outcome.incomplete = values.missing(row, modeColumn) == RowValues.MISSING;
        }
        return outcome;
    }

    /** A blank mode has a meaning of its own, and so has any value that a setting lists. */
    private boolean isMissing(String label) {
        if ((!isStatus && label.isEmpty())
                || Labels.among(label, settings.censored())
                || Labels.among(label, settings.failed())) {
            return false;
        }
        // A word such as "Unknown" could be the name of a mode, so it is missing only if that is asked for.
        boolean mayBeWord = isStatus
                && settings.has(Option.SKIP_INCOMPLETE)
                && settings.failed().isEmpty()
                && !settings.has(Option.UNCENSORED)
                && !Vocabulary.suggestsCensored(label);
        return mayBeWord ? Labels.isNotKnown(label) : Labels.isMissing(label);
    }
}
