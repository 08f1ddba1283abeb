package dev.npi.definitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Collections2;
import com.google.common.math.LongMath;
import dev.npi.core.Histories;
import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import dev.npi.definitions.HistoriesPropertiesTest.Span;
import dev.npi.forecast.FailureCount;
import dev.npi.forecast.Forecast;
import dev.npi.forecast.PredictionInterval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.numbers.fraction.BigFraction;

/** The number of failures among several units, by routes that share no code with the library. */
class ForecastPropertiesTest {
    /** The times are even, so that an odd age lies between two. */
    @Provide
    Arbitrary<List<Unit>> samples() {
        return Unit.samples(1, 8)
                .map(units -> units.stream()
                        .map(unit -> new Unit("g", 2 * unit.time(), unit.mode()))
                        .toList());
    }

    /** Some units all survive with the product of their bounds, each having joined the data as censored at the end. */
    @Property(seed = "1", tries = 200)
    void oneAgeEqualsInclusionAndExclusion(
            @ForAll("samples") List<Unit> sample,
            @ForAll @IntRange(min = 1, max = 5) int units,
            @ForAll @IntRange(min = -1, max = 5) int age,
            @ForAll @IntRange(max = 3) int length) {
        int end = (age + 1) / 2 * 2 + 2 * length + 1;
        List<Unit> order = new ArrayList<>(sample);
        order.removeIf(unit -> unit.time() <= age);
        List<Exact> allSurvive = new ArrayList<>(List.of(Exact.ONE));
        for (int joined = 0; joined < units; joined++) {
            order.sort(Comparator.comparingInt(Unit::time).thenComparing(unit -> !unit.failed()));
            allSurvive.add(allSurvive.get(joined).times(Definition.survival(order, unit -> true, Unit::failed, end)));
            order.add(new Unit("g", end, null));
        }
        Forecast forecast = Forecast.of(Unit.lifetimes(sample));
        FailureCount count = age < 0
                ? forecast.withNewUnits(units).within(end)
                : forecast.withAges(Map.of((double) age, (long) units)).within(end - age);
        List<Exact> atMost = IntStream.rangeClosed(0, units)
                .mapToObj(failures -> new Exact(
                        atMost(failures, units, given -> allSurvive.get(given).lower()),
                        atMost(failures, units, given -> allSurvive.get(given).upper())))
                .toList();
        assertSame(count, atMost);
        Exact.assertClose(count.expected().lower(), failing(allSurvive.get(1).upper(), units));
        Exact.assertClose(count.expected().upper(), failing(allSurvive.get(1).lower(), units));
    }

    /** All orders of the tested and the future units are equally likely. The first that are left are withdrawn. */
    @Property(seed = "2", tries = 30)
    void progressiveCensoringEqualsAllOrders(
            @ForAll @Size(min = 1, max = 3) List<@IntRange(max = 1) Integer> withdrawn,
            @ForAll @IntRange(max = 3) int gap) {
        int passed = Math.min(gap, withdrawn.size());
        int tested = withdrawn.stream().mapToInt(leaving -> 1 + leaving).sum();
        int units = Math.min(3, 7 - tested);
        int[] fewest = new int[units + 1];
        int[] most = new int[units + 1];
        for (List<Integer> lives : Collections2.permutations(
                IntStream.range(0, tested + units).boxed().toList())) {
            List<Integer> onTest = new ArrayList<>(lives.subList(0, tested));
            List<Integer> seen = new ArrayList<>(List.of(-1));
            for (int leaving : withdrawn) {
                seen.add(onTest.stream().min(Integer::compare).orElseThrow());
                onTest.remove(seen.get(seen.size() - 1));
                onTest.subList(0, leaving).clear();
            }
            seen.add(Integer.MAX_VALUE);
            List<Integer> future = lives.subList(tested, tested + units);
            fewest[(int) future.stream().filter(life -> life < seen.get(passed)).count()]++;
            most[
                    (int) future.stream()
                            .filter(life -> life < seen.get(passed + 1))
                            .count()]++;
        }
        Lifetimes.Builder sample = Lifetimes.builder();
        IntStream.range(0, withdrawn.size()).forEach(i -> sample.failed(i + 1).censored(i + 1, withdrawn.get(i)));
        long orders = LongMath.factorial(tested + units);
        assertSame(
                Forecast.of(sample.build()).withNewUnits(units).within(passed + 0.5),
                IntStream.rangeClosed(1, units + 1)
                        .mapToObj(counts -> new Exact(
                                BigFraction.of(IntStream.of(most).limit(counts).sum(), orders),
                                BigFraction.of(
                                        IntStream.of(fewest).limit(counts).sum(), orders)))
                        .toList());
    }

    /**
     * Units of several ages share the exponential of each failure, so that some given ones all survive with the product,
     * over the failures, of 1 / (1 + the sum of 1 / rate). The rates are counted here one record at a time.
     */
    @Property(seed = "3", tries = 60)
    void theSimulationOfSeveralAgesEqualsTheExactForm(@ForAll long seed, @ForAll boolean late) {
        var random = new Random(seed);
        List<Span> spans = new ArrayList<>();
        Histories.Builder data = Histories.builder();
        for (int i = 0; i < 14; i++) {
            int time = 1 + random.nextInt(7);
            int entry = late && random.nextBoolean() ? random.nextInt(time) : 0;
            boolean failed = random.nextBoolean();
            spans.add(new Span(entry, time, failed));
            data.failedAfterEntry(entry, time, failed ? 1 : 0).censoredAfterEntry(entry, time, failed ? 0 : 1);
        }
        int[] ages = {0, 0, 1, 3, 3};
        int period = 1 + random.nextInt(3);
        FailureCount count = Forecast.of(data.build())
                .withAges(Map.of(0.0, 2L, 1.0, 1L, 3.0, 2L))
                .within(period);
        for (boolean worst : new boolean[] {false, true}) {
            BigFraction[] sums = new BigFraction[ages.length + 1];
            Arrays.fill(sums, BigFraction.ZERO);
            for (int set = 0; set < 1 << ages.length; set++) {
                int given = Integer.bitCount(set);
                int members = set;
                int[] chosen = IntStream.range(0, ages.length)
                        .filter(i -> (members >> i & 1) == 1)
                        .map(i -> ages[i])
                        .toArray();
                sums[given] = sums[given].add(
                        allSurvive(spans, chosen, period, worst).divide(LongMath.binomial(ages.length, given)));
            }
            Exact.assertClose(
                    worst ? count.expected().upper() : count.expected().lower(), failing(sums[1], ages.length));
            for (int failures = 0; failures <= ages.length; failures++) {
                ProbabilityBounds drawn = count.atMost(failures);
                assertThat(worst ? drawn.lower() : drawn.upper())
                        .isCloseTo(
                                atMost(failures, ages.length, given -> sums[given])
                                        .doubleValue(),
                                within(0.015));
            }
        }
    }

    /** Two years of monthly shipments, a Weibull life, and a warranty of 18 months. The next six months are forecast. */
    @Example
    void theIntervalHoldsOnWarrantyFleets() {
        var random = new Random(4);
        int fleets = 400;
        int held = 0;
        for (int fleet = 0; fleet < fleets; fleet++) {
            double shape = 0.7 + 1.8 * random.nextDouble();
            double scale = 18 / Math.pow(0.05 + 0.25 * random.nextDouble(), 1 / shape);
            Lifetimes.Builder field = Lifetimes.builder();
            long claims = 0;
            for (int unit = 0; unit < 24 * 100; unit++) {
                int age = 1 + unit % 24;
                double life = Math.ceil(scale * Math.pow(-Math.log(1 - random.nextDouble()), 1 / shape));
                field.failed(life, life <= age ? 1 : 0).censored(age, life <= age ? 0 : 1);
                claims += age < life && life <= Math.min(18, age + 6) ? 1 : 0;
            }
            PredictionInterval interval = Forecast.of(field.build())
                    .untilAge(18)
                    .withSeed(fleet)
                    .within(6)
                    .withDraws(1000)
                    .interval(0.9);
            held += interval.fewest() <= claims && claims <= interval.most() ? 1 : 0;
        }
        assertThat((double) held / fleets).isBetween(0.87, 0.97);
    }

    private static BigFraction allSurvive(List<Span> spans, int[] ages, int period, boolean worst) {
        BigFraction[] loads = new BigFraction[spans.size() + 1];
        Arrays.fill(loads, BigFraction.ONE);
        for (int age : ages) {
            int failure = (int) spans.stream()
                    .filter(span -> span.failed() && span.to() <= age)
                    .count();
            long least = Long.MAX_VALUE;
            for (int time = age + 1; time <= age + period; time++) {
                int now = time;
                long atRisk = spans.stream()
                        .filter(span -> span.from() < now && now <= span.to())
                        .count();
                long failures = spans.stream()
                        .filter(span -> span.failed() && span.to() == now)
                        .count();
                least = Math.min(least, atRisk);
                for (long rate = atRisk; rate > atRisk - failures; rate--, failure++) {
                    if (worst && least == 0) {
                        return BigFraction.ZERO;
                    }
                    loads[failure] = loads[failure].add(BigFraction.of(1, worst ? least : rate));
                    least = rate - 1;
                }
            }
            if (worst && least == 0) {
                return BigFraction.ZERO;
            }
            loads[failure] = loads[failure].add(worst ? BigFraction.of(1, least) : BigFraction.ZERO);
        }
        return Arrays.stream(loads).reduce(BigFraction.ONE, BigFraction::divide);
    }

    /** Inclusion and exclusion, from the mean probability that so many given units all survive. */
    private static BigFraction atMost(int failures, int units, IntFunction<BigFraction> allSurvive) {
        BigFraction sum = BigFraction.ZERO;
        for (int survivors = units - failures; survivors <= units; survivors++) {
            for (int given = survivors; given <= units; given++) {
                long ways = LongMath.binomial(units, given) * LongMath.binomial(given, survivors);
                sum = sum.add(allSurvive.apply(given).multiply((given - survivors) % 2 == 0 ? ways : -ways));
            }
        }
        return sum;
    }

    private static double failing(BigFraction surviving, int units) {
        return BigFraction.ONE.subtract(surviving).multiply(units).doubleValue();
    }

    private static void assertSame(FailureCount count, List<Exact> atMost) {
        IntStream.range(0, atMost.size())
                .forEach(failures -> atMost.get(failures).assertEquals(count.atMost(failures)));
        long fewest = atMost.stream()
                .filter(bounds -> bounds.upper().compareTo(BigFraction.of(1, 4)) <= 0)
                .count();
        long most = atMost.stream()
                .filter(bounds -> bounds.lower().compareTo(BigFraction.of(3, 4)) < 0)
                .count();
        assertThat(count.interval(0.5)).isEqualTo(new PredictionInterval(fewest, most));
        assertThat(count.stock(0.75)).isEqualTo(most);
    }
}
