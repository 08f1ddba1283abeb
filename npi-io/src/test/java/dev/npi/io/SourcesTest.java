package dev.npi.io;

import static dev.npi.io.Inputs.READER;
import static dev.npi.io.Inputs.gzip;
import static dev.npi.io.Inputs.read;
import static dev.npi.io.Inputs.show;
import static dev.npi.io.Inputs.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourcesTest {
    @Test
    void gzipIsReadThroughAllItsMembersAndRefusedWhereverOneIsCut() throws IOException {
        byte[] first = gzip("time\n5\n".getBytes(UTF_8));
        byte[] both = Bytes.concat(first, gzip("7\n".getBytes(UTF_8)));
        assertThat(show(read(READER, both))).isEqualTo("5 7");
        assertThat(show(read(READER, Arrays.copyOf(both, both.length + 512)))).isEqualTo("5 7");
        for (int length = first.length + 1; length < both.length; length++) {
            byte[] cut = Arrays.copyOf(both, length);
            assertThatThrownBy(() -> read(READER, cut)).hasMessageContaining("cut short");
        }
        both[both.length - 6]++;
        assertThatThrownBy(() -> read(READER, both)).hasMessageContaining("damaged");
    }

    @Test
    void aGzipHeaderMayHaveEveryOptionalPart() throws IOException {
        byte[] plain = gzip("time\n5\n".getBytes(UTF_8));
        plain[3] = 2 | 4 | 8 | 16;
        byte[] parts = "\3\0xyzname\0comment\0cs".getBytes(ISO_8859_1);
        assertThat(show(read(
                        READER,
                        Bytes.concat(Arrays.copyOf(plain, 10), parts, Arrays.copyOfRange(plain, 10, plain.length)))))
                .isEqualTo("5");
    }

    @Test
    void aZipOfOneTableIsRead() throws IOException {
        assertThat(show(read(
                        READER, zip(Map.of("d/a.csv", "time\n5\n", "__MACOSX/d/._a.csv", "x", "d/.DS_Store", "x")))))
                .isEqualTo("5");
        assertThatThrownBy(() -> read(READER, zip(Map.of("a.csv", "time\n5\n", "b.csv", "time\n6\n"))))
                .hasMessageContaining("holds \"a.csv\", \"b.csv\"");
        assertThatThrownBy(() -> read(READER, zip(Map.of("mimetype", "x", "content.xml", "x"))))
                .hasMessageContaining("OpenDocument");
    }

    @ParameterizedTest
    @CsvSource({
        "000000000000000000000000c2ea8160b31411cf, '', SAS data set",
        "'', HEADER RECORD*******LIBRARY HEADER RECORD!!!!!!!, SAS transport",
        "'', $FL2@(#) SPSS DATA FILE, SPSS",
        "'', <stata_dta><header>, Stata",
        "72020100, '', Stata",
        "524458330a580a, '', R data",
        "580a00000003, '', R data",
        "504152311504, '', Parquet",
        "2520610a0a, @RELATION r, ARFF"
    })
    void otherFormatsAreRefusedByName(String hex, String text, String name) throws IOException {
        byte[] start = Bytes.concat(HexFormat.of().parseHex(hex), text.getBytes(UTF_8));
        for (byte[] bytes : new byte[][] {start, gzip(start)}) {
            assertThatThrownBy(() -> read(READER, bytes))
                    .hasMessageContaining(name)
                    .hasMessageContaining("export it as CSV");
        }
    }
}
