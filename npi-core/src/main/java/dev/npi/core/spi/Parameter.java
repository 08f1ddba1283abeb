package dev.npi.core.spi;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * An option of an analysis: {@code --name VALUE} on the command line.
 *
 * <p>A parser throws {@link IllegalArgumentException} to refuse a value. {@link Parsers} has the usual ones.
 *
 * @param <T> the type of one value
 */
public final class Parameter<T> {
    private final String name;
    private final String valueLabel;
    private final String description;
    private final boolean repeatable;
    private final boolean givesWay;
    private final Function<String, List<T>> parser;

    private Parameter(Parameter<T> original) {
        name = original.name;
        valueLabel = original.valueLabel;
        description = original.description;
        repeatable = original.repeatable;
        parser = original.parser;
        givesWay = true;
    }

    private Parameter(
            String name, String valueLabel, String description, boolean repeatable, Function<String, List<T>> parser) {
        givesWay = false;
        this.name = Identifiers.check(name);
        this.valueLabel = valueLabel;
        this.description = description;
        this.repeatable = repeatable;
        this.parser = parser;
    }

    /** Returns an option without a value. Ask for it with {@link Arguments#has}. */
    public static Parameter<Boolean> flag(String name, String description) {
        return new Parameter<>(name, "", description, false, text -> switch (text) {
            case "true" -> List.of(true);
            case "false" -> List.of();
            default -> throw new IllegalArgumentException("\"" + text + "\" is neither true nor false.");
        });
    }

    /** Returns an option that takes one value, once. */
    public static <T> Parameter<T> single(
            String name, String valueLabel, String description, Function<String, T> parser) {
        return new Parameter<>(name, valueLabel, description, false, text -> List.of(parser.apply(text)));
    }

    /** Returns an option that takes one value each time that it is given. */
    public static <T> Parameter<T> repeatable(
            String name, String valueLabel, String description, Function<String, T> parser) {
        return new Parameter<>(name, valueLabel, description, true, text -> List.of(parser.apply(text)));
    }

    /** Returns a repeatable option that takes values between commas, as {@link Parsers#list} splits them. */
    public static <T> Parameter<T> list(
            String name, String valueLabel, String description, Function<String, T> parser) {
        return new Parameter<>(
                name,
                valueLabel,
                description,
                true,
                text -> Parsers.list(text).stream().map(parser).toList());
    }

    /**
     * Returns the parameters that a host should offer for an analysis. Those that {@link SurvivalSection} gained after
     * the first release give way to an analysis's own of the same name, and are left out here.
     */
    public static List<Parameter<?>> inForce(List<? extends Parameter<?>> parameters) {
        List<Parameter<?>> inForce = new ArrayList<>(parameters);
        for (Parameter<?> own : parameters) {
            inForce.removeIf(other -> other.givesWay && !own.givesWay && other.name.equals(own.name));
        }
        return List.copyOf(inForce);
    }

    /** Returns the name, without hyphens in front. */
    public String name() {
        return name;
    }

    /** Returns what stands for the value in the help text, such as {@code T,...}. A flag has none. */
    public String valueLabel() {
        return valueLabel;
    }

    /** Returns the help text. */
    public String description() {
        return description;
    }

    /** Says whether it takes no value. */
    public boolean isFlag() {
        return valueLabel.isEmpty();
    }

    /** Returns this parameter as one that is not {@link #inForce} beside another of its name. */
    Parameter<T> givingWay() {
        return new Parameter<>(this);
    }

    List<T> parse(List<String> texts) {
        checkArgument(repeatable || texts.size() <= 1, "Give --%s only once.", name);
        try {
            return texts.stream().flatMap(text -> parser.apply(text).stream()).toList();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("--" + name + ": " + e.getMessage(), e);
        }
    }
}
