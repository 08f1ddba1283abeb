package dev.npi.io;

import static dev.npi.io.Inputs.READER;
import static dev.npi.io.Inputs.read;
import static dev.npi.io.Inputs.show;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.npi.core.Observation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    @Test
    void readsNumbersAsShownAndBooleansBelowATitle() throws IOException {
        byte[] bytes = workbook(book -> {
            Worksheet sheet = book.newWorksheet("Data");
            sheet.value(0, 0, "Pump test");
            row(sheet, 2, "Hours", "Failed");
            sheet.value(3, 0, new BigDecimal("8.0299999999999994"));
            sheet.value(3, 1, true);
            sheet.value(5, 0, 1.234);
            sheet.style(5, 0).format("0.0 \"days\"").set();
            sheet.value(5, 1, false);
            row(sheet, 6, "2,5", "true");
        });
        assertThat(show(read(READER, bytes))).isEqualTo("1.234+ 2.5:TRUE 8.03:TRUE");
        assertThat(read(READER, Inputs.gzip(bytes)).lifetimes().observations().map(Observation::time))
                .contains(8.03);
    }

    @Test
    void findsTextsBeyondThoseThatAreHeld() throws IOException {
        byte[] bytes = workbook(book -> {
            Worksheet sheet = book.newWorksheet("Data");
            row(sheet, 0, "hours", "mode", "remark");
            for (int unit = 1; unit <= 100; unit++) {
                row(sheet, unit, "5", unit < 99 ? "seal" : "Öl", unit + " so far".repeat(4000));
            }
            row(sheet, 101, "7", "shaft");
        });
        assertThat(show(read(READER, bytes))).isEqualTo("5:seal*98 5:Öl*2 7:shaft");
    }

    @Test
    void dateCellsAreDatesAndNotTimes() throws IOException {
        byte[] bytes = workbook(book -> {
            Worksheet sheet = book.newWorksheet("Data");
            row(sheet, 0, "time", "out");
            sheet.value(2, 0, LocalDate.of(2024, 2, 28));
            sheet.value(2, 1, LocalDateTime.of(2024, 3, 1, 12, 0));
            sheet.range(2, 0, 2, 1).style().format("dd/mm/yyyy").set();
        });
        assertThatThrownBy(() -> read(READER, bytes))
                .hasMessageContaining("sheet \"Data\", row 3")
                .hasMessageContaining("Role.START");
        assertThat(show(read(READER.withColumn(Role.START, "time").withColumn(Role.END, "out"), bytes)))
                .isEqualTo("2.5");
    }

    @Test
    void aSheetIsChosenOnlyIfNoOtherCouldBeMeant() throws IOException {
        Consumer<org.dhatim.fastexcel.Workbook> one = book -> {
            row(book.newWorksheet("Notes"), 0, "See the next sheet");
            times(book.newWorksheet("Lab"), "5");
        };
        assertThat(show(read(READER, workbook(one)))).isEqualTo("5");
        byte[] two = workbook(one.andThen(book -> times(book.newWorksheet("Rig"), "6")));
        assertThatThrownBy(() -> read(READER, two))
                .hasMessageContaining("withSheet(...) one of \"Notes\", \"Lab\", \"Rig\"");
        assertThat(show(read(READER.withSheet("rig"), two))).isEqualTo("6");
        assertThat(show(read(READER.withSheet("2"), two))).isEqualTo("5");
        assertThat(READER.sheets(Source.of("f", new ByteArrayInputStream(two)))).containsExactly("Notes", "Lab", "Rig");
    }

    @Test
    void aFormulaGivesItsValueAndIsRefusedWithoutOne() throws IOException {
        byte[] bare = workbook(book -> {
            Worksheet sheet = book.newWorksheet("Data");
            times(sheet, "5");
            sheet.formula(2, 0, "2*3");
        });
        assertThatThrownBy(() -> read(READER, bare))
                .hasMessageContaining("row 3")
                .hasMessageContaining("never calculated");
        assertThat(show(read(READER, replace(bare, "</f>", "</f><v>6</v>")))).isEqualTo("5 6");
    }

    static byte[] workbook(Consumer<org.dhatim.fastexcel.Workbook> filling) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            filling.accept(book);
        }
        return bytes.toByteArray();
    }

    static void times(Worksheet sheet, String time) {
        row(sheet, 0, "time");
        row(sheet, 1, time);
    }

    private static void row(Worksheet sheet, int row, String... cells) {
        IntStream.range(0, cells.length).forEach(column -> sheet.value(row, column, cells[column]));
    }

    private static byte[] replace(byte[] workbook, String old, String replacement) throws IOException {
        Path file = Files.write(Files.createTempFile("npi", ".xlsx"), workbook);
        var bytes = new ByteArrayOutputStream();
        try (var in = new ZipFile(file.toFile());
                var out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : in.stream().toList()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(new String(in.getInputStream(entry).readAllBytes(), UTF_8)
                        .replace(old, replacement)
                        .getBytes(UTF_8));
            }
        }
        Files.delete(file);
        return bytes.toByteArray();
    }
}
