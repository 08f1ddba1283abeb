package dev.npi.definitions;

import static org.apache.commons.numbers.fraction.BigFraction.ONE;
import static org.apache.commons.numbers.fraction.BigFraction.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import dev.npi.core.Gray;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Gray's test against R's figures, and against the sums of his paper for two groups, in fractions. */
class GrayPropertiesTest {
    private static final int TIMES = 5;

    @Provide
    Arbitrary<List<Unit>> samples() {
        return Unit.samples(2, 20);
    }

    /** The file is what {@code gray.R} beside it prints. A unit is its group, its time and its mode, or "-". */
    @ParameterizedTest
    @CsvFileSource(resources = "/gray.csv", numLinesToSkip = 1)
    void theStatisticsAreThoseOfCuminc(double a, double b, String sample) {
        var groups = Unit.grouped(Splitter.on(' ')
                .splitToStream(sample)
                .map(unit -> new Unit(
                        unit.substring(0, 1),
                        Integer.parseInt(unit.substring(1, unit.length() - 1)),
                        unit.endsWith("-") ? null : unit.substring(unit.length() - 1)))
                .toList());
        assertThat(Gray.of(groups, "a").statistic()).isCloseTo(a, within(1e-11 * a));
        assertThat(Gray.of(groups, "b").statistic()).isCloseTo(b, within(1e-11 * b));
        assertThat(Gray.of(groups, "a").degrees()).isEqualTo(groups.names().size() - 1);
    }

    /** Two survivors in each group keep every estimate above 0. */
    @Property(seed = "1", tries = 100)
    void twoGroupsEqualTheDefinition(@ForAll("samples") List<Unit> drawn) {
        List<Unit> units = new ArrayList<>(drawn);
        Stream.of("g1", "g1", "g2", "g2").forEach(group -> units.add(new Unit(group, TIMES, null)));
        units.add(new Unit("g1", 1, "a"));
        List<Group> groups = List.of(new Group(units, "g1"), new Group(units, "g2"));
        BigFraction score = ZERO;
        BigFraction[] steps = new BigFraction[TIMES];
        BigFraction[] spared = new BigFraction[TIMES + 1];
        BigFraction[] response = new BigFraction[TIMES];
        spared[0] = ONE;
        for (int t = 0; t < TIMES; t++) {
            Group one = groups.get(0);
            Group two = groups.get(1);
            BigFraction size = one.size(t).add(two.size(t));
            long failures = one.own(t) + two.own(t);
            score = score.add(one.own(t))
                    .subtract(one.exposed(t)
                            .multiply(failures)
                            .divide(one.exposed(t).add(two.exposed(t))));
            steps[t] = BigFraction.of(failures).divide(size);
            spared[t + 1] = spared[t].subtract(steps[t]);
            response[t] = one.size(t).multiply(two.size(t)).divide(size);
        }
        BigFraction variance = ZERO;
        for (int t = 0; t < TIMES; t++) {
            BigFraction later = ZERO;
            for (int s = t + 1; s < TIMES; s++) {
                later = later.add(response[s].multiply(steps[s]).divide(spared[s]));
            }
            BigFraction size = groups.get(0).size(t).add(groups.get(1).size(t));
            for (Group group : groups) {
                BigFraction ratio = spared[t + 1].divide(group.surviving(t + 1));
                BigFraction ties = untied(steps[t].multiply(size), size.multiply(group.surviving(t)));
                BigFraction others = BigFraction.of(group.others(t));
                variance = variance.add(response[t]
                                .add(ONE.subtract(ratio).multiply(later))
                                .pow(2)
                                .multiply(ties.multiply(steps[t]).divide(group.size(t))))
                        .add(ratio.multiply(later)
                                .divide(group.size(t))
                                .pow(2)
                                .multiply(others.multiply(untied(others, BigFraction.of(group.atRisk(t))))));
            }
        }
        assertThat(Gray.of(Unit.grouped(units), "a").statistic())
                .isCloseTo(score.pow(2).divide(variance).doubleValue(), within(1e-11));
    }

    private static BigFraction untied(BigFraction failures, BigFraction units) {
        return units.subtract(failures).divide(units.subtract(1));
    }

    /** Its estimates are those just before a time. */
    private record Group(List<Unit> all, String name) {
        long atRisk(int time) {
            return count(unit -> unit.time() >= time);
        }

        long own(int time) {
            return count(unit -> unit.time() == time && "a".equals(unit.mode()));
        }

        long others(int time) {
            return count(unit -> unit.time() == time && unit.failed()) - own(time);
        }

        BigFraction surviving(int time) {
            int before = time - 1;
            return time == 0
                    ? ONE
                    : surviving(before)
                            .multiply(BigFraction.of(atRisk(before) - own(before) - others(before), atRisk(before)));
        }

        BigFraction size(int time) {
            return BigFraction.of(atRisk(time)).divide(surviving(time));
        }

        BigFraction exposed(int time) {
            BigFraction spared = ONE;
            for (int before = 0; before < time; before++) {
                spared = spared.subtract(BigFraction.of(own(before)).divide(size(before)));
            }
            return size(time).multiply(spared);
        }

        private long count(Predicate<Unit> which) {
            return all.stream()
                    .filter(unit -> unit.group().equals(name) && which.test(unit))
                    .count();
        }
    }
}
