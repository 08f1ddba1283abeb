package dev.npi.systems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A damaged text is either a structure that can be worked out, or is refused with its place. */
class FuzzTest {
    private static final int TRIES = Integer.getInteger("fuzz.tries", 1_000);
    private static final String DIAGRAM = """
            cooling = 2 of 3 fan # a vote
            feed = (pump1 and valve1) or (pump2 and valve2); "flow ""meter\"""= 1 of 2 (m1, m2)
            network(in -- cooling -- feed -- out, in -- b1 -> b2 -- out, cooling -- c -> b2) and "flow ""meter\"""
            """;
    private static final List<String> PIECES = List.of(
            "(",
            ")",
            ",",
            ";",
            "=",
            "\"",
            "#",
            "\n",
            "\r",
            " and ",
            " or ",
            " of ",
            "--",
            "->",
            " in ",
            " out ",
            "0",
            "7",
            "99999",
            "feed",
            "network",
            "<",
            ">",
            "/",
            "&",
            "&#0;",
            "<and>",
            "</or>",
            "<![CDATA[",
            "<?",
            "<!--",
            "<!",
            "x:",
            "\0",
            "\uD800",
            "\uD83D\uDE00",
            "\u202E",
            "-",
            ".");

    @Test
    void blockDiagrams() {
        fuzz(DIAGRAM);
    }

    @Test
    void faultTrees() {
        fuzz(FaultTreeTest.TREE);
    }

    private static void fuzz(String whole) {
        var random = new Random(1);
        int read = 0;
        for (int i = 0; i < TRIES; i++) {
            String text = damaged(whole, random);
            try {
                Structure structure = Structure.parse(text, "text");
                assertThat(structure.cutSets().leastSize()).as(text).isPositive();
                read++;
            } catch (IllegalArgumentException e) {
                assertThat(e).as(text).isExactlyInstanceOf(IllegalArgumentException.class);
                assertThat(e.getMessage()).as(text).matches("(?s)text, line [1-9]\\d*, column [1-9]\\d*: .{15,400}");
            }
        }
        assertThat(read).isBetween(TRIES / 50, TRIES / 2);
    }

    private static String damaged(String whole, Random random) {
        var text = new StringBuilder(whole);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int from = random.nextInt(whole.length());
            switch (random.nextInt(7)) {
                case 0 -> text.setLength(at);
                case 1, 2 -> text.delete(at, at + 1 + random.nextInt(8));
                case 3 -> text.insert(at, whole, from, Math.min(whole.length(), from + random.nextInt(40)));
                default -> text.insert(at, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return text.toString();
    }
}
