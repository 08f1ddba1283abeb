package dev.npi.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import java.util.Objects;

/** Starts the {@code npi} command. */
public final class Main {
    private Main() {}

    /** Runs the command, and ends the process with its exit code. */
    @SuppressWarnings("SystemConsoleNull") // Where it errs, CSV merely has its control characters spelled out.
    public static void main(String[] args) {
        configure();
        QuickStart.begin(List.of(args), pluginFolders());
        // Java cannot tell which of its streams are terminals, so the start script does.
        var console = new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("npi.terminal.out")
                        || (System.getProperty("npi.terminal.out") == null && System.console() != null),
                Boolean.getBoolean("npi.terminal.err"));
        // With neither the start script nor a terminal, the jar was double-clicked, and help would go unseen.
        boolean clicked =
                args.length == 0 && System.getProperty("npi.terminal.out") == null && !console.outIsTerminal();
        System.exit(new Npi(console, pluginFolders()).run(clicked ? new String[] {Tool.OPEN.command()} : args));
    }

    static void configure() {
        System.setProperty("java.awt.headless", "true");
        // Every value is text to picocli, so it need not look up its converters.
        System.setProperty("picocli.converters.excludes", "java.*");
        System.setProperty("picocli.disable.closures", "true");
    }

    static String pluginFolders() {
        return Objects.requireNonNullElse(System.getenv("NPI_PLUGINS"), "");
    }
}
