package dev.npi.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** How the tests start Chromium, which is on the PATH or named by CHROMIUM. Its driver may be named by CHROMEDRIVER. */
final class Chromium {
    private Chromium() {}

    static File browser() {
        return find("CHROMIUM", "chromium");
    }

    static File driver() {
        return find("CHROMEDRIVER", "chromedriver");
    }

    /** Returns the flags of a browser that has no window and calls on no server of its own accord. */
    static List<String> flags(Path profile) {
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            flags.add("--no-sandbox");
        }
        return flags;
    }

    private static File find(String variable, String usual) {
        String name = System.getenv().getOrDefault(variable, usual);
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder).resolve(name))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no " + name + ". Install it, or set " + variable + "."))
                .toFile();
    }
}
