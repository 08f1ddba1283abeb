package dev.npi.core.spi;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * An option of an analysis: {@code --name VALUE} on the command line.
 *
 * <p>A parser throws {@link IllegalArgumentException} to refuse a value. {@link Parsers} has the usual ones. The rest
 * describes the option, so that a host can write its help or build a form for it. It is immutable.
 *
 * @param <T> the type of one value
 */
public final class Parameter<T> {
    private final String name;
    private final String valueLabel;
    private final String description;
    private final Shape shape;
    private final BiFunction<String, String, List<T>> parser;
    private final Traits traits;
    private final Supplier<List<T>> defaults =
            Suppliers.memoize(() -> parse(defaultText().stream().toList()));

    private enum Shape {
        SINGLE,
        REPEATABLE,
        LIST
    }

    private Parameter(Parameter<T> original, Traits traits) {
        name = original.name;
        valueLabel = original.valueLabel;
        description = original.description;
        shape = original.shape;
        parser = original.parser;
        this.traits = traits;
    }

    private Parameter(
            String name,
            String valueLabel,
            String description,
            Shape shape,
            BiFunction<String, String, List<T>> parser) {
        this.name = Identifiers.check(name);
        this.valueLabel = valueLabel;
        this.description = description;
        this.shape = shape;
        this.parser = parser;
        traits = Traits.of(valueLabel.isEmpty() ? ValueKind.FLAG : ValueKind.TEXT);
    }

    /** Returns an option without a value. Ask for it with {@link Arguments#has}. */
    public static Parameter<Boolean> flag(String name, String description) {
        return new Parameter<>(name, "", description, Shape.SINGLE, (text, source) -> switch (text) {
            case "true" -> List.of(true);
            case "false" -> List.of();
            default -> throw new IllegalArgumentException("\"" + text + "\" is neither true nor false.");
        });
    }

    /** Returns an option that takes one value, once. */
    public static <T> Parameter<T> single(
            String name, String valueLabel, String description, Function<String, T> parser) {
        return new Parameter<>(
                name, valueLabel, description, Shape.SINGLE, (text, source) -> List.of(parser.apply(text)));
    }

    /** Returns an option that takes one value each time that it is given. */
    public static <T> Parameter<T> repeatable(
            String name, String valueLabel, String description, Function<String, T> parser) {
        return new Parameter<>(
                name, valueLabel, description, Shape.REPEATABLE, (text, source) -> List.of(parser.apply(text)));
    }

    /** Returns a repeatable option that takes values between commas, as {@link Parsers#list} splits them. */
    public static <T> Parameter<T> list(
            String name, String valueLabel, String description, Function<String, T> parser) {
        return new Parameter<>(
                name,
                valueLabel,
                description,
                Shape.LIST,
                (text, source) -> Parsers.list(text).stream().map(parser).toList());
    }

    /** Returns an option that takes one constant of an enum, written in any case and with hyphens for underscores. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, String description, Class<E> type) {
        List<String> choices =
                Stream.of(type.getEnumConstants()).map(Words::constant).toList();
        return single(name, String.join("|", choices), description, Parsers.choice(type))
                .withChoices(choices);
    }

    /**
     * Returns an option that takes a text which may be long. A host that has files also offers {@code --name-file FILE},
     * and reads the text from there.
     *
     * @param parser takes the text and then the name of its source: the file, or else {@code --name}. Its refusals are
     *     shown as they are, so they should start with that name
     */
    public static <T> Parameter<T> document(String name, String description, BiFunction<String, String, T> parser) {
        return new Parameter<T>(name, "TEXT", description, Shape.SINGLE, parser.andThen(List::of))
                .withKind(ValueKind.DOCUMENT);
    }

    /**
     * Returns the parameters that a host should offer for an analysis. Those that {@link SurvivalSection} gained after
     * the first release give way to an analysis's own of the same name, and are left out here.
     */
    public static List<Parameter<?>> inForce(List<? extends Parameter<?>> parameters) {
        List<Parameter<?>> inForce = new ArrayList<>(parameters);
        for (Parameter<?> own : parameters) {
            inForce.removeIf(other -> other.traits.givesWay() && !own.traits.givesWay() && other.name.equals(own.name));
        }
        return List.copyOf(inForce);
    }

    /** Returns this option as one whose values are of a kind. That describes them, and the parser still checks them. */
    public Parameter<T> withKind(ValueKind kind) {
        checkArgument(
                isFlag() == (kind == ValueKind.FLAG), "--%s must be a flag if, and only if, it has no value.", name);
        return new Parameter<>(this, traits.withKind(kind, traits.choices()));
    }

    /** Returns this option as one whose values are among these words. */
    public Parameter<T> withChoices(List<String> choices) {
        checkArgument(!isFlag() && !choices.isEmpty(), "--%s needs a value and at least one choice.", name);
        return new Parameter<>(this, traits.withKind(ValueKind.CHOICE, List.copyOf(choices)));
    }

    /** Returns this option as one that is written {@code KEY=VALUE}, with the kinds of those two. */
    public Parameter<T> withPairs(ValueKind key, ValueKind value) {
        return new Parameter<>(this, withKind(value).traits.withKey(key));
    }

    /** Returns this option with the value, as it would be typed, that {@link Arguments} gives when none was. */
    public Parameter<T> withDefault(String text) {
        checkArgument(!isFlag(), "--%s is a flag, which has no default.", name);
        return new Parameter<>(this, traits.withDefault(text));
    }

    /** Returns this flag as one that a host sets when another option has some value, as "table" with "weibull". */
    public Parameter<T> impliedBy(Map<String, String> valueByOption) {
        checkArgument(isFlag(), "Only a flag can be implied.");
        return new Parameter<>(this, traits.impliedBy(Map.copyOf(valueByOption)));
    }

    /** Returns the options that set this flag, each with the value that does. */
    public Map<String, String> impliedBy() {
        return traits.impliedBy();
    }

    /** Returns this option as one that few need, which a form may fold away. */
    public Parameter<T> rare() {
        return new Parameter<>(this, traits.withUse(Traits.Use.RARE));
    }

    /** Returns this option as one to ask for before a run. The analysis still words its own refusal to do without. */
    public Parameter<T> required() {
        return new Parameter<>(this, traits.withUse(Traits.Use.REQUIRED));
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

    /** Returns the kind of its values, which is text unless one was stated. */
    public ValueKind kind() {
        return traits.kind();
    }

    /** Returns the kind of what stands before the equals sign, if it takes {@link #withPairs pairs}. */
    public Optional<ValueKind> keyKind() {
        return Optional.ofNullable(traits.key());
    }

    /** Returns the words to choose among, or none if it is not a choice. */
    public List<String> choices() {
        return traits.choices();
    }

    /** Returns the values of its default, which each of very many subsets may ask for. */
    List<T> defaults() {
        return defaults.get();
    }

    /** Returns its default, as it would be typed. */
    public Optional<String> defaultText() {
        return Optional.ofNullable(traits.defaultText());
    }

    /** Says whether it may be given more than once. */
    public boolean repeats() {
        return shape != Shape.SINGLE;
    }

    /**
     * Says whether several values go between commas: in a {@link #list}, or where the label shows a comma. With pairs,
     * it says whether one key takes several values.
     */
    public boolean isList() {
        boolean ownCommas = shape != Shape.LIST && valueLabel.contains(",");
        return ownCommas || (shape == Shape.LIST && traits.key() == null);
    }

    /** Says whether it is {@link #rare}. */
    public boolean isRare() {
        return traits.use() == Traits.Use.RARE;
    }

    /** Says whether it is {@link #required}. */
    public boolean isRequired() {
        return traits.use() == Traits.Use.REQUIRED;
    }

    /** Returns this parameter as one that is not {@link #inForce} beside another of its name. */
    Parameter<T> givingWay() {
        return new Parameter<>(this, traits.givingWay());
    }

    List<T> parse(List<String> texts) {
        return parse(texts, "--" + name);
    }

    List<T> parse(List<String> texts, String source) {
        checkArgument(repeats() || texts.size() <= 1, "Give --%s only once.", name);
        try {
            return texts.stream()
                    .flatMap(text -> parser.apply(text, source).stream())
                    .toList();
        } catch (IllegalArgumentException e) {
            throw kind() == ValueKind.DOCUMENT
                    ? e
                    : new IllegalArgumentException("--" + name + ": " + e.getMessage(), e);
        }
    }
}
