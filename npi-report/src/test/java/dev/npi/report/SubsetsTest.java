package dev.npi.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SubsetsTest {
    /** The last time of each is its number. */
    private static final Map<String, GroupedLifetimes> SUBSETS = new LinkedHashMap<>();

    static {
        for (int i = 0; i < 700; i++) {
            Lifetimes units = Lifetimes.builder()
                    .failed(i, "m" + i % 3, i + 1)
                    .censored(0)
                    .build();
            SUBSETS.put((i % 2 == 0 ? "=ö,\"" : "v") + i, GroupedLifetimes.of(Map.of("g" + i % 2, units)));
        }
    }

    @ParameterizedTest
    @CsvSource({"CSV, ", "CSV, even", "CSV, odd", "JSON, ", "JSON, odd", "TEXT, "})
    void allAtOnceTheyAreWrittenAsTheyAreOneByOne(Format format, String table) throws IOException {
        Document.Builder atOnce = Document.builder("x")
                .subsets("lot", SUBSETS, SubsetsTest::report)
                .onlyFormat(format);
        Document.Builder oneByOne = Document.builder("x");
        SUBSETS.forEach((value, data) -> oneByOne.subset("lot", value, data, report(data)));
        for (Document.Builder builder : List.of(atOnce, oneByOne)) {
            builder.source("lots.csv", "Plainly.");
            if (table != null) {
                builder.onlyTable(table);
            }
        }
        assertThat(write(format, atOnce.build())).isEqualTo(write(format, oneByOne.build()));
        assertThat(atOnce.build().remarks())
                .isEqualTo(oneByOne.build().remarks())
                .contains("Note: Common.", "Note: lot = v301: Own.", "Warning: lot = v699: Odd.");
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "JSON"})
    void theFirstRefusalIsToldWithItsSubset(Format format) {
        Document.Builder builder = Document.builder("x").onlyFormat(format).subsets("lot", SUBSETS, data -> {
            if (data.pooled().lastTime() > 300) {
                throw new IllegalArgumentException("Too old.");
            }
            return report(data);
        });
        assertThatIllegalArgumentException().isThrownBy(builder::build).withMessage("lot = v301: Too old.");
    }

    @Test
    void aDocumentForOneFormatRefusesAnother() {
        Document document = Document.builder("x")
                .subsets("lot", SUBSETS, SubsetsTest::report)
                .onlyFormat(Format.CSV)
                .build();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> write(Format.JSON, document))
                .withMessageContaining("CSV only");
    }

    /** The tables are empty, short or long, and the second is not in every report. */
    private static Report report(GroupedLifetimes data) {
        int number = (int) data.pooled().lastTime();
        return Report.builder()
                .finding("It is \"" + number + "\"\u202e.")
                .note("Common.")
                .note(number == 301 ? "Own." : "Common.")
                .warnings(() -> number == 699 ? List.of("Odd.") : List.of())
                .table(table("rows", number == 400 ? 9000 : number % 70 + (number == 402 ? 300 : 0)))
                .table(table(number % 2 == 0 ? "even" : "odd", 1))
                .build();
    }

    private static Table table(String id, int rows) {
        return Table.of(
                id,
                "Rows",
                List.of(Column.text("name"), Column.number("value")),
                () -> IntStream.range(0, rows).mapToObj(i -> Row.of("+" + i, i / 7.0)));
    }

    private static String write(Format format, Document document) throws IOException {
        var out = new ByteArrayOutputStream();
        format.write(document, out);
        return out.toString(UTF_8);
    }
}
