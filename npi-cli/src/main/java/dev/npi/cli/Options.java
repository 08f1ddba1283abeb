package dev.npi.cli;

import static java.util.stream.Collectors.joining;

import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Parameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** What the user typed after the name of an analysis. */
final class Options {
    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w./,=:+@%-]+");

    private final ParseResult parsed;

    Options(ParseResult parsed) {
        this.parsed = parsed;
    }

    List<String> files() {
        return parsed.commandSpec().positionalParameters().get(0).originalStringValues();
    }

    /** Parses the values given for the analysis's own parameters. */
    Arguments own(Analysis analysis) {
        return of(Parameter.inForce(analysis.parameters()));
    }

    /** Parses the values given for some parameters. */
    Arguments of(List<Parameter<?>> parameters) {
        return Arguments.parse(parameters, texts(parameters));
    }

    /** Parses the values given for options of every command. One whose name the analysis took counts as not given. */
    Arguments common(List<Parameter<?>> parameters, Analysis analysis) {
        return Arguments.parse(parameters, texts(ReservedNames.leftBy(analysis, parameters)));
    }

    private Map<String, List<String>> texts(List<Parameter<?>> parameters) {
        Map<String, List<String>> texts = new HashMap<>();
        for (Parameter<?> parameter : parameters) {
            OptionSpec option = parsed.matchedOption("--" + parameter.name());
            if (option != null) {
                texts.put(
                        parameter.name(),
                        parameter.isFlag()
                                ? List.of(String.valueOf(option.<Boolean>getValue()))
                                : option.originalStringValues());
            }
        }
        return texts;
    }

    /** Returns the command as it would be typed into a shell. */
    String command() {
        return parsed.originalArgs().stream()
                .map(arg -> NEEDS_NO_QUOTES.matcher(arg).matches() ? arg : "'" + arg.replace("'", "'\\''") + "'")
                .collect(joining(" ", "npi ", ""));
    }
}
