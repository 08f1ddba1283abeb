package dev.npi.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated
class TemporaryFolderTest {
    private static final String PROPERTY = "java.io.tmpdir";

    @TempDir
    Path folder;

    @Test
    void aMissingFolderIsNotBlamedOnTheFile() throws IOException {
        assertRefused(folder.resolve("gone"), "does not exist");
    }

    /** Nobody can write below a plain file, whatever their rights. */
    @Test
    void norIsOneThatCannotBeWritten() throws IOException {
        assertRefused(Files.createFile(folder.resolve("plain")), "cannot be written");
    }

    private static void assertRefused(Path temporary, String reason) throws IOException {
        byte[] zip = Inputs.zip(Map.of("a.csv", "time\n5\n"));
        String usual = System.setProperty(PROPERTY, temporary.toString());
        try {
            assertThatThrownBy(() -> Inputs.read(Inputs.READER, zip))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll(temporary.toString(), reason, "-D" + PROPERTY);
        } finally {
            System.setProperty(PROPERTY, usual);
        }
    }
}
