package dev.npi.io.internal;

import dev.npi.io.Role;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Settings that are given together, as those that would settle a problem. An {@link AdviceStyle} words them. */
public record Cure(List<Choice> choices) {
    public static final Cure NONE = new Cure(List.of());

    /**
     * One setting. Without the values that it needs, it stands for the setting's name.
     *
     * @param setting a {@link Role}, whose value is a header, or an {@link Option}
     */
    public record Choice(Enum<?> setting, List<String> values) {
        /** Says whether its first value is a key, for each of which it may be given. */
        public boolean isKeyed() {
            return setting == Option.WHERE || setting == Option.ENDPOINT;
        }
    }

    public static Cure of(Enum<?> setting, String... values) {
        return new Cure(List.of(new Choice(setting, List.of(values))));
    }

    public Cure and(Cure more) {
        return new Cure(Stream.concat(choices.stream(), more.choices.stream()).toList());
    }

    public Cure only(Predicate<Choice> test) {
        return new Cure(choices.stream().filter(test).toList());
    }

    public boolean has(Enum<?> setting) {
        return choices.stream().anyMatch(choice -> choice.setting == setting);
    }
}
