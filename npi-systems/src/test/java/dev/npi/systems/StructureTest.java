package dev.npi.systems;

import static dev.npi.systems.FormatVersionOneTest.cutSets;
import static dev.npi.systems.Structure.atLeast;
import static dev.npi.systems.Structure.component;
import static dev.npi.systems.Structure.parallel;
import static dev.npi.systems.Structure.series;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StructureTest {
    private final Structure a = component("a");
    private final Structure b = component("b");
    private final Structure c = component("c");

    @Test
    void aSharedComponentIsOneComponent() {
        Structure shared = parallel(series(a, b), series(component("a"), c));
        assertThat(shared.components()).containsExactly("a", "b", "c");
        assertThat(shared.singlePointsOfFailure()).containsExactly("a");
        assertThat(shared.irrelevantComponents()).isEmpty();
        assertThat(series(a, parallel(a, series(b, c))).irrelevantComponents()).containsExactly("b", "c");
    }

    @Test
    void aNetworkMayHaveBlocksForPoints() {
        Structure fans = atLeast(1, 2, "fan");
        Structure network = Structure.network()
                .path(a, fans)
                .in(b)
                .oneWay(b, c, fans)
                .link(c, component("dead end"))
                .build();
        assertThat(cutSets(network)).isEqualTo("a b; a c; fan[1] fan[2]");
        assertThat(network.irrelevantComponents()).containsExactly("dead end");
    }

    @Test
    void cutSetsAreCountedWithoutBeingListed() {
        CutSets sets = atLeast(26, 50, "cell").cutSets();
        assertThat(sets.count()).isEqualTo(126_410_606_437_752.0);
        assertThat(sets.smallest(100)).hasSize(100).doesNotHaveDuplicates().allMatch(set -> set.size() == 25);
    }

    @Test
    void typesAreGivenOnceAndToTheWhole() {
        Structure typed = series(a, b).withType("x", List.of("*"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> typed.withType("y", List.of("b")))
                .withMessageContaining("\"b\" is given two types");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> typed.withType("x", List.of("a*a")))
                .withMessageContaining("No component is called \"a*a\"");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> parallel(typed, c))
                .withMessageContaining("whole system");
    }

    @Test
    void sizeAndNestingAreLimited() {
        assertRefused("(".repeat(100_000), "nested at most 300 deep");
        assertRefused(joined(1_000, i -> "x" + i + " = x" + (i + 1), ";"), "nested at most 300 deep");
        assertRefused(joined(1_000, i -> "x" + (i + 1) + " = a or x" + i, ";"), "nested at most 300 deep");
        assertRefused("<opsa-mef><define-gate name='g'>" + "<and>".repeat(1_000), "nested at most 300 deep");
        assertRefused("<opsa-mef>" + "<label>".repeat(1_000), "nested at most 300 deep");
        assertRefused("(a or b) and ".repeat(40_000), "at most 100,000 names and gates");
    }

    @Test
    void theLongestChainsFitTheStack() {
        String all = joined(4_998, i -> "c" + i, ", ");
        Structure chains = Structure.parse("4997 of (" + all + ", x) and 4998 of (" + all + ", y)");
        assertThat(chains.cutSets().count()).isEqualTo(4_999.0 * 4_998 / 2);
    }

    private static void assertRefused(String text, String reason) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Structure.parse(text))
                .withMessageContaining(reason);
    }

    static String joined(int count, IntFunction<String> each, String between) {
        return IntStream.range(0, count).mapToObj(each).collect(joining(between));
    }
}
