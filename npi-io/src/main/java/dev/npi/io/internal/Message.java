package dev.npi.io.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import dev.npi.io.Role;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Sentences for the user, in which settings are put into words only when it is known who reads them. */
public final class Message {
    public static final Message EMPTY = of("");

    private static final int QUOTED_LENGTH = 60;
    private static final int QUOTED_VALUES = 12;

    private final List<Object> parts;

    private Message(List<Object> parts) {
        this.parts = parts;
    }

    /**
     * Puts an argument in place of each "{}". It may be a {@link Cure}, an {@link Option} or a {@link Role} to be
     * named, another message, or plain text. Whatever comes from a file must be an argument.
     */
    public static Message of(String template, Object... arguments) {
        List<String> texts = Splitter.on("{}").splitToList(template);
        checkArgument(texts.size() == arguments.length + 1, "Wrong number of arguments for: %s", template);
        List<Object> parts = new ArrayList<>(List.of(texts.get(0)));
        for (int i = 0; i < arguments.length; i++) {
            parts.addAll(arguments[i] instanceof Message inner ? inner.parts : List.of(arguments[i]));
            parts.add(texts.get(i + 1));
        }
        return new Message(parts);
    }

    /** Returns a value in quotes, shortened if it is long. */
    public static String quote(String value) {
        return '"' + (value.length() > QUOTED_LENGTH ? value.substring(0, QUOTED_LENGTH) + "..." : value) + '"';
    }

    public static String quoteAll(Collection<String> values) {
        return values.stream().limit(QUOTED_VALUES).map(Message::quote).collect(joining(", "))
                + (values.size() > QUOTED_VALUES ? " and " + (values.size() - QUOTED_VALUES) + " more" : "");
    }

    /** Returns its pieces in order, each with the settings that it spells. Plain text spells none. */
    public List<Map.Entry<String, Cure>> parts(AdviceStyle adviceStyle) {
        return parts.stream()
                .map(part -> part instanceof Enum<?> setting ? Cure.of(setting) : part)
                .map(part -> part instanceof Cure cure
                        ? Map.entry(adviceStyle.of(cure), cure)
                        : Map.entry(part.toString(), Cure.NONE))
                .filter(part -> !part.getKey().isEmpty())
                .toList();
    }

    public String in(AdviceStyle adviceStyle) {
        return parts(adviceStyle).stream().map(Map.Entry::getKey).collect(joining());
    }
}
