package dev.npi.cli;

import static java.util.stream.Collectors.toSet;

import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Parameter;
import java.io.File;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Describes the analyses to picocli. Every value stays text here, and its {@link Parameter} parses it. */
final class Commands {
    static final String COMPLETION = "completion";
    static final String VERBOSE = "--verbose";

    private static final int HELP_WIDTH = 100;

    private Commands() {}

    /** Returns the command with all its subcommands. */
    static CommandLine root(Collection<Analysis> analyses) {
        return root(analyses, option -> true);
    }

    /**
     * Returns the command for one run of an analysis. Each option slows the start, so it has only those that were typed,
     * unless something else looks like an option: a call for help, or a slip that deserves a suggestion.
     */
    static CommandLine root(Analysis analysis, String... args) {
        Set<String> typed = Stream.of(args)
                .filter(arg -> arg.startsWith("-") && arg.length() > 1)
                .map(arg -> arg.equals("-o") ? "--output" : arg.split("=", 2)[0])
                .collect(toSet());
        Set<String> known = Stream.of(
                        TextFiles.offeredBy(analysis), OutputOptions.ALL, PictureOptions.ALL, InputOptions.ALL)
                .flatMap(List::stream)
                .map(option -> "--" + option.name())
                .collect(toSet());
        boolean all = !known.containsAll(typed);
        return root(List.of(analysis), option -> all || typed.contains("--" + option.name()));
    }

    private static CommandLine root(Collection<Analysis> analyses, Predicate<Parameter<?>> offered) {
        CommandSpec root = withHelp(CommandSpec.create().name("npi"));
        root.usageMessage()
                .customSynopsis("npi ANALYSIS FILE... [options]")
                .description("Predicts the next unit from lifetime data, as a lower and an upper probability.")
                .footer("%nExample: npi risks appliances.csv%nEach analysis has its own --help.");
        analyses.forEach(analysis -> root.addSubcommand(analysis.name(), command(analysis, offered)));
        if (analyses.size() > 1) {
            // A plug-in may have had this name first.
            if (!root.subcommands().containsKey(Inspect.NAME)) {
                root.addSubcommand(Inspect.NAME, inspect());
            }
            root.addSubcommand(COMPLETION, completion());
        }
        return new CommandLine(root)
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .setUsageHelpWidth(HELP_WIDTH);
    }

    private static CommandSpec completion() {
        CommandSpec completion = withHelp(CommandSpec.create());
        completion
                .usageMessage()
                .description("Print a completion script for bash and zsh.")
                .footer("%nExample: source <(npi completion)");
        return completion;
    }

    private static CommandSpec inspect() {
        CommandSpec inspect = reading(
                Inspect.NAME,
                "Show how a file is read: each column's role, any doubts, and the options that repeat it.",
                "appliances.csv",
                false);
        addGroup(inspect, "Output", Inspect.OUTPUT);
        addGroup(inspect, "Input", InputOptions.ALL);
        return inspect;
    }

    /** Returns a command that reads one file or several. */
    private static CommandSpec reading(String name, String summary, String example, boolean several) {
        CommandSpec command = withHelp(CommandSpec.create());
        command.usageMessage()
                .customSynopsis("npi " + name + (several ? " FILE..." : " FILE") + " [options]")
                .description(literal(summary))
                .optionListHeading("%n")
                .sortOptions(false)
                .longOptionsMaxWidth(32)
                .footer("%nExample: npi " + name + " " + literal(example));
        return command.addPositional(PositionalParamSpec.builder()
                .paramLabel("FILE")
                .index(several ? "0..*" : "0")
                .arity(several ? "1..*" : "1")
                .required(true)
                .type(List.class)
                .auxiliaryTypes(File.class)
                .description("CSV, TSV, aligned text or .xlsx, plain, gzipped or zipped; - is standard input.")
                .build());
    }

    private static CommandSpec command(Analysis analysis, Predicate<Parameter<?>> offered) {
        CommandSpec command = reading(analysis.name(), analysis.summary(), analysis.example(), true);
        command.usageMessage()
                .footer(listed("Tables", analysis.tableIds())
                        + listed("Charts", analysis.chartIds())
                        + (analysis.tableIds().isEmpty() ? "" : "%n")
                        + command.usageMessage().footer()[0]);
        addGroup(
                command,
                "The question",
                TextFiles.offeredBy(analysis).stream().filter(offered).toList());
        addGroup(
                command,
                "Output",
                ReservedNames.leftBy(analysis, OutputOptions.ALL).stream()
                        .filter(offered)
                        .toList());
        addGroup(
                command,
                "Pictures",
                ReservedNames.leftBy(analysis, PictureOptions.ALL).stream()
                        .filter(offered)
                        .toList());
        addGroup(
                command,
                "Input",
                ReservedNames.leftBy(analysis, InputOptions.ALL).stream()
                        .filter(offered)
                        .toList());
        return command;
    }

    private static String listed(String heading, List<String> ids) {
        return ids.isEmpty() ? "" : "%n" + heading + ": " + literal(String.join(", ", ids));
    }

    private static void addGroup(CommandSpec command, String heading, List<? extends Parameter<?>> parameters) {
        if (parameters.isEmpty()) {
            return;
        }
        ArgGroupSpec.Builder group = ArgGroupSpec.builder()
                .heading("%n" + heading + ":%n")
                .validate(false)
                .order(command.argGroups().size());
        parameters.forEach(parameter -> group.addArg(option(parameter)));
        command.addArgGroup(group.build());
    }

    private static OptionSpec option(Parameter<?> parameter) {
        String name = "--" + parameter.name();
        OptionSpec.Builder option = (parameter == OutputOptions.OUTPUT
                        ? OptionSpec.builder("-o", name)
                        : OptionSpec.builder(name))
                .description(literal(parameter.description()
                        + parameter
                                .defaultText()
                                .map(text -> " Default: " + text + ".")
                                .orElse("")));
        return parameter.isFlag()
                ? option.type(boolean.class).build()
                : option.type(List.class)
                        .auxiliaryTypes(String.class)
                        .arity("1")
                        .paramLabel(parameter.valueLabel())
                        .build();
    }

    private static CommandSpec withHelp(CommandSpec command) {
        return command.addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build())
                .addOption(OptionSpec.builder(VERBOSE)
                        .description("Log what is done, and show where an error arose.")
                        .build());
    }

    /** Picocli reads help text as a format string. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }
}
