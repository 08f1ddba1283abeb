package dev.npi.core.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ParameterTest {
    @Test
    void anOptionOfNoStatedKindIsText() {
        assertThat(Parameter.single("size", "N", "", Parsers::count).kind()).isEqualTo(ValueKind.TEXT);
        assertThat(Parameter.flag("loud", "").kind()).isEqualTo(ValueKind.FLAG);
    }

    @Test
    void aDefaultIsAValueThatWasNotGiven() {
        Parameter<Long> sizes =
                Parameter.list("sizes", "N,...", "", Parsers::count).withDefault("1,2");
        Arguments none = Arguments.parse(List.of(sizes), Map.of());
        assertThat(none.has(sizes)).isFalse();
        assertThat(none.all(sizes)).containsExactly(1L, 2L);
        assertThat(Arguments.parse(List.of(sizes), Map.of("sizes", List.of("7")))
                        .all(sizes))
                .containsExactly(7L);
    }

    @Test
    void aChoiceListsItsWords() {
        Parameter<RoundingMode> round = Parameter.choice("round", "", RoundingMode.class);
        assertThat(round.choices()).contains("up", "half-even");
        assertThat(round.valueLabel()).startsWith("up|down|");
        assertThat(round.parse(List.of("Half-Even"))).containsExactly(RoundingMode.HALF_EVEN);
    }

    @Test
    void withPairsAListIsSeveralValuesForOneKey() {
        var cost = Parameter.list("cost", "M=C,...", "", Parsers.assignment(Parsers::number));
        var merge = Parameter.repeatable("merge", "NAME=M,...", "", Parsers.assignment(Parsers::list));
        assertThat(cost.withPairs(ValueKind.MODE, ValueKind.NUMBER).isList()).isFalse();
        assertThat(merge.withPairs(ValueKind.TEXT, ValueKind.MODE).isList()).isTrue();
    }

    @Test
    void aDocumentKnowsItsSource() {
        Parameter<String> plan = Parameter.document("plan", "", (text, source) -> {
            throw new IllegalArgumentException(source + ": " + text);
        });
        Map<String, List<String>> texts = Map.of("plan", List.of("a and b"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Arguments.parse(List.of(plan), texts))
                .withMessage("--plan: a and b");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Arguments.parse(List.of(plan), texts, Map.of("plan", "plan.txt")))
                .withMessage("plan.txt: a and b");
    }
}
