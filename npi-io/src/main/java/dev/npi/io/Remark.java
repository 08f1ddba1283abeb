package dev.npi.io;

import static java.util.stream.Collectors.joining;

import dev.npi.io.internal.AdviceStyle;
import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A refusal, a warning or a note, as data.
 *
 * @param kind which of those it is
 * @param parts its text, cut wherever it spells settings
 * @param remedies the cures that it advises, the likeliest first. Each was tried, and was not refused
 */
public record Remark(Kind kind, List<Part> parts, List<Remedy> remedies) {
    /** What a remark means for the reading. */
    public enum Kind {
        /** There is no result. */
        REFUSAL,
        /** The result may be wrong. */
        WARNING,
        /** The result rests on something that a user should know. */
        NOTE
    }

    /**
     * A piece of the text.
     *
     * @param text its words
     * @param settings the settings that it spells, which are none for plain words
     */
    public record Part(String text, List<Setting> settings) {}

    /**
     * A cure, and what it gave when it was tried.
     *
     * @param condition when it is the right one, such as "If these are counts". Several cures may share it
     * @param text how the remark spells it
     * @param settings the settings to add
     * @param without the settings that were given and must be left out
     * @param units how many units it gave
     * @param failures how many of those failed
     * @param whole whether those numbers are of the whole source, and not only of its first 10,000 rows or 2 MB
     */
    public record Remedy(
            String condition,
            String text,
            List<Setting> settings,
            List<Setting> without,
            long units,
            long failures,
            boolean whole) {}

    /** Copies the lists. */
    public Remark {
        parts = List.copyOf(parts);
        remedies = List.copyOf(remedies);
    }

    static Remark of(Kind kind, Message message, AdviceStyle style, List<Remedy> remedies) {
        List<Part> parts = new ArrayList<>();
        for (Map.Entry<String, Cure> part : message.parts(style)) {
            List<Setting> settings = Setting.of(part.getValue());
            boolean goesOn = settings.isEmpty()
                    && !parts.isEmpty()
                    && parts.get(parts.size() - 1).settings.isEmpty();
            parts.add(new Part((goesOn ? parts.remove(parts.size() - 1).text : "") + part.getKey(), settings));
        }
        return new Remark(kind, parts, remedies);
    }

    /** Returns the whole text. */
    public String text() {
        return parts.stream().map(Part::text).collect(joining());
    }
}
