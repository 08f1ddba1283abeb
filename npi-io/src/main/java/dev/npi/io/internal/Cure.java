package dev.npi.io.internal;

import java.util.List;
import java.util.stream.Stream;

/** Settings that would settle a problem when given together. An {@link AdviceStyle} puts them into words. */
public record Cure(List<Choice> choices) {
    public static final Cure NONE = new Cure(List.of());

    /** One setting. Without the values that it needs, it stands for the setting's name. */
    public record Choice(Option option, List<String> values) {}

    public Cure and(Cure more) {
        return new Cure(Stream.concat(choices.stream(), more.choices.stream()).toList());
    }
}
