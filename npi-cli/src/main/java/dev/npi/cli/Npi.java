package dev.npi.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Futures;
import dev.npi.core.spi.Analysis;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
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
            // Logback takes as long to start as the arguments take to parse, so the two overlap.
            var logging = new FutureTask<Void>(() -> Logging.start(verbose), null);
            new Thread(logging).start();
            return dispatch(logging, args);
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
            String cure =
                    "out of memory. Give Java more, as with JAVA_OPTS=-Xmx8g, or round the times so that fewer differ.";
            return fail(FAILED, cure, e, verbose);
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            return fail(FAILED, "internal error: " + e + ". Run with --verbose to see where.", e, verbose);
        }
    }

    private int dispatch(Future<Void> logging, String... args) throws IOException {
        if (!pluginFolders.isBlank()) {
            // A plug-in may log as it loads.
            Futures.getUnchecked(logging);
        }
        Map<String, Analysis> analyses = Catalogue.load(pluginFolders);
        Analysis chosen = args.length == 0 ? null : analyses.get(args[0]);
        checkArgument(
                chosen != null
                        || args.length == 0
                        || args[0].startsWith("-")
                        || args[0].equals(Commands.COMPLETION)
                        || args[0].equals(Inspect.NAME),
                "There is no analysis \"%s\". The analyses are %s.",
                args.length == 0 ? "" : args[0],
                String.join(", ", analyses.keySet()));
        // Building only the command that was asked for shortens the start.
        CommandLine root = chosen == null ? Commands.root(analyses.values()) : Commands.root(chosen, args);
        ParseResult top = root.parseArgs(args);
        ParseResult parsed = top.hasSubcommand() ? top.subcommand() : top;
        CommandLine command = parsed.commandSpec().commandLine();
        if (top.isVersionHelpRequested() || parsed.isVersionHelpRequested()) {
            console.print(version() + "\n");
        } else if (top.isUsageHelpRequested() || parsed.isUsageHelpRequested()) {
            console.print(command.getUsageMessage(Ansi.OFF));
        } else if (!top.hasSubcommand()) {
            console.errRaw(root.getUsageMessage(Ansi.OFF));
            return REFUSED;
        } else if (command.getCommandName().equals(Commands.COMPLETION)) {
            console.print(AutoComplete.bash("npi", root));
        } else {
            Futures.getUnchecked(logging);
            Analysis analysis = analyses.get(command.getCommandName());
            if (analysis == null) {
                Inspect.run(new Options(parsed), console);
            } else {
                new Job(analysis, new Options(parsed), console).run(analyses.values());
            }
        }
        return OK;
    }

    private int fail(int code, String message, Throwable cause, boolean verbose) {
        console.tell("npi: " + message);
        if (verbose) {
            console.tell(Throwables.getStackTraceAsString(cause).replace("\t", "    "));
        }
        return code;
    }
}
