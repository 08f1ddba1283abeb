package dev.npi.systems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultTreeTest {
    static final String TREE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <opsa-mef>
              <define-fault-tree name="plant">
                <label>No cooling &amp; no feed</label>
                <define-gate name="pumps">
                  <and><basic-event name="p1"/><event name="p2" type="basic-event"/></and>
                </define-gate>
                <!-- The top need not come first. -->
                <define-gate name="top">
                  <attributes><attribute name="x" value="y"/></attributes>
                  <or>
                    <event name="feed"/>
                    <atleast min="3">
                      <basic-event name="f1"/><basic-event name="f2"/><event name="f3"/><event name="f4"/>
                    </atleast>
                  </or>
                </define-gate>
                <define-gate name="feed"><gate name="pumps"/></define-gate>
              </define-fault-tree>
              <model-data><define-basic-event name="p1"><float value="0.1"/></define-basic-event></model-data>
            </opsa-mef>
            """;

    @Test
    void itsGatesSayWhenTheSystemFails() {
        Structure tree = Structure.parse("\uFEFF" + TREE);
        assertThat(tree.isFaultTree()).isTrue();
        assertThat(FormatVersionOneTest.cutSets(tree)).isEqualTo("p1 p2; f1 f2 f3; f1 f2 f4; f1 f3 f4; f2 f3 f4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            and>                    | xor>                                     | 6  | The gate "pumps" uses "xor"
            <gate name="pumps"/>    | <not><gate name="pumps"/></not>          | 18 | The gate "feed" uses "not"
            type="basic-event"      | type="house-event"                       | 6  | uses "house-event"
            <gate name="pumps"/>    | <gate name="pump"/>                      | 18 | "pump" is not defined
            <gate name="pumps"/>    | <basic-event name="pumps"/>              | 18 | both a basic event and a gate
            <gate name="pumps"/>    | <gate/>                                  | 18 | needs the attribute name
            <gate name="pumps"/>    | <gate name="pumps"/><event name="x"/>    | 18 | one formula
            <basic-event name="p1"/>| <gate name="top"/>                       | 18 | uses itself
            <event name="feed"/>    | <event name="fed"/>                      | 18 | either could be the system
            min="3"                 | min="5"                                  | 13 | has 4 inputs
            "f4"                    | "f3"                                     | 14 | stands twice
            name="feed">            | name="feed" role="private">              | 18 | Private names
            <model-data>            | <define-CCF-group name="c"/><model-data> | 20 | "define-CCF-group" is not read
            opsa-mef                | html                                     | 2  | not an Open-PSA model
            </or>                   | </and>                                   | 16 | not well-formed
            &amp;                   | &other;                                  | 4  | not well-formed
            </opsa-mef>             | </opsa-mef><opsa-mef/>                   | 21 | not well-formed
            """)
    void whatCouldChangeTheAnswerIsRefused(String old, String replacement, int line, String reason) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Structure.parse(TREE.replace(old, replacement), "tree.xml"))
                .withMessageStartingWith("tree.xml, line " + line + ", column ")
                .withMessageContaining(reason);
    }

    @Test
    void anotherFileIsNeverRead(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "contents");
        String declared = "<!DOCTYPE opsa-mef [<!ENTITY other SYSTEM \"" + other.toUri() + "\">]>\n<opsa-mef>&other;";
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Structure.parse(TREE.replace("<opsa-mef>", declared), "tree.xml"))
                .withMessageStartingWith("tree.xml, line 2, column 1: A DOCTYPE is not read");
    }
}
