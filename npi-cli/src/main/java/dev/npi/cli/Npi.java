package dev.npi.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import dev.npi.core.spi.Analysis;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** One run of the command, from its arguments to its exit code. */
final class Npi {
    static final int OK = 0;
    static final int FAILED = 1;
    static final int REFUSED = 2;

    private final Console console;
    private final String pluginFolders;

    Npi(Console console, String pluginFolders) {
        this.console = console;
        this.pluginFolders = pluginFolders;
    }

    static String version() throws IOException {
        try (InputStream in = requireNonNull(Npi.class.getResourceAsStream("version.txt"))) {
            return "npi " + new String(in.readAllBytes(), UTF_8).strip();
        }
    }

    int run(String... args) {
        boolean verbose = List.of(args).contains(Commands.VERBOSE);
        try {
            if (verbose) {
                Logging.showAll();
            }
            return dispatch(args);
        } catch (ParameterException e) {
            String command = e.getCommandLine().getCommandSpec().qualifiedName();
            console.tell("npi: " + e.getMessage() + "\nSee \"" + command + " --help\".");
            return REFUSED;
        } catch (IllegalArgumentException e) {
            return fail(REFUSED, String.valueOf(e.getMessage()), e, verbose);
        } catch (IOException e) {
            // Whoever was reading, such as head, has had enough.
            return Console.isBrokenPipe(e) ? OK : fail(FAILED, String.valueOf(e.getMessage()), e, verbose);
        } catch (OutOfMemoryError e) {
            return fail(FAILED, MemoryShortage.explain(e), e, verbose);
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            return fail(FAILED, "internal error: " + e + ". Run with --verbose to see where.", e, verbose);
        }
    }

    private int dispatch(String... args) throws IOException {
        Map<String, Analysis> analyses = Catalogue.load(pluginFolders);
        String first = args.length == 0 ? "" : args[0];
        if (first.equals("--describe")) {
            // A plug-in may have the name of the command, and the packages for R and Python must work beside it.
            console.print(Json.text(Describe.of(analyses.values())));
            return OK;
        }
        Analysis chosen = analyses.get(first);
        boolean known = chosen != null || Tool.named(first).isPresent() || args.length == 0 || first.matches("-.+");
        checkArgument(
                known || isFile(first),
                "There is no analysis \"%s\". The analyses are %s.",
                first,
                String.join(", ", analyses.keySet()));
        // Building only the command that was asked for shortens the start.
        CommandLine root = chosen != null
                ? Commands.root(chosen, args)
                : known ? Commands.root(analyses.values()) : Commands.suggestions();
        ParseResult top = root.parseArgs(args);
        ParseResult parsed = top.hasSubcommand() ? top.subcommand() : top;
        CommandLine command = parsed.commandSpec().commandLine();
        if (top.isVersionHelpRequested() || parsed.isVersionHelpRequested()) {
            console.print(version() + "\n");
        } else if (top.isUsageHelpRequested() || parsed.isUsageHelpRequested()) {
            console.print(Commands.help(command));
        } else if (known && !top.hasSubcommand()) {
            console.errRaw(Commands.help(root));
            return REFUSED;
        } else {
            execute(command.getCommandName(), new Options(parsed), analyses, known);
        }
        return OK;
    }

    private void execute(String command, Options options, Map<String, Analysis> analyses, boolean named)
            throws IOException {
        Analysis analysis = analyses.get(command);
        if (!named) {
            Suggestions.run(options, analyses.values(), console);
        } else if (analysis == null) {
            Tool.named(command).orElseThrow().run(options, analyses.values(), console);
        } else {
            new Job(analysis, options, analyses.values()).run(console);
        }
    }

    /** A word that no analysis could be called is a file even if there is none such, and the reader then says so. */
    private static boolean isFile(String word) {
        return word.matches(".*[./\\\\].*|-") || new File(word).isFile();
    }

    private int fail(int code, String message, Throwable cause, boolean verbose) {
        console.tell("npi: " + message);
        if (verbose) {
            console.tell(Throwables.getStackTraceAsString(cause).replace("\t", "    "));
        }
        return code;
    }
}
