package dev.npi.cli;

import dev.npi.cli.workbench.WorkerLoop;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts the process that reads and analyses for the workbench. */
final class Worker {
    private Worker() {}

    /** Returns the command of that process, which has the same Java, memory and jars as this one. */
    static List<String> command() {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // A second debugger would want the same port, and a second recorder the same file.
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(argument -> argument.matches("-[XD].*|--(add|enable)-.*"))
                .filter(argument -> !argument.matches("-Xrunjdwp.*|-XX:(DumpLoaded|ArchiveClasses|AOTCacheOutput).*"))
                .forEach(command::add);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Worker.class.getName()));
        return command;
    }

    /** Serves requests until the server goes. Its one argument is the server's private folder. */
    public static void main(String[] args) throws IOException {
        Main.configure();
        PrintStream news = System.out;
        System.setOut(System.err);
        var desk = new Desk(Catalogue.load(Main.pluginFolders()));
        new WorkerLoop(desk, Path.of(args[0]), news).serve(System.in);
        System.exit(Npi.OK);
    }
}
