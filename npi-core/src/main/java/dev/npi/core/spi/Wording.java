package dev.npi.core.spi;

import dev.npi.core.ConfidenceLimits;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.TimeBounds;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/**
 * How sentences speak of the user's data: times with their unit, and modes and groups by the names to show. A host
 * passes it on with the {@link Arguments}. It is immutable, and its words may improve between releases.
 */
public final class Wording {
    private static final Wording PLAIN = new Wording(TimeUnits.NONE, Map.of(), Map.of());

    private final TimeUnits unit;
    private final Map<String, String> labels;
    private final Map<NameKind, Map<String, String>> labelsByKind;

    private Wording(TimeUnits unit, Map<String, String> labels, Map<NameKind, Map<String, String>> labelsByKind) {
        this.unit = unit;
        this.labels = Map.copyOf(labels);
        this.labelsByKind = Map.copyOf(labelsByKind);
    }

    /** Returns the wording that knows no unit and changes no name. */
    public static Wording plain() {
        return PLAIN;
    }

    /** Returns this wording with the unit that a header such as "Life (hours)" gives, if it clearly gives one. */
    public Wording withTimeLabel(String header) {
        return new Wording(TimeUnits.in(header), labels, labelsByKind);
    }

    /** Returns this wording with other names to show for some modes or groups. Rows keep the data's own. */
    public Wording withLabels(Map<String, String> shownByName) {
        return new Wording(unit, shownByName, labelsByKind);
    }

    /** Returns this wording with other names to show for some names of one kind. They come before those for any kind. */
    public Wording withLabels(NameKind kind, Map<String, String> shownByName) {
        Map<NameKind, Map<String, String>> all = new HashMap<>(labelsByKind);
        all.put(kind, Map.copyOf(shownByName));
        return new Wording(unit, labels, all);
    }

    /** Returns the label of a name, or else the name. */
    public String label(NameKind kind, String name) {
        return labelsByKind.getOrDefault(kind, Map.of()).getOrDefault(name, labels.getOrDefault(name, name));
    }

    /** Returns "2500 hours". A time with very many digits is rounded. */
    public String time(double time) {
        return Words.time(time) + (Double.isFinite(time) ? unit.after(time) : "");
    }

    /** Returns "between 20 and 35 hours", or "at least 20 hours" if there is no upper bound. */
    public String between(TimeBounds bounds) {
        double last = Double.isFinite(bounds.upper()) ? bounds.upper() : bounds.lower();
        return Words.between(bounds) + (Double.isFinite(last) ? unit.after(last) : "");
    }

    /** Returns "between 32.9% and 67.1% (95% confidence)". */
    public String confidence(ConfidenceLimits limits, double level) {
        return Words.between(new ProbabilityBounds(limits.lower(), limits.upper())) + atLevel(level);
    }

    /** Returns "between 20 and 35 hours (95% confidence)". */
    public String confidence(TimeBounds limits, double level) {
        return between(limits) + atLevel(level);
    }

    /** Returns a mode's name, as "mode 1" if it is a mere code. */
    public String mode(String name) {
        return named(NameKind.MODE, name);
    }

    /** Returns a list of modes, as {@link Words#list} does. */
    public String modes(Collection<String> names) {
        return Words.list(names.stream().map(this::mode).toList());
    }

    /** Returns a group's name, as "group 1" if it is a mere code. */
    public String group(String name) {
        return named(NameKind.GROUP, name);
    }

    /** Returns a list of groups, as {@link Words#list} does. */
    public String groups(Collection<String> names) {
        return Words.list(names.stream().map(this::group).toList());
    }

    private String named(NameKind kind, String name) {
        String shown = label(kind, name);
        return shown.codePoints().anyMatch(Character::isLetter) ? shown : Words.constant(kind) + " " + shown;
    }

    private static String atLevel(double level) {
        return " (" + Words.number(100 * level) + "% confidence)";
    }
}
