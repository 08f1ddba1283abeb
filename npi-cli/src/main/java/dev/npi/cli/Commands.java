package dev.npi.cli;

import static java.util.stream.Collectors.toSet;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_EXIT_CODE_LIST;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST;

import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Parameter;
import java.io.File;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Describes the analyses to picocli. Every value stays text here, and its {@link Parameter} parses it. */
final class Commands {
    static final String VERBOSE = "--verbose";

    private static final int HELP_WIDTH = 100;

    private Commands() {}

    /** Returns the command with all its subcommands. */
    static CommandLine root(Collection<Analysis> analyses) {
        CommandSpec root = root();
        analyses.forEach(analysis -> root.addSubcommand(analysis.name(), command(analysis, option -> true)));
        for (Tool tool : Tool.values()) {
            // A plug-in may have had this name first.
            if (!root.subcommands().containsKey(tool.command())) {
                root.addSubcommand(tool.command(), tool.spec());
            }
        }
        return line(root);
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
        Set<String> known = Stream.concat(Stream.of(OptionGroup.own(analysis)), OptionGroup.SHARED.stream())
                .flatMap(group -> group.options().stream())
                .map(option -> "--" + option.name())
                .collect(toSet());
        boolean all = !known.containsAll(typed);
        return line(root().addSubcommand(
                        analysis.name(), command(analysis, option -> all || typed.contains("--" + option.name()))));
    }

    /** Returns the command that has files and no analysis. */
    static CommandLine suggestions() {
        CommandSpec command = plain("Say which questions suit the data.", "appliances.csv", "FILE... [options]");
        return line(withGroups(withFiles(command.name("npi"), true), new OptionGroup("Input", InputOptions.ALL)));
    }

    /** Returns a command with no options but those for help. The example and the synopsis follow "npi". */
    static CommandSpec plain(String summary, String example, String synopsis) {
        CommandSpec command = withHelp(CommandSpec.create());
        command.usageMessage()
                .header(literal(summary), "", "Example: npi " + literal(example))
                .synopsisHeading("Usage:   ")
                .customSynopsis("npi " + synopsis)
                .parameterListHeading("%n")
                .commandListHeading("%nCommands:%n")
                .sortOptions(false)
                .longOptionsMaxWidth(32);
        return command;
    }

    /** Makes a command read one file or several. */
    static CommandSpec withFiles(CommandSpec command, boolean several) {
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

    static CommandSpec withGroups(CommandSpec command, OptionGroup... groups) {
        Stream.of(groups).forEach(group -> addGroup(command, "", group, option -> true));
        return command;
    }

    /** Returns the help of a command, with its own options before those that all have. */
    static String help(CommandLine command) {
        command.getHelpSectionMap().put(SECTION_KEY_OPTION_LIST, Help::optionListGroupSections);
        command.getHelpSectionMap()
                .put(
                        SECTION_KEY_EXIT_CODE_LIST,
                        help -> "\nHelp:\n"
                                + help.optionListExcludingGroups(help.commandSpec().options().stream()
                                        .filter(option -> option.group() == null)
                                        .toList()));
        return command.getUsageMessage(Help.Ansi.OFF);
    }

    private static CommandSpec root() {
        CommandSpec root = plain(
                "Predicts failures from lifetime data, as a lower and an upper probability.",
                "risks appliances.csv -o report.html",
                "ANALYSIS FILE... [options]");
        root.usageMessage()
                .description("%nTo see which analyses suit your data, run \"npi FILE\". Each has its own --help.");
        return root.name("npi");
    }

    private static CommandLine line(CommandSpec root) {
        return new CommandLine(root)
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .setUsageHelpWidth(HELP_WIDTH);
    }

    private static CommandSpec command(Analysis analysis, Predicate<Parameter<?>> offered) {
        String name = analysis.name();
        CommandSpec command = withFiles(
                plain(analysis.summary(), name + " " + analysis.example(), name + " FILE... [options]"), true);
        addGroup(command, "", OptionGroup.own(analysis), offered);
        String above = listed("Tables", analysis.tableIds()) + listed("Charts", analysis.chartIds());
        above += (above.isEmpty() ? "" : "%n") + "%nEvery analysis has the options below.%n";
        for (OptionGroup group : OptionGroup.leftBy(analysis)) {
            addGroup(command, above, group, offered);
            above = "";
        }
        return command;
    }

    private static String listed(String heading, List<String> ids) {
        return ids.isEmpty() ? "" : "%n" + heading + ": " + literal(String.join(", ", ids));
    }

    private static void addGroup(
            CommandSpec command, String above, OptionGroup options, Predicate<Parameter<?>> offered) {
        List<Parameter<?>> parameters =
                options.options().stream().filter(offered).toList();
        if (parameters.isEmpty()) {
            return;
        }
        ArgGroupSpec.Builder group = ArgGroupSpec.builder()
                .heading(above + "%n" + options.heading() + ":%n")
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
