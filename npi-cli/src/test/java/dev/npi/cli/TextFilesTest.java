package dev.npi.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextFilesTest {
    private static final String SYSTEM = "system parts.csv --at 10 --table failure --format csv ";

    @TempDir
    Path folder;

    private Run withFile(String text, Charset encoding, String more) throws IOException {
        Path file = Files.writeString(folder.resolve("plant.txt"), text, encoding);
        return Run.of(SYSTEM + "--structure-file '" + file + "' " + more);
    }

    @Test
    void aFileGivesWhatItsTextDoes() throws IOException {
        String expected = Run.of(SYSTEM + "--structure 'A or B'").out();
        assertThat(expected).startsWith("time,lower,upper");
        for (Charset encoding : List.of(UTF_8, UTF_16LE)) {
            assertThat(withFile("\uFEFF# Kühler\r\nA or B\r\n", encoding, "").out())
                    .isEqualTo(expected);
        }
    }

    @Test
    void aRefusalNamesTheFile() throws IOException {
        withFile("A or\nB and C", UTF_8, "").assertRefused("plant.txt, line 2");
        withFile("Kühler", ISO_8859_1, "").assertRefused("plant.txt: this is not text in UTF-8");
        withFile(" ".repeat(5 << 20), UTF_8, "").assertRefused("plant.txt: it is over the limit of 4 MB");
        withFile("A", UTF_8, "--structure B").assertRefused("not both");
    }
}
