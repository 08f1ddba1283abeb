package dev.npi.cli;

import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Words;
import java.io.IOException;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine.Model.CommandSpec;

/** The commands that are not analyses. A plug-in's analysis of the same name takes the place of any but the last. */
enum Tool {
    OPEN,
    INSPECT,
    DESCRIBE,
    COMPLETION;

    static Optional<Tool> named(String command) {
        return Stream.of(values())
                .filter(tool -> tool.command().equals(command))
                .findFirst();
    }

    String command() {
        return Words.constant(this);
    }

    CommandSpec spec() {
        return switch (this) {
            case OPEN -> Open.spec();
            case INSPECT ->
                Commands.withGroups(
                        Commands.withFiles(
                                Commands.plain(
                                        "Show how a file is read: each column's role, any doubts, and the options that repeat it.",
                                        "inspect appliances.csv",
                                        "inspect FILE [options]"),
                                false),
                        new OptionGroup("Output", Inspect.OUTPUT),
                        new OptionGroup("Input", InputOptions.ALL));
            case DESCRIBE ->
                Commands.plain(
                        "Print every analysis and option as JSON, for other programs.",
                        "describe > npi.json",
                        "describe");
            case COMPLETION ->
                Commands.plain(
                        "Print a completion script for bash and zsh.",
                        "completion > npi.bash; source npi.bash",
                        "completion");
        };
    }

    void run(Options options, Collection<Analysis> catalogue, Console console) throws IOException {
        switch (this) {
            case OPEN -> Open.run(options, catalogue, console);
            case INSPECT -> Inspect.run(options, console);
            case DESCRIBE -> console.print(Json.text(Describe.of(catalogue)));
            case COMPLETION -> console.print(AutoComplete.bash("npi", Commands.root(catalogue)));
        }
    }
}
