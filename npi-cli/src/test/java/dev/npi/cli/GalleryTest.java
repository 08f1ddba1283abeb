package dev.npi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the gallery of layouts in the manual. */
class GalleryTest {
    private static final Pattern LAYOUT = Pattern.compile(
            "```csv\n([^`]*)```\n\n`npi (\\w+) \\S+([^`]*)` reads (\\d+) (?:units|records), of which (\\d+) failed");

    @TestFactory
    Stream<DynamicTest> eachLayoutIsReadAsTheManualSays() throws IOException {
        String page = Files.readString(Run.EXAMPLES.resolveSibling("docs/input.md"));
        List<MatchResult> layouts = LAYOUT.matcher(page).results().toList();
        assertThat(layouts).isNotEmpty().hasSize(page.split("```csv").length - 1);
        return layouts.stream()
                .map(layout -> DynamicTest.dynamicTest(layout.group(1), () -> {
                    JsonNode read = Run.of(
                                    layout.group(2) + " - --strict --format json" + layout.group(3), layout.group(1))
                            .json()
                            .get("input");
                    assertThat(layout.group(1)).hasLineCount(4);
                    assertThat(read.get("units").asText()).isEqualTo(layout.group(4));
                    assertThat(read.get("failures").asText()).isEqualTo(layout.group(5));
                }));
    }
}
