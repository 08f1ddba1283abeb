package dev.npi.cli.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Opens the user's browser. Other users can see the arguments of a process, so the browser is not given the address
 * with its key, but a private file that leads there.
 */
final class Browser {
    private Browser() {}

    /** Writes the file. It goes in the home folder if it can, as a confined browser sees no temporary folder but its own. */
    static Path signpost(String address, Path privateFolder) throws IOException {
        Path file;
        try {
            file = Files.createTempFile(Path.of(System.getProperty("user.home")), "npi-workbench-", ".html");
        } catch (IOException unwritable) {
            file = Files.createTempFile(privateFolder, "open", ".html");
        }
        return Files.writeString(file, """
                <!DOCTYPE html>
                <meta charset="utf-8">
                <meta http-equiv="refresh" content="0; url=%1$s">
                <title>NPI workbench</title>
                <a href="%1$s">Open the workbench</a>
                """.formatted(address));
    }

    static void open(Path signpost) throws IOException {
        String system = System.getProperty("os.name");
        String chosen = Objects.requireNonNullElse(System.getenv("BROWSER"), "");
        String file = signpost.toAbsolutePath().toString();
        List<String> command;
        if (system.startsWith("Windows")) {
            command = List.of("rundll32", "url.dll,FileProtocolHandler", file);
        } else if (chosen.matches("[^\\s:%]+")) {
            command = List.of(chosen, file);
        } else {
            command = List.of(system.startsWith("Mac") ? "open" : "xdg-open", file);
        }
        new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .getOutputStream()
                .close();
    }
}
