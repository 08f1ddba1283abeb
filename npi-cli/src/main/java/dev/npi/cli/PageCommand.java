package dev.npi.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import dev.npi.cli.workbench.Request;
import dev.npi.cli.workbench.Upload;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.ValueKind;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * A request of the workbench's page as the command line that it stands for. The command's own parser takes that line,
 * so what is copied from the page is what was run. Its names of files are labels of uploads, and none is opened.
 */
final class PageCommand {
    final Upload data;

    private final ListMultimap<Parameter<?>, String> given = LinkedListMultimap.create();
    private final Map<Path, Upload> documents = new HashMap<>();
    private final Request request;

    private PageCommand(Request request, List<Parameter<?>> offered, List<String> documentFiles) {
        this.request = request;
        data = request.upload(request.field("file"));
        for (Map.Entry<String, String> option : request.options()) {
            String name = option.getKey();
            Optional<Parameter<?>> known =
                    offered.stream().filter(each -> each.name().equals(name)).findFirst();
            checkArgument(known.isPresent(), "There is no option --%s.", name);
            checkNoPath(known.get().kind() != ValueKind.FILE || documentFiles.contains(name), name);
            given.put(known.get(), documentFiles.contains(name) ? document(option.getValue()) : option.getValue());
        }
    }

    static PageCommand toInspect(Request request) {
        return new PageCommand(request, InputOptions.ALL, List.of());
    }

    static PageCommand toRun(Analysis analysis, Request request) {
        return new PageCommand(
                request,
                Stream.concat(Stream.of(OptionGroup.own(analysis)), OptionGroup.leftBy(analysis).stream())
                        .flatMap(group -> group.options().stream())
                        .toList(),
                analysis.parameters().stream()
                        .filter(own -> own.kind() == ValueKind.DOCUMENT)
                        .map(own -> TextFiles.fileOf(own).name())
                        .toList());
    }

    /** Returns the name of the data as a command or a call has it. */
    String file() {
        return unlikeAnOption(data.name());
    }

    /** Returns the values of each option, in the order given. */
    ListMultimap<Parameter<?>, String> given() {
        return given;
    }

    Options inspection() {
        return parse(new CommandLine(Tool.INSPECT.spec()).setExpandAtFiles(false), words());
    }

    Options options(Analysis analysis) {
        List<String> words = words();
        words.add(0, analysis.name());
        Options options = parse(Commands.root(analysis, words.toArray(String[]::new)), words);
        // A plug-in need not state the kind of an option, but what its parser returns gives a path away.
        for (Parameter<?> own : Parameter.inForce(analysis.parameters())) {
            if (own.kind() == ValueKind.TEXT && given.containsKey(own)) {
                Arguments values = options.of(List.of(own));
                checkNoPath(
                        values.all(own).stream().noneMatch(value -> value instanceof Path || value instanceof File),
                        own.name());
            }
        }
        return options;
    }

    private List<String> words() {
        List<String> words = new ArrayList<>(List.of(file()));
        given.forEach((option, value) -> {
            String name = "--" + option.name();
            words.addAll(
                    option.isFlag()
                            ? List.of(name)
                            : value.startsWith("-") ? List.of(name + "=" + value) : List.of(name, value));
        });
        return words;
    }

    private Options parse(CommandLine parser, List<String> words) {
        try {
            CommandLine.ParseResult parsed = parser.parseArgs(words.toArray(String[]::new));
            return new Options(parsed.hasSubcommand() ? parsed.subcommand() : parsed, this::text);
        } catch (CommandLine.ParameterException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private String document(String id) {
        Upload upload = request.upload(id);
        String name = unlikeAnOption(upload.name());
        Upload namesake = documents.put(Path.of(name), upload);
        checkArgument(namesake == null || namesake.equals(upload), "Two files are called %s. Rename one.", name);
        return name;
    }

    private String text(Path label) {
        Upload upload = requireNonNull(documents.get(label));
        try (InputStream in = Files.newInputStream(upload.path())) {
            return TextFiles.decode(upload.name(), in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String unlikeAnOption(String name) {
        return name.startsWith("-") ? "./" + name : name;
    }

    private static void checkNoPath(boolean none, String option) {
        checkArgument(none, "--%s names a path, which only the command may do.", option);
    }
}
