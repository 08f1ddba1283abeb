package dev.npi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookOutputTest {
    private static final String DATA = "time,mode\n1.25,=1+1\n2,007\n3,a_x0041_\n4,censored\n";

    @TempDir
    Path folder;

    @Test
    void theAnswerComesFirstAndTextIsNeverAFormulaOrANumber() throws IOException {
        Path file = folder.resolve("out.xlsx");
        assertThat(Run.of("risks - -o '" + file + "'", DATA).code()).isZero();
        try (var zip = new ZipFile(file.toFile())) {
            assertThat(part(zip, "workbook.xml")).containsSubsequence("\"The answer\"", "\"causes\"", "\"curve\"");
            assertThat(part(zip, "worksheets/sheet1.xml")).contains("Read 4 units", "SHA-256");
            assertThat(part(zip, "worksheets/sheet2.xml"))
                    .contains(">=1+1</t>", ">007</t>", ">a_x005F_x0041_</t>", "<v>1</v>")
                    .doesNotContain("<f>");
        }
    }

    @Test
    void aSheetReadsBackAsTheSameUnits() throws IOException {
        Path file = folder.resolve("out.xlsx");
        String csv = Run.of("censor - --stop-time 2.5 --format csv -o '" + file + "'", DATA)
                .out();
        assertThat(Run.of("risks '" + file + "' --sheet units --format csv").out())
                .contains("007")
                .isEqualTo(Run.of("risks - --format csv", csv).out());
    }

    private static String part(ZipFile zip, String name) throws IOException {
        return new String(zip.getInputStream(zip.getEntry("xl/" + name)).readAllBytes(), UTF_8);
    }
}
