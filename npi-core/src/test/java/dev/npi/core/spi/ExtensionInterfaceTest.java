package dev.npi.core.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.npi.core.ProbabilityBounds;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExtensionInterfaceTest {
    private static final Parameter<String> MODES = Parameter.list("modes", "M,...", "", Parsers::name);
    private static final Parameter<Double> AGE = Parameter.single("age", "A", "", Parsers::time);

    @Test
    void listsSplitAtCommasThatAreNotEscaped() {
        Arguments arguments = Arguments.parse(List.of(MODES, AGE), Map.of("modes", List.of("a, b\\,c", "d")));
        assertThat(arguments.all(MODES)).containsExactly("a", "b,c", "d");
        assertThat(arguments.get(AGE)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "1d", "0x1p3", "-1", "1e999", "1,5", ""})
    void aRefusalNamesTheOption(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Arguments.parse(List.of(AGE), Map.of("age", List.of(text))))
                .withMessageStartingWith("--age: ");
    }

    @Test
    void unknownAndRepeatedParametersAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Arguments.parse(List.of(AGE), Map.of("aeg", List.of("1"))))
                .withMessageContaining("[age]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Arguments.parse(List.of(AGE), Map.of("age", List.of("1", "2"))))
                .withMessageContaining("only once");
    }

    @Test
    void rowsAreWorkedOutOnlyWhenAskedForAndMustFit() {
        var calls = new AtomicInteger();
        Table table =
                Table.of("t", "T", List.of(Column.text("name")), () -> Stream.of(Row.of(calls.incrementAndGet())));
        Report report = Report.builder().table(table).build();
        assertThat(calls).hasValue(0);
        assertThatThrownBy(() -> report.mainTable().rows().toList())
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("cannot hold 1");
    }

    @ParameterizedTest
    @CsvSource({"0.43581,0.4358", "0,0", "0.9999968406,0.99999684", "2e-7,0.0000002", "1.5e-20,1.5e-20"})
    void probabilitiesNeverLookCertainWhenTheyAreNot(double probability, String shown) {
        assertThat(Words.probability(probability)).isEqualTo(shown);
    }

    @Test
    void closeBoundsGetEnoughDigitsToDiffer() {
        assertThat(Words.between(new ProbabilityBounds(0.99481, 0.99519))).isEqualTo("between 99.48% and 99.52%");
    }
}
