package dev.npi.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManySubsetsTest {
    private final SplittableRandom random = new SplittableRandom(7);
    private final Map<String, Map<String, Lifetimes.Builder>> expected = new TreeMap<>();

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void everyRowReachesItsSubsetAndGroupHoweverOftenTheyAreAskedFor(int threads) {
        LifetimeData data = LifetimeReader.create()
                .withColumn(Role.BY, "lot")
                .withThreads(threads)
                .read(List.of(source("a.csv", 60_000), source("b.csv", 3000)));

        Map<String, GroupedLifetimes> subsets = Maps.transformValues(
                expected, groups -> GroupedLifetimes.of(Maps.transformValues(groups, Lifetimes.Builder::build)));
        assertThat(subsets).hasSizeGreaterThan(2000);
        assertThat(List.copyOf(data.subsets().entrySet())).isEqualTo(List.copyOf(subsets.entrySet()));
        assertThat(data.lifetimes().units())
                .isEqualTo(subsets.values().stream()
                        .mapToLong(subset -> subset.pooled().units())
                        .sum());
    }

    /** The subsets have from one row to thousands, and are spelled in lower case when first seen. */
    private Source source(String name, int rows) {
        var text = new StringBuilder("time,mode,count,group,lot\n");
        for (int i = 0; i < rows; i++) {
            int number = (int) Math.pow(3000, random.nextDouble());
            String lot = "lot " + number;
            String group = "g" + random.nextInt(1 + number % 3);
            String mode = List.of("censored", "seal", "bearing").get(random.nextInt(3));
            double time = random.nextInt(1, 4000) / 4.0;
            long count = random.nextInt(500) == 0 ? 5_000_000_000L : random.nextInt(1, 4);
            String spelled = expected.containsKey(lot) && random.nextInt(20) == 0 ? "LOT " + number : lot;
            text.append(time + "," + mode + "," + count + "," + group + "," + spelled + "\n");
            Lifetimes.Builder units = expected.computeIfAbsent(lot, first -> new TreeMap<>())
                    .computeIfAbsent(group, first -> Lifetimes.builder());
            if (mode.equals("censored")) {
                units.censored(time, count);
            } else {
                units.failed(time, mode, count);
            }
        }
        return Source.of(name, new ByteArrayInputStream(text.toString().getBytes(UTF_8)));
    }
}
