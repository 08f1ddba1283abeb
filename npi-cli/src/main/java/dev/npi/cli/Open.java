package dev.npi.cli;

import static com.google.common.base.Preconditions.checkArgument;

import dev.npi.cli.workbench.Upload;
import dev.npi.cli.workbench.Workbench;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The command {@code open}: serves the workbench until it is quit. */
final class Open {
    private static final long UPLOAD_LIMIT = 2_000_000_000;
    private static final int LAST_PORT = 65_535;
    private static final Duration FORGOTTEN = Duration.ofHours(12);
    private static final Duration FOR_EVER = Duration.ofNanos(Long.MAX_VALUE);

    private static final Parameter<Integer> PORT =
            Parameter.single("port", "N", "The port to listen on (default: any that is free).", Open::port);
    private static final Parameter<Boolean> NO_BROWSER =
            Parameter.flag("no-browser", "Print the address, and open no browser.");
    private static final List<Parameter<?>> ALL = List.of(PORT, NO_BROWSER);

    private Open() {}

    static CommandSpec spec() {
        CommandSpec command = Commands.plain(
                        "Open the workbench in a browser: drop a file, see how it is read, and ask a question.",
                        "open appliances.csv",
                        "open [FILE] [options]")
                .addPositional(PositionalParamSpec.builder()
                        .paramLabel("FILE")
                        .index("0")
                        .arity("0..1")
                        .type(File.class)
                        .description("A file to begin with.")
                        .build());
        return Commands.withGroups(command, new OptionGroup("The workbench", ALL));
    }

    static void run(Options options, Collection<Analysis> catalogue, Console console) throws IOException {
        Arguments given = options.of(ALL);
        Optional<Upload> file = options.files().stream().findFirst().map(Open::file);
        try (var workbench = new Workbench(setup(given.get(PORT).orElse(0), file, catalogue))) {
            Runtime.getRuntime().addShutdownHook(new Thread(workbench::close));
            console.print(workbench.address() + "\n");
            console.tell("The workbench is at this address. To stop it, press Quit on the page, or Ctrl+C here.");
            workbench.warmUp();
            boolean browser = !given.has(NO_BROWSER);
            if (browser) {
                openBrowser(workbench, console);
            }
            // One that was started from a menu cannot be found again once its page is closed.
            workbench.awaitEnd(browser && !console.outIsTerminal() ? FORGOTTEN : FOR_EVER);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Workbench.Setup setup(int port, Optional<Upload> file, Collection<Analysis> catalogue)
            throws IOException {
        String greeting = Json.text(
                Json.object("describe", Describe.of(catalogue), "file", file.map(Upload::name), "limit", UPLOAD_LIMIT));
        return new Workbench.Setup(
                port, Path.of(System.getProperty("java.io.tmpdir")), UPLOAD_LIMIT, file, Worker.command(), greeting);
    }

    private static void openBrowser(Workbench workbench, Console console) {
        try {
            workbench.openBrowser();
        } catch (IOException e) {
            console.tell("No browser could be started. Open the address in one yourself.");
        }
    }

    private static Upload file(String name) {
        Path path = Path.of(name);
        checkArgument(Files.exists(path), "%s: there is no such file.", name);
        checkArgument(Files.isRegularFile(path), "%s: this is not a file. Name one, or none.", name);
        return new Upload(name, path);
    }

    private static int port(String text) {
        long port = Parsers.count(text);
        checkArgument(port <= LAST_PORT, "%s is not a port. Choose one up to 65535.", text);
        return (int) port;
    }
}
