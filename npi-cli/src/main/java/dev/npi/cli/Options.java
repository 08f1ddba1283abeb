package dev.npi.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Maps;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.ValueKind;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** What the user typed after the name of an analysis. */
final class Options {
    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w./,=:+@%-]+");

    private final ParseResult parsed;
    private final Function<Path, String> documents;

    Options(ParseResult parsed) {
        this(parsed, TextFiles::read);
    }

    /** Takes a way to get the text of each document whose file is named. */
    Options(ParseResult parsed, Function<Path, String> documents) {
        this.parsed = parsed;
        this.documents = documents;
    }

    List<String> files() {
        return parsed.commandSpec().positionalParameters().get(0).originalStringValues();
    }

    /** Parses the values given for the analysis's own parameters. It reads the files of any documents among them. */
    Arguments own(Analysis analysis) {
        List<Parameter<?>> own = Parameter.inForce(analysis.parameters());
        Map<String, List<String>> texts = texts(own);
        own.stream().filter(this::isImplied).forEach(flag -> texts.putIfAbsent(flag.name(), List.of("true")));
        Map<String, Path> files = textFiles(analysis);
        files.forEach((name, file) -> {
            checkArgument(!texts.containsKey(name), "Give --%s or --%s-file, and not both.", name, name);
            texts.put(name, List.of(documents.apply(file)));
        });
        return Arguments.parse(own, texts, Maps.transformValues(files, Path::toString));
    }

    /** Returns the files that were named for the analysis's documents, by the name of the parameter. */
    Map<String, Path> textFiles(Analysis analysis) {
        Map<String, Path> files = new LinkedHashMap<>();
        for (Parameter<?> own : analysis.parameters()) {
            if (own.kind() == ValueKind.DOCUMENT) {
                Parameter<Path> option = TextFiles.fileOf(own);
                of(List.of(option)).get(option).ifPresent(file -> files.put(own.name(), file));
            }
        }
        return files;
    }

    /** Parses the values given for some parameters. */
    Arguments of(List<Parameter<?>> parameters) {
        return Arguments.parse(parameters, texts(parameters));
    }

    /** Parses the values given for options of every command. One whose name the analysis took counts as not given. */
    Arguments common(List<Parameter<?>> parameters, Analysis analysis) {
        return Arguments.parse(parameters, texts(ReservedNames.leftBy(analysis, parameters)));
    }

    private boolean isImplied(Parameter<?> flag) {
        return flag.impliedBy().entrySet().stream()
                .anyMatch(cause -> parsed.matchedOptionValue("--" + cause.getKey(), List.<String>of()).stream()
                        .flatMap(text -> Parsers.list(text).stream())
                        .anyMatch(cause.getValue()::equalsIgnoreCase));
    }

    /** Returns the values as they were typed, by the name of the parameter. */
    Map<String, List<String>> texts(List<Parameter<?>> parameters) {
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
        return "npi " + typed();
    }

    /** Returns all that followed "npi", quoted for a shell. */
    String typed() {
        return parsed.originalArgs().stream().map(Options::quoted).collect(joining(" "));
    }

    private static String quoted(String word) {
        if (NEEDS_NO_QUOTES.matcher(word).matches()) {
            return word;
        }
        // The command prompt of Windows knows no single quotes.
        return File.separatorChar == '\\'
                ? '"' + word.replace("\"", "\"\"") + '"'
                : "'" + word.replace("'", "'\\''") + "'";
    }
}
