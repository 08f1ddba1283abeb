package dev.npi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aMarkAtTheStartIsNoPartOfTheText(String encoding) throws IOException {
        assertThat(decode("\uFEFFÖl or b".getBytes(encoding))).isEqualTo("Öl or b");
    }

    @Test
    void refusesWhatItCannotReadWhole() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> decode("Öl".getBytes("windows-1252")))
                .withMessageStartingWith("plan.txt: this is not text in UTF-8");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> decode(new byte[(4 << 20) + 1]))
                .withMessage("plan.txt: it is over the limit of 4 MB.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TextFiles.read(Path.of("absent.txt")))
                .withMessage("absent.txt: there is no such file.");
    }

    private static String decode(byte[] bytes) throws IOException {
        return TextFiles.decode("plan.txt", new ByteArrayInputStream(bytes));
    }
}
