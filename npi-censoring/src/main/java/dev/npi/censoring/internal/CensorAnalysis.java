package dev.npi.censoring.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Maps;
import dev.npi.censoring.CensoringScheme;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.Observation;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.ValueKind;
import dev.npi.core.spi.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The {@code censor} command, over {@link CensoringScheme}. */
public final class CensorAnalysis implements Analysis {
    private static final Parameter<Double> STOP_TIME = Parameter.single(
                    "stop-time",
                    "T",
                    "End the test at this time (Type-I), or earlier if the scheme does (hybrid).",
                    Parsers::time)
            .withKind(ValueKind.TIME);
    private static final Parameter<Stop> STOP_AFTER = Parameter.single(
            "stop-after", "R|G=R", "End at the R-th failure (Type-II), or all groups at G's R-th.", Stop::parse);
    private static final Parameter<Long> AT_FAILURES = Parameter.list(
                    "at-failures",
                    "R1,R2,...",
                    "Withdraw these numbers of units at successive failures (progressive Type-II).",
                    Parsers::count)
            .withKind(ValueKind.COUNT);
    private static final Parameter<Map.Entry<Double, Long>> AT_TIMES = Parameter.list(
                    "at-times", "T=R,...", "Withdraw R units at time T (progressive Type-I).", CensorAnalysis::stage)
            .withPairs(ValueKind.TIME, ValueKind.COUNT);
    private static final Parameter<Long> SEED = Parameter.single(
                    "seed", "N", "The seed that picks the withdrawn units at random.", Parsers::count)
            .withKind(ValueKind.COUNT)
            .withDefault("1")
            .rare();
    private static final List<Column> UNITS = List.of(
            Column.text("group"),
            Column.time("time"),
            Column.text("status"),
            Column.text("mode"),
            Column.count("count"));

    private record Stop(Optional<String> group, long failure) {
        static Stop parse(String text) {
            if (!text.contains("=")) {
                return new Stop(Optional.empty(), Parsers.count(text));
            }
            Map.Entry<String, Long> named = Parsers.assignment(Parsers::count).apply(text);
            return new Stop(Optional.of(named.getKey()), named.getValue());
        }
    }

    @Override
    public String name() {
        return "censor";
    }

    @Override
    public String summary() {
        return "What would a shorter or cheaper test have seen?";
    }

    @Override
    public String example() {
        return "insulating-fluid.csv --at-failures 3,1,1,0,0 -o censored.csv";
    }

    @Override
    public List<String> tableIds() {
        return List.of("units");
    }

    @Override
    public List<String> chartIds() {
        return List.of("curve");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(STOP_TIME, STOP_AFTER, AT_FAILURES, AT_TIMES, SEED);
    }

    @Override
    public Report run(GroupedLifetimes data, Arguments arguments) {
        CensoringScheme scheme = scheme(data, arguments);
        long seed = arguments.get(SEED).orElseThrow();
        GroupedLifetimes left = GroupedLifetimes.of(Maps.toMap(data.names(), name -> {
            try {
                // Groups of one size must not lose the units of the same ranks.
                return scheme.applyTo(data.group(name), new SplittableRandom(seed).nextLong() + name.hashCode());
            } catch (IllegalArgumentException e) {
                throw data.names().size() == 1
                        ? e
                        : new IllegalArgumentException("Group " + name + ": " + e.getMessage(), e);
            }
        }));
        Lifetimes all = left.pooled();
        Report.Builder report = Report.builder()
                .finding("The scheme would have seen "
                        + seen(all.failures(), data.pooled().failures()) + ", censored "
                        + Words.count(all.censored(), "unit") + ", and ended at "
                        + arguments.wording().time(all.lastTime()) + ".")
                .table(Table.of(
                        "units",
                        "The data under this censoring scheme",
                        UNITS,
                        () -> left.names().stream().flatMap(name -> units(name, left.group(name)))))
                .chart(SurvivalChart.of(
                                "curve",
                                "Survival of the next unit, under this censoring scheme",
                                left.names(),
                                name -> NextLifetime.of(left.group(name)).survival())
                        .withNames(NameKind.GROUP));
        if (arguments.has(AT_FAILURES) || arguments.has(AT_TIMES)) {
            report.note("The withdrawn units were picked at random with --seed " + seed + ".");
        }
        return report.build();
    }

    private static CensoringScheme scheme(GroupedLifetimes data, Arguments arguments) {
        long rules = Stream.of(STOP_AFTER, AT_FAILURES, AT_TIMES)
                .filter(arguments::has)
                .count();
        checkArgument(rules <= 1, "Give only one of --stop-after, --at-failures and --at-times.");
        checkArgument(
                rules == 1 || arguments.has(STOP_TIME),
                "Say which scheme to apply: --stop-time, --stop-after, --at-failures or --at-times.");
        CensoringScheme scheme;
        if (arguments.has(STOP_AFTER)) {
            scheme = stopping(data, arguments.get(STOP_AFTER).orElseThrow(), arguments.get(STOP_TIME));
        } else if (arguments.has(AT_FAILURES)) {
            scheme = CensoringScheme.progressiveTypeII(arguments.all(AT_FAILURES).stream()
                    .mapToLong(Long::longValue)
                    .toArray());
        } else {
            Map<Double, Long> stages = new HashMap<>();
            for (Map.Entry<Double, Long> stage : arguments.all(AT_TIMES)) {
                checkArgument(
                        stages.put(stage.getKey(), stage.getValue()) == null,
                        "--at-times: time %s is given twice. Give one total for it.",
                        Words.number(stage.getKey()));
            }
            scheme = CensoringScheme.progressiveTypeI(stages);
        }
        return arguments.get(STOP_TIME).map(scheme::stoppedAt).orElse(scheme);
    }

    private static CensoringScheme stopping(GroupedLifetimes data, Stop stop, Optional<Double> stopTime) {
        if (stop.group().isEmpty()) {
            return CensoringScheme.typeII(stop.failure());
        }
        Lifetimes watched = data.group(stop.group().get());
        boolean timeComesFirst =
                stopTime.isPresent() && watched.failures() < stop.failure() && stop.failure() <= watched.units();
        return CensoringScheme.typeI(timeComesFirst ? stopTime.get() : watched.timeOfFailure(stop.failure()));
    }

    private static Map.Entry<Double, Long> stage(String text) {
        Map.Entry<String, Long> stage = Parsers.assignment(Parsers::count).apply(text);
        return Map.entry(Parsers.time(stage.getKey()), stage.getValue());
    }

    /** A mode that is left with no failure gets a row of count 0, as the number of modes changes later answers. */
    private static Stream<Row> units(String group, Lifetimes sample) {
        Stream<Observation> unobserved = sample.modes().stream()
                .filter(mode -> sample.failures(mode) == 0)
                .map(mode -> new Observation(sample.lastTime(), Optional.of(mode), 0));
        return Stream.concat(sample.observations(), unobserved)
                .map(units -> Row.of(
                        group,
                        units.time(),
                        units.mode().isPresent() ? "failed" : "censored",
                        units.mode().orElse(null),
                        units.count()));
    }

    private static String seen(long seen, long all) {
        if (all < 2) {
            return seen == 0 ? "no failure" : "the one failure";
        }
        return Words.count(seen) + " of the " + Words.count(all, "failure");
    }
}
