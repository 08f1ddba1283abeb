package dev.npi.io;

import static dev.npi.io.Inputs.READER;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Tables of telling headers above values that may or may not suit them, read with any layout. */
class AnyTableTest {
    private static final List<String> HEADERS =
            List.of(("time,year,day,status,dead,censored,failures,suspensions,alive,n,n.risk,"
                            + "id,group,mode,outcome,t0,start,end,OS_MONTHS,OS_STATUS,rtime,recur,days_to_death,followup,active,units,Feb,x")
                    .split(","));
    private static final List<List<String>> VALUES = List.of(
            List.of("0", "1"),
            List.of("0", "1", "2", "5", "9", "30"),
            List.of("3", "7.5", "12", "", "--", "40+"),
            List.of("1990", "2001"),
            List.of("dead", "alive", "AWD", "Unknown", ""),
            List.of("2024-01-05", "2024-03-01", ""),
            List.of(""));

    @Property(seed = "6", tries = 1000)
    void inspectingNeverFailsAndItsSettingsRepeatTheReading(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        List<String> headers = random.ints(0, HEADERS.size())
                .distinct()
                .limit(random.nextInt(1, 6))
                .mapToObj(HEADERS::get)
                .toList();
        List<List<String>> kinds = headers.stream()
                .map(header -> VALUES.get(random.nextInt(random.nextBoolean() ? 2 : VALUES.size())))
                .toList();
        String text = IntStream.range(0, random.nextInt(7))
                .mapToObj(row -> kinds.stream().map(kind -> any(random, kind)).collect(joining(",")))
                .collect(joining("\n", String.join(",", headers) + "\n", "\n"));
        LifetimeReader reader = READER;
        for (int settings = random.nextInt(3); settings > 0; settings--) {
            reader = switch (random.nextInt(11)) {
                case 5 ->
                    reader.withId(any(random, headers)).withAfterFailure(any(random, List.of(AfterFailure.values())));
                case 6 -> reader.withTested(any(random, headers));
                case 0 -> reader.withSkipIncomplete();
                case 1 -> reader.withNevadaChart();
                case 2 -> reader.withEndpoint("m", any(random, headers), any(random, headers));
                case 3 -> reader.withRowsWhere(any(random, headers), "1", "(blank)");
                case 4 ->
                    reader.withColumn(Role.START, any(random, headers)).withColumn(Role.END, any(random, headers));
                default -> reader.withColumn(any(random, List.of(Role.values())), any(random, headers));
            };
        }
        Inspection first = Inputs.inspect(reader, text);
        assertThat(first.refusal().isPresent()).isNotEqualTo(first.data().isPresent());
        if (first.data().isPresent()) {
            Inspection again = Inputs.inspect(Calls.make(READER, first.settings()), text);
            assertThat(again.data().map(LifetimeData::subsets))
                    .as("%s%s%n%s", text, first.settings(), again.refusal())
                    .contains(first.data().get().subsets());
        }
    }

    private static <T> T any(SplittableRandom random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
