package dev.npi.report.internal.content;

import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Wording;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;

/**
 * The names in the data, the columns that they come from, and the labels to show in their place.
 *
 * @param wording holds the labels, and the unit of time
 */
public record Names(Known modes, Known groups, Optional<String> subsetColumn, Wording wording) {
    /** The modes or the groups. */
    public record Known(Set<String> names, Optional<String> column) {
        /** An analysis may add a name or two of its own, such as "other". */
        private boolean covers(Collection<String> some) {
            return 2 * some.stream().filter(names::contains).count() >= some.size();
        }
    }

    /** Returns the kind that some names are said to have. A plug-in may not say, and then only a plain case is guessed. */
    public NameKind kind(Optional<NameKind> said, Collection<String> names) {
        return said.orElseGet(() -> {
            boolean areModes = modes.covers(names);
            if (areModes == groups.covers(names)) {
                return NameKind.WORDS;
            }
            return areModes ? NameKind.MODE : NameKind.GROUP;
        });
    }

    /** Returns the label of a name, or else the name. */
    public String shown(NameKind kind, String name) {
        return wording.label(kind, name);
    }

    /** Returns a name as it is written on its own, where a mere code needs its kind: "mode 1". */
    public String heading(NameKind kind, String name) {
        return switch (kind) {
            case MODE -> wording.mode(name);
            case GROUP -> wording.group(name);
            case SUBSET, WORDS -> shown(kind, name);
        };
    }

    /** Returns the column of the data that names of a kind come from. */
    public Optional<String> column(NameKind kind) {
        return switch (kind) {
            case MODE -> modes.column;
            case GROUP -> groups.column;
            case SUBSET -> subsetColumn;
            case WORDS -> Optional.empty();
        };
    }

    /** Returns "site = north", or nothing if there are no subsets. */
    public String subset(String value) {
        return subsetColumn
                .map(column -> column + " = " + shown(NameKind.SUBSET, value))
                .orElse("");
    }

    /** Returns "site = north: ", or nothing if there are no subsets. */
    public String prefix(String value) {
        return subsetColumn.isPresent() ? subset(value) + ": " : "";
    }
}
