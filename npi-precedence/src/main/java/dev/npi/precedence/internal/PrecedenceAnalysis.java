package dev.npi.precedence.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.npi.core.spi.Column.count;
import static dev.npi.core.spi.Column.probability;
import static dev.npi.core.spi.Column.text;
import static dev.npi.core.spi.Column.time;

import com.google.common.collect.Maps;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.ChanceSection;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Table.Prominence;
import dev.npi.core.spi.ValueKind;
import dev.npi.core.spi.VerdictSection;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import dev.npi.precedence.Checkpoint;
import dev.npi.precedence.Precedence;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The {@code precedence} command, over {@link Precedence} and the classical tests. */
public final class PrecedenceAnalysis implements Analysis {
    private static final Parameter<String> PAIR = Parameter.list(
                    "pair", "X,Y", "The two groups, in order (default: by name).", Parsers::name)
            .withKind(ValueKind.GROUP);
    private static final Parameter<Map.Entry<String, Long>> STOP_AFTER = Parameter.single(
                    "stop-after",
                    "Y=R",
                    "Stop at group Y's R-th failure, and add the classical tests.",
                    Parsers.assignment(Parsers::count))
            .withPairs(ValueKind.GROUP, ValueKind.COUNT);
    private static final List<Column> PROBABILITY =
            List.of(text("first"), text("second"), time("stop_time"), probability("lower"), probability("upper"));
    private static final List<Column> TRAJECTORY = List.of(
            time("stop_time"),
            count("failures_first"),
            count("failures_second"),
            probability("lower"),
            probability("upper"));

    private record Pair(String first, String second) {
        String event(Wording wording) {
            return "the next unit of " + wording.group(first) + " fails before the next of " + wording.group(second);
        }
    }

    @Override
    public String name() {
        return "precedence";
    }

    @Override
    public String summary() {
        return "Does one group fail before another, and can the test stop now?";
    }

    @Override
    public String example() {
        return "insulating-fluid.csv --stop-after Y=4";
    }

    @Override
    public List<String> tableIds() {
        return List.of("probability", "trajectory", "log_rank", "tests", "verdicts");
    }

    @Override
    public List<String> chartIds() {
        return List.of("trajectory");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PAIR, Comparisons.STOP_TIME, STOP_AFTER);
    }

    @Override
    public boolean usesModes() {
        return false;
    }

    @Override
    public Optional<String> unsuitedBecause(GroupedLifetimes data) {
        return Comparisons.tooFew(data);
    }

    @Override
    public Report run(GroupedLifetimes data, Arguments arguments) {
        Report.Builder report = Comparisons.report(data);
        double stopTime = stopTime(data, arguments);
        Pair pair = pair(data, arguments);
        Precedence precedence = Precedence.of(data.group(pair.first()), data.group(pair.second()))
                .stoppedAt(stopTime);
        ProbabilityBounds bounds = precedence.probability();
        Wording wording = arguments.wording();
        String event = pair.event(wording);
        String when =
                Double.isFinite(stopTime) ? "With the test stopped at " + wording.time(stopTime) + ", the" : "The";
        report.finding(when + " probability that " + event + " is " + Words.between(bounds) + ".")
                .table(Table.of(
                                "probability",
                                "Probability that " + event,
                                PROBABILITY,
                                () -> Stream.of(
                                        Row.of(pair.first(), pair.second(), stopTime, bounds.lower(), bounds.upper())))
                        .withNames(NameKind.GROUP, "first", "second"));
        Optional<Checkpoint> decision = precedence.firstDecision();
        var seen = GroupedLifetimes.of(Maps.toMap(List.of(pair.first(), pair.second()), data::group))
                .stoppedAt(stopTime);
        var chance = ChanceSection.ofGroups(seen);
        var findings = new StopFindings(seen, pair.first(), decision, chance, wording);
        report.findings(findings::sentences)
                .note("A p-value holds for one look at the data. Testing again after every failure, until it is small,"
                        + " finds differences that are not there.");
        addTrajectory(report, precedence, pair, decision, wording);
        report.caption("trajectory", () -> chance.caption(wording));
        chance.addTable(report);
        arguments
                .get(STOP_AFTER)
                .ifPresent(
                        stop -> new ClassicalSection(data, pair.first(), pair.second(), wording).addTo(report, stop));
        report.table(VerdictSection.table(NameKind.GROUP, findings::verdicts));
        return report.build();
    }

    private static double stopTime(GroupedLifetimes data, Arguments arguments) {
        if (!arguments.has(STOP_AFTER)) {
            return arguments.get(Comparisons.STOP_TIME).orElse(Double.POSITIVE_INFINITY);
        }
        checkArgument(!arguments.has(Comparisons.STOP_TIME), "Give either --stop-time or --stop-after, not both.");
        Map.Entry<String, Long> stop = arguments.get(STOP_AFTER).orElseThrow();
        Lifetimes watched = data.group(stop.getKey());
        checkArgument(
                1 <= stop.getValue() && stop.getValue() <= watched.failures(),
                "--stop-after: failure %s of group %s never happened. It has %s; stop at one of those, or use --stop-time.",
                stop.getValue(),
                stop.getKey(),
                Words.count(watched.failures(), "failure"));
        return watched.timeOfFailure(stop.getValue());
    }

    private static Pair pair(GroupedLifetimes data, Arguments arguments) {
        if (arguments.has(PAIR)) {
            List<String> names = arguments.all(PAIR);
            checkArgument(
                    names.size() == 2 && !names.get(0).equals(names.get(1)),
                    "--pair needs two different groups, such as --pair X,Y.");
            return new Pair(names.get(0), names.get(1));
        }
        List<String> names = data.names();
        checkArgument(
                names.size() == 2,
                "There are %s groups: %s. Choose two with --pair X,Y, or use the compare command.",
                names.size(),
                Words.list(names));
        boolean swapped = arguments
                .get(STOP_AFTER)
                .filter(stop -> stop.getKey().equals(names.get(0)))
                .isPresent();
        return swapped ? new Pair(names.get(1), names.get(0)) : new Pair(names.get(0), names.get(1));
    }

    private static void addTrajectory(
            Report.Builder report, Precedence precedence, Pair pair, Optional<Checkpoint> decision, Wording wording) {
        String title = "Probability that " + pair.event(wording) + ", by stop time";
        report.table(Table.of(
                        "trajectory",
                        title,
                        TRAJECTORY,
                        () -> precedence
                                .trajectory()
                                .map(at -> Row.of(
                                        at.stopTime(),
                                        at.failuresFirst(),
                                        at.failuresSecond(),
                                        at.bounds().lower(),
                                        at.bounds().upper())))
                .withProminence(Prominence.DETAIL)
                .withHeading("failures_first", "Failures of " + wording.group(pair.first()))
                .withHeading("failures_second", "Failures of " + wording.group(pair.second())));
        BandChart chart = BandChart.of(
                        "trajectory",
                        title,
                        List.of(wording.group(pair.first()) + " before " + wording.group(pair.second())),
                        name -> precedence
                                .trajectory()
                                .map(at -> new BandChart.Step(at.stopTime(), at.bounds(), OptionalDouble.empty())))
                .withNames(NameKind.WORDS)
                .withLevel(0.5, "50%");
        report.chart(decision.map(Checkpoint::stopTime)
                .map(time -> chart.withMoment(
                        time, "leaves 50% at " + Wording.plain().time(time)))
                .orElse(chart));
    }
}
