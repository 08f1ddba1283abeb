package dev.npi.io;

import static dev.npi.io.Inputs.READER;
import static dev.npi.io.Inputs.read;
import static dev.npi.io.Inputs.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Sheets written part by part, in strict OOXML with a prefix on each name. A cell is a number, a word, "_" for none, or
 * the attributes and content of its element. Style 1 is a date, and style 2 a duration. Style 0 comes in two
 * versions, and a module of macros is listed as a sheet.
 */
class SheetCellsTest {
    private static final String STRICT = "http://purl.oclc.org/ooxml/";
    private static final String NAMES =
            " xmlns:x='" + STRICT + "spreadsheetml/main' xmlns:r='" + STRICT + "officeDocument/relationships'";
    private static final String RECALCULATE = "<calcPr fullCalcOnLoad='1'/>";
    private static final LifetimeReader DATED =
            READER.withColumn(Role.START, "a").withColumn(Role.END, "b");

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            t|mode / 5|a_x000D_ / 6|_x005F_x000D_                           =>       => 5:a 6:_x000D_
            t|mode / 5|t='inlineStr'><is><r><t>se</t></r><r><t>al</t></r><rPh><t>x</t></rPh></is> => => 5:seal
            t|mode / 5|a / 6|t='str'><f>IF(1,"")</f><v/>                    =>       => 5:a 6+
            t|status / ><f>A1</f><v>0</v>|1                                 =>       => 0:1
            t|status|mode / 5|1|a / 6|0|t='e'><v>#N/A</v>                   =>       => 5:a 6+
            t|status|x / 5|1|><f>A1</f> / 6|0|t='e'><v>#REF!</v>            =>       => 5:1 6+
            t|mode / 5|a / 6 / 7|b / 8                                      => B2:B3 => 5:a 6:a 7:b 8+
            t|mode / 5|a / _|b                                              => A2:A3 => 5:a 5:b
            t|mode / 5|a / _ / 6|b                                          => A2:A3 => 5:a 6:b
            t|mode / 5|a / 6|hidden / 7|b                                   => B2:B3 => 5:a 6:a 7:b
            t|mode / 5|_ / 6|hidden / 7|b                                   => B2:B3 => 5+ 6+ 7:b
            t|note|mode / 5|x|hidden / 7|y|b                                => B2:C2 => 5+ 7:b
            t|mode / 5|a / 9|hidden / 7|b                                   => A2:B3 => 5+ 7:b
            t|count / 5|2 / 6|2                                             => B2:B3 => 5*2 6*2
            x|t|mode / 17|5|a / ><f si='0'>SUM($A2:$A2)</f><v>3</v>|><f si='0'/><v>1</v>|b => => 1:b 5:a
            t|Result / _|status / 5|1                                       => A1:A2 => 5:1
            t / s='2'><v>1.5208333333333333</v> / t='d'><v>12:30:00</v>     =>       => 12.5 36.5
            """)
    void reads(String rows, String merged, String units) throws IOException {
        assertThat(show(read(READER, workbook("", rows, merged)))).isEqualTo(units);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            t|mode / 5|a / 6|t='e'><v>#N/A</v>                   =>       => row 3, column "mode": the cell holds the error "#N/A"
            t|status|mode / 5|1|t='e'><v>#SPILL!</v>             =>       => the error "#SPILL!"
            t|withdrawn / 5|t='e'><v>#DIV/0!</v>                 =>       => the error "#DIV/0!"
            t|group / 5|t='e'><v>#REF!</v>                       =>       => the error "#REF!"
            t|mode / 5|a / 6|><f>B2</f><v/>                      =>       => the formula "=B2" was never calculated
            t / 5 / 6 / ><f>SUM(A2:A3)</f><v>11</v>              =>       => row 4: this looks like a row of totals
            t / 5 / 6 / ><f>MAX(A2:A3)</f><v>6</v>               =>       => row 4: this looks like a row of totals
            x|t / 1|5 / ><f si='0'>SUM(A$2:A2)</f><v>1</v>|><f si='0'/><v>5</v> => => row 3: this looks like a row of totals
            t|count / 5|3 / 6                                    => B2:B3 => a merged count
            t|status|note / 5|_|a / _|_|b                        => A2:A3 => row 2, column "status": the cell is blank
            t|mode|note / 5|_|a / _|_|b                          => A2:A3 => may be the same unit or another
            t / 5 / s='2'><v>1.5</v>                             =>       => some times are durations
            t / t='s'><v>7</v>                                   =>       => the workbook cannot be read
            """)
    void refuses(String rows, String merged, String message) {
        assertThatThrownBy(() -> read(READER, workbook("", rows, merged)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void zerosOfAWriterThatCannotCalculateAreNeverData() throws IOException {
        String zero = "><f>A1</f><v>0</v>";
        byte[] none = workbook(RECALCULATE, "t|status / 5|" + zero + " / 6|" + zero, null);
        assertThatThrownBy(() -> read(READER.withSkipIncomplete(), none)).hasMessageContaining("never calculated");
        LifetimeData some =
                read(READER, workbook(RECALCULATE, "t|status / 5|" + zero + " / 6|><f>A1</f><v>1</v>", null));
        assertThat(show(some)).isEqualTo("5+ 6:1");
        assertThat(some.warnings()).singleElement().asString().contains("a formula gives 0");
    }

    @Test
    void datesMayBeIsoOrCountFrom1904() throws IOException {
        String rows = "a|b / s='1'><v>0</v>|t='d'><v>1904-01-03T12:00:00Z</v> / t='d'><v>1904-01-09</v>";
        LifetimeReader reader = DATED.withAsOf(LocalDate.of(1904, 1, 10));
        assertThat(show(read(reader, workbook("<workbookPr date1904='true'/>", rows, null))))
                .isEqualTo("1+ 2.5");
    }

    @Test
    void durationsAreLabelledInHours() throws IOException {
        for (var label : Map.of("Time", "Time (hours)", "hours", "hours", "minutes", "Hours")
                .entrySet()) {
            assertThat(read(READER, workbook("", label.getKey() + " / s='2'><v>2</v>", null))
                            .sources()
                            .get(0)
                            .timeLabel())
                    .isEqualTo(label.getValue());
        }
    }

    @Test
    void hiddenRowsAreReadWithAWarningUnlessASettingDecides() throws IOException {
        byte[] bytes = workbook("", "t / 5 / !6", null);
        assertThat(read(READER, bytes).warnings())
                .singleElement()
                .asString()
                .contains("1 hidden row", "withHiddenRows(false)");
        assertThat(show(read(READER.withStrict().withHiddenRows(true), bytes))).isEqualTo("5 6");
        LifetimeData shown = read(READER.withStrict().withHiddenRows(false), bytes);
        assertThat(show(shown)).isEqualTo("5");
        assertThat(shown.notes()).containsExactly("Left out 1 hidden row.");
    }

    /** A row that starts with ! is hidden. Neither rows nor cells say where they are. */
    private static byte[] workbook(String properties, String rows, String merged) throws IOException {
        var sheet = new StringBuilder("<worksheet NAMES><sheetData>");
        for (String row : rows.split(" / ")) {
            sheet.append(row.startsWith("!") ? "<row hidden='1'>" : "<row>");
            for (String cell : row.replaceFirst("^!", "").split("\\|")) {
                sheet.append("<c " + element(cell) + "</c>");
            }
            sheet.append("</row>");
        }
        sheet.append(
                "</sheetData>" + (merged == null ? "" : "<mergeCells><mergeCell ref='" + merged + "'/></mergeCells>")
                        + "</worksheet>");
        return Inputs.zip(Map.of(
                "[Content_Types].xml",
                "<Types/>",
                "_rels/.rels",
                "<Relationships>" + link("officeDocument", "/book/main.xml") + "</Relationships>",
                "book/_rels/main.xml.rels",
                "<Relationships>" + link("worksheet", "../one.xml") + link("styles", "styles.xml") + "</Relationships>",
                "book/main.xml",
                prefixed("<workbook NAMES><sheets><sheet name='M' r:id=''/><sheet name='S' r:id='worksheet'/></sheets>"
                        + properties + "</workbook>"),
                "book/styles.xml",
                prefixed("<styleSheet NAMES><cellXfs><AlternateContent><Choice><xf/></Choice><Fallback><xf/></Fallback>"
                        + "</AlternateContent><xf numFmtId='14'/><xf numFmtId='46'/></cellXfs></styleSheet>"),
                "one.xml",
                prefixed(sheet.toString())));
    }

    private static String element(String cell) {
        if (cell.equals("_") || cell.contains(">")) {
            return cell.equals("_") ? ">" : cell;
        }
        return cell.matches("\\d+") ? "><v>" + cell + "</v>" : "t='inlineStr'><is><t>" + cell + "</t></is>";
    }

    private static String link(String type, String target) {
        return "<Relationship Id='" + type + "' Type='" + STRICT + "officeDocument/relationships/" + type + "' Target='"
                + target + "'/>";
    }

    private static String prefixed(String xml) {
        return xml.replaceAll("<(/?)", "<$1x:").replace(" NAMES", NAMES);
    }
}
