package dev.npi.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shows that the comparison can fail. */
class DifferencesTest {
    private static final String RELEASED = """
            {"schema": 1, "analysis": "a", "input": {"units": 3}, "notes": ["Old."],
             "tables": {"t": [{"name": "x", "p": 0.25}], "empty": []}}""";

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            0.25                   => 0.2500001              => t, row 1, p was 0.25
            "units": 3             => "units": 4             => input, units was 3
            "p"                    => "q"                    => t, row 1 was
            "p"                    => "more": 1, "p"         => t, row 1 was
            "name": "x", "p": 0.25 => "p": 0.25, "name": "x" => t, row 1 was
            0.25}                  => 0.25}, {}              => t was 1 rows and is 2
            "empty"                => "renamed"              => empty was 0 rows and is gone
            "notes"                => "remarks"              => the key notes is gone
            """)
    void findsABreak(String old, String changed, String message) throws IOException {
        assertThat(after(old, changed).orElseThrow()).startsWith(message);
    }

    @Test
    void allowsNewTablesLastColumnsNewWordsAndRounding() throws IOException {
        assertThat(after("\"empty\"", "\"new\": [], \"empty\"")).isEmpty();
        assertThat(after("0.25}", "0.25, \"more\": 1}")).isEmpty();
        assertThat(after("Old.", "New.")).isEmpty();
        assertThat(after("0.25", "0.25000000000000006")).isEmpty();
    }

    private static Optional<String> after(String old, String changed) throws IOException {
        var json = new ObjectMapper();
        return Differences.between(json.readTree(RELEASED), json.readTree(RELEASED.replace(old, changed)));
    }
}
