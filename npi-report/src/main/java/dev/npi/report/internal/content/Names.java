package dev.npi.report.internal.content;

import dev.npi.core.spi.Wording;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The names in the data, the columns that they come from, and the labels to show in their place.
 *
 * @param labels what to show for a name
 */
public record Names(Kind modes, Kind groups, Optional<String> subsetColumn, Map<String, String> labels) {
    /** The modes or the groups. */
    public record Kind(Set<String> names, Optional<String> column) {
        /** An analysis may add a name or two of its own, such as "other". */
        private boolean covers(Collection<String> some) {
            return 2 * some.stream().filter(names::contains).count() >= some.size();
        }
    }

    /** Returns the label of a name, or else the name. */
    public String shown(String name) {
        return labels.getOrDefault(name, name);
    }

    /** Returns "site = north", or nothing if there are no subsets. */
    public String subset(String value) {
        return subsetColumn.map(column -> column + " = " + shown(value)).orElse("");
    }

    /** Returns "site = north: ", or nothing if there are no subsets. */
    String prefix(String value) {
        return subsetColumn.isPresent() ? subset(value) + ": " : "";
    }

    /**
     * Returns the column that the names of some series come from. Codes such as 1 and 2 may stand for modes and for
     * groups; then series that rest on the same units are modes.
     */
    public Optional<String> column(List<String> series, boolean sameUnits) {
        if (modes.covers(series) && (sameUnits || !groups.covers(series))) {
            return modes.column;
        }
        return groups.covers(series) ? groups.column : Optional.empty();
    }

    /** Returns how to write each of some names on its own, where a mere code needs its kind: "mode 1". */
    public Function<String, String> headings(List<String> names, boolean likelyModes) {
        Wording wording = Wording.plain().withLabels(labels);
        if (modes.covers(names) && (likelyModes || !groups.covers(names))) {
            return wording::mode;
        }
        return groups.covers(names) && !modes.covers(names) ? wording::group : this::shown;
    }
}
