package dev.npi.io.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.npi.io.internal.Problem;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The first bytes of a file, which tell its format. */
final class Signature {
    /** A format that is not read: a pattern for its first bytes as Latin-1, its name, and the way to a table. */
    private record Foreign(String start, String name, String cure) {}

    private static final List<Foreign> FOREIGN = List.of(
            new Foreign(
                    "\\xD0\\xCF\\x11\\xE0",
                    "an old .xls or a password-protected workbook",
                    "save it as plain .xlsx or CSV"),
            new Foreign("\\x00{12}\\xC2\\xEA\\x81\\x60", "a SAS data set", "export it as CSV, with PROC EXPORT"),
            new Foreign(
                    "HEADER RECORD\\*{7}LIB",
                    "a SAS transport file", "export it as CSV, in R with haven::read_xpt and write.csv"),
            new Foreign("\\$FL[23]", "an SPSS file", "export it as CSV, with File, Export, CSV Data"),
            new Foreign(
                    "<stata_dta>|[f-s][\\x01\\x02]\\x01\\x00",
                    "a Stata file",
                    "export it as CSV, with export delimited"),
            new Foreign(
                    "RD[XAB][23]\\r?\\n|[XB]\\n\\x00\\x00\\x00[\\x02\\x03]",
                    "an R data file",
                    "export it as CSV, with write.csv"),
            new Foreign(
                    "(?i:\\xEF\\xBB\\xBF)?(?:\\s*+%[^\\r\\n]*+)*+\\s*+(?i:@relation)\\s",
                    "an ARFF file", "export it as CSV, with Weka's CSVSaver"),
            new Foreign(
                    "PAR1[\\x00-\\x1F]", "a Parquet file", "export it as CSV, in pandas with read_parquet and to_csv"),
            new Foreign("ARROW1\\x00", "an Arrow file", "export it as CSV, in pandas with read_feather and to_csv"),
            new Foreign(
                    "BZh[1-9]1AY&SY|\\xFD7zXZ\\x00|\\x28\\xB5\\x2F\\xFD|7z\\xBC\\xAF",
                    "packed in a way other than gzip or zip",
                    "unpack it. If it is an R data file, export it as CSV, with write.csv"));

    private final byte[] bytes;

    Signature(byte[] bytes) {
        this.bytes = bytes;
    }

    byte[] bytes() {
        return bytes;
    }

    boolean is(int... start) {
        return bytes.length >= start.length
                && IntStream.range(0, start.length).allMatch(i -> bytes[i] == (byte) start[i]);
    }

    void refuseOtherFormats() {
        var start = new String(bytes, ISO_8859_1);
        // No other format starts with two small letters, as most tables do, and patterns are slow to compile.
        if (bytes.length > 1 && bytes[0] >= 'a' && bytes[1] >= 'a') {
            return;
        }
        for (Foreign format : FOREIGN) {
            if (Pattern.compile(format.start).matcher(start).lookingAt()) {
                throw new Problem("this is {}. To read it, {}.", format.name, format.cure);
            }
        }
    }
}
