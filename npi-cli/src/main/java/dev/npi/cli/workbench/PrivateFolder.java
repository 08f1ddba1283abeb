package dev.npi.cli.workbench;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slf4j.LoggerFactory;

/** The folder of one workbench's uploads and replies, which only its user can enter. */
final class PrivateFolder {
    private PrivateFolder() {}

    static Path createIn(Path parent) throws IOException {
        return Files.createTempDirectory(parent, "npi-workbench-");
    }

    /** Returns the file in which the worker leaves each reply. */
    static Path reply(Path folder) {
        return folder.resolve("reply");
    }

    static void remove(Path folder) {
        try {
            if (Files.exists(folder)) {
                // Nobody else can put a link in it.
                MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(PrivateFolder.class).warn("{} could not be removed: {}", folder, e.toString());
        }
    }
}
