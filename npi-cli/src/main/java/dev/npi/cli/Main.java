package dev.npi.cli;

import com.google.common.base.Ascii;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import java.util.Objects;

/** Starts the {@code npi} command. */
public final class Main {
    private Main() {}

    /** Runs the command, and ends the process with its exit code. */
    public static void main(String[] args) {
        configure();
        QuickStart.begin(List.of(args), pluginFolders());
        // Java cannot tell which of its streams are terminals, so the start script does.
        var console = new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("npi.terminal.out")
                        || (System.getProperty("npi.terminal.out") == null && hasTerminal()),
                Boolean.getBoolean("npi.terminal.err"));
        // A jar that is started with no terminal was double-clicked, and help would go unseen.
        boolean clicked = args.length == 0
                && Ascii.toLowerCase(System.getProperty("sun.java.command", "")).endsWith(".jar")
                && !hasTerminal();
        System.exit(new Npi(console, pluginFolders()).run(clicked ? new String[] {Tool.OPEN.command()} : args));
    }

    static void configure() {
        System.setProperty("java.awt.headless", "true");
        // Every value is text to picocli, so it need not look up its converters.
        System.setProperty("picocli.converters.excludes", "java.*");
        System.setProperty("picocli.disable.closures", "true");
    }

    /** Java 22 to 24 have a console even without a terminal, and a method to tell which Java 17 lacks. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasTerminal() {
        java.io.Console console = System.console();
        try {
            return console != null
                    && (boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException older) {
            return true;
        }
    }

    static String pluginFolders() {
        return Objects.requireNonNullElse(System.getenv("NPI_PLUGINS"), "");
    }
}
