package dev.npi.core.spi;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The checked values of an analysis's parameters. It is immutable. */
public final class Arguments {
    private final List<Parameter<?>> parameters;
    private final Map<String, List<?>> values;
    private final Wording wording;

    private Arguments(List<Parameter<?>> parameters, Map<String, List<?>> values, Wording wording) {
        this.parameters = parameters;
        this.values = values;
        this.wording = wording;
    }

    /**
     * Parses what a user gave for some parameters, usually those of an {@link Analysis}.
     *
     * @param texts by parameter name, one text for each time that it was given; "true" sets a flag
     * @throws IllegalArgumentException naming the parameter, if it is unknown or refuses a value
     */
    public static Arguments parse(List<? extends Parameter<?>> parameters, Map<String, List<String>> texts) {
        return parse(parameters, texts, Map.of());
    }

    /**
     * Parses what a user gave, when the host has read some of it from files.
     *
     * @param sources by the name of a {@link Parameter#document}, the file that its text came from
     */
    public static Arguments parse(
            List<? extends Parameter<?>> parameters, Map<String, List<String>> texts, Map<String, String> sources) {
        Map<String, List<?>> values = new LinkedHashMap<>();
        List<Parameter<?>> inForce = Parameter.inForce(parameters);
        for (Parameter<?> parameter : inForce) {
            String name = parameter.name();
            values.put(
                    name,
                    parameter.parse(texts.getOrDefault(name, List.of()), sources.getOrDefault(name, "--" + name)));
        }
        for (String name : texts.keySet()) {
            checkArgument(
                    values.containsKey(name),
                    "There is no parameter \"%s\". The parameters are %s.",
                    name,
                    values.keySet());
        }
        return new Arguments(inForce, values, Wording.plain());
    }

    /** Returns these arguments with the way in which sentences should speak of the data. */
    public Arguments withWording(Wording wording) {
        return new Arguments(parameters, values, wording);
    }

    /** Returns the way in which sentences should speak of the data. It is plain unless the host knows better. */
    public Wording wording() {
        return wording;
    }

    /** Says whether this very parameter is in force, and not another of its name. */
    boolean declares(Parameter<?> parameter) {
        return parameters.contains(parameter);
    }

    /** Says whether a parameter was given. */
    public boolean has(Parameter<?> parameter) {
        return !given(parameter).isEmpty();
    }

    /** Returns the first value of a parameter, if it was given or has a default. */
    public <T> Optional<T> get(Parameter<T> parameter) {
        List<T> all = all(parameter);
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(0));
    }

    /** Returns every value of a parameter, in the order given, or else those of its default. */
    public <T> List<T> all(Parameter<T> parameter) {
        List<T> given = given(parameter);
        return given.isEmpty() ? parameter.defaults() : given;
    }

    @SuppressWarnings("unchecked") // The parameter of this name made the list.
    private <T> List<T> given(Parameter<T> parameter) {
        List<?> all = values.get(parameter.name());
        if (all == null) {
            throw new IllegalStateException("The analysis does not declare --" + parameter.name() + ".");
        }
        return (List<T>) all;
    }
}
