package dev.npi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReferenceTest {
    @Test
    void theManualsReferenceIsCurrent() throws IOException {
        Path page = Run.EXAMPLES.resolveSibling("docs/reference.md");
        String current = ReferencePage.updated(Files.readString(page).replace("\r\n", "\n"));
        Path fresh = Files.writeString(Run.EXAMPLES.resolveSibling("npi-cli/target/reference.md"), current);
        assertThat(page).as("Copy %s over the page", fresh).hasSameTextualContentAs(fresh);
        assertThat(current).doesNotContain(ReferencePage.NO_SENTENCE);
    }
}
