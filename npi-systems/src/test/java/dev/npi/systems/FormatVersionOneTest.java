package dev.npi.systems;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.npi.core.Lifetimes;
import dev.npi.core.Rates;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users store these texts. A case that is read here may be added to, but never changed. */
class FormatVersionOneTest {
    /** The minimal cut sets determine a structure. In the texts, \n and \r are written out. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a                                            | a
            a and b and c                                | a; b; c
            a or b OR c                                  | a b c
            a and (b or c)                               | a; b c
            (a and b) or (a and c)                       | a; b c
            2 of (a, b, c)                               | a b; a c; b c
            2 Of 3 (a, b and c, d)                       | a b; a c; a d; b d; c d
            3 of 3 fan or pump                           | fan[1] pump; fan[2] pump; fan[3] pump
            1 of 2 fan and 1 of 2 fan                    | fan[1] fan[2]; fan[3] fan[4]
            x = 1 of 2 fan; (x and a) or (x and b)       | fan[1] fan[2]; a b
            "fan[1]" and 1 of 2 fan                      | fan[1]; fan[2] fan[3]
            6 and (9.1 or 9.2) and 1 of 2 7              | 6; 9.1 9.2; 7[1] 7[2]
            top = x and b\\nx = c or d                    | b; c d
            x = c or d\\r\\nx and b;;                      | b; c d
            x =\\n a or\\n b\\n or c # and d\\rx and e       | e; a b c
            a or A or P-101_a.2 or Kühler or पंप          | a A P-101_a.2 Kühler पंप
            "or" and "a ""b"" #c" and "a"                | or; a "b" #c; a
            network(in--a--b--out,in--c--d--out,a--e--d) | a c; a d; b d; b c e
            x = c or d; network(in -- a -> x -- out)     | a; c d
            """)
    void meansWhatItAlwaysHas(String text, String cutSets) {
        assertThat(cutSets(Structure.parse(text.replace("\\n", "\n").replace("\\r", "\r"))))
                .isEqualTo(cutSets);
    }

    @Test
    void anArrowCarriesOneWay() {
        String paths = "network(in -- a -- b -- out, in -- c -- d -- out, %s)";
        assertThat(cutSets(Structure.parse(paths.formatted("a -> d")))).isEqualTo("a c; a d; b d");
        assertThat(cutSets(Structure.parse(paths.formatted("d -> a")))).isEqualTo("a c; a d; b c; b d");
    }

    @Test
    void aTypeIsTheNameOrElseTheNameLessItsNumber() {
        Map<String, Rates> data = new HashMap<>();
        List.of("A", "A1", "flow meter", "9", "pump")
                .forEach(type -> data.put(type, Rates.of(Lifetimes.ofFailures(1))));
        Structure structure = Structure.parse(
                        "A1 and A12 and A_2 and A-3 and \"flow meter 2\" and 9.1 and P-1x and 1 of 2 spare")
                .withType("pump", List.of("P-*x", "spare"));
        assertThat(SystemReliability.of(structure, data).types())
                .extracting(type -> type.name() + " " + type.components())
                .containsExactly("9 1", "A 3", "A1 1", "flow meter 1", "pump 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a and b or c                  | 1, column 9  | parentheses
            a or\\n b or a                 | 2, column 7  | "a" stands twice
            4 of 3 b                      | 1, column 1  | needs 4 of only 3
            0 of (a, b)                   | 1, column 1  | always work
            2 of 4 (a, b, c)              | 1, column 6  | the list has 3
            2 of 3\\nfan                   | 2, column 1  | on one line
            x = a and y; y = b or x       | 1, column 23 | "x" uses itself, by way of "y"
            x = a\\r\\nx = b                | 2, column 1  | defined on line 1
            x = a\\ny = b and xx           | 2, column 1  | either could be the system
            x = a; b                      | 1, column 1  | either could be the system
            x = a or b; 2 of 3 x          | 1, column 20 | only components can be copied
            network(in -- a, b -- out)    | 1, column 1  | never works
            network(in -- out)            | 1, column 12 | directly
            network(in -- a -- a -- out)  | 1, column 17 | to itself
            network(out -> a -> in)       | 1, column 13 | Reverse it
            network(in -- a <- out)       | 1, column 17 | "<" has no meaning
            a and not b                   | 1, column 7  | never harm
            a and (b or c                 | 1, column 7  | never closed
            flow meter or b               | 1, column 6  | double quotes
            a and "b                      | 1, column 7  | not closed
            a and " "                     | 1, column 7  | blank
            a and                         | 1, column 6  | found the end
            `# nothing`                   | 1, column 10 | empty
            1 of 99999999999 a            | 1, column 6  | more than a structure can have
            1 of 5001 a                   | 1, column 11 | at most 5,000 components
            1 of 5000 a or b              | 1, column 16 | at most 5,000 components
            """)
    void isRefusedWithItsPlace(String text, String place, String reason) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Structure.parse(text.replace("\\n", "\n").replace("\\r", "\r"), "plant.txt"))
                .withMessageStartingWith("plant.txt, line " + place + ": ")
                .withMessageContaining(reason);
    }

    static String cutSets(Structure structure) {
        return structure.cutSets().smallest(100).stream()
                .map(set -> String.join(" ", set))
                .collect(joining("; "));
    }
}
