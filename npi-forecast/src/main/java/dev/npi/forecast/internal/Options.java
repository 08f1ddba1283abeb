package dev.npi.forecast.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.LongMath;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.FleetAnalysis;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.ValueKind;
import dev.npi.forecast.Forecast;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The options of the {@code forecast} command. */
final class Options {
    /** The value of an option that overrules a guess. */
    enum Choice {
        YES,
        NO
    }

    static final Parameter<Double> NEXT = Parameter.list(
                    "next", "D,...", "How much longer each unit runs.", text -> aboveZero("A period", text))
            .withKind(ValueKind.TIME)
            .required();
    static final Parameter<Double> EVERY = Parameter.single(
                    "every",
                    "P",
                    "Also forecast each period of this length on its own.",
                    text -> aboveZero("A period", text))
            .withKind(ValueKind.TIME);
    static final Parameter<Double> UNTIL_AGE = Parameter.single(
                    "until-age",
                    "W",
                    "Count no failure past this age, as when a warranty ends. With no --next, all units run to it.",
                    text -> aboveZero("The age at which coverage ends", text))
            .withKind(ValueKind.TIME);
    static final Parameter<Long> NEW = Parameter.single(
                    "new", "M", "Ask about this many new units, in place of the censored ones.", Parsers::count)
            .withKind(ValueKind.COUNT);
    static final Parameter<Map.Entry<Double, Long>> AGES = Parameter.list(
                    "ages", "A=N,...", "Ask about N units of age A, in place of the censored ones.", Options::lot)
            .withPairs(ValueKind.TIME, ValueKind.COUNT)
            .rare();
    static final Parameter<Map.Entry<Double, Long>> SHIPMENTS = Parameter.list(
                    "shipments", "T=N,...", "Add N new units that start T from now.", Options::lot)
            .withPairs(ValueKind.TIME, ValueKind.COUNT)
            .rare();
    static final Parameter<String> REMOVE = Parameter.list(
                    "remove", "M,...", "Suppose that these modes are fixed in all units.", Parsers::name)
            .withKind(ValueKind.MODE)
            .rare();
    static final Parameter<Double> LEVEL = Parameter.single(
                    "level", "L", "The level of the planning range and of the NPI interval.", Options::level)
            .withKind(ValueKind.NUMBER)
            .withDefault("0.9");
    static final Parameter<Double> DRIFT = Parameter.single(
                    "drift",
                    "S",
                    "How far the failure rate may differ from its past value, as a fraction.",
                    Options::drift)
            .withKind(ValueKind.NUMBER)
            .withDefault("0.2")
            .rare();
    static final Parameter<Long> SEED = Parameter.single(
                    "seed", "N", "The seed of the simulation for units of several ages.", Parsers::count)
            .withKind(ValueKind.COUNT)
            .withDefault("1")
            .rare();
    static final Parameter<Long> STEP = Parameter.single(
                    "step", "N", "List every N-th number of failures in the table counts.", Options::step)
            .withKind(ValueKind.COUNT)
            .rare();
    static final Parameter<Choice> START_STOP = Parameter.choice(
                    "start-stop",
                    "Whether the rows are start-stop records, in which one unit has several rows.",
                    Choice.class)
            .rare();

    static final List<Parameter<?>> ALL = List.of(
            NEXT,
            EVERY,
            UNTIL_AGE,
            NEW,
            AGES,
            SHIPMENTS,
            FleetAnalysis.RUNNING,
            REMOVE,
            LEVEL,
            DRIFT,
            SEED,
            STEP,
            START_STOP);

    private Options() {}

    /** Says whether the units are the censored ones, and any shipments. */
    static boolean aboutRunningUnits(Arguments arguments) {
        return !arguments.has(NEW) && !arguments.has(AGES);
    }

    /** Returns the periods in rising order. */
    static List<Double> periods(Arguments arguments) {
        checkArgument(
                arguments.has(NEXT) || arguments.has(UNTIL_AGE),
                "Say how far to look ahead: --next D for a period, or --until-age W for the age at which coverage ends.");
        return arguments.has(NEXT)
                ? arguments.all(NEXT).stream().sorted().distinct().toList()
                : List.of(Double.POSITIVE_INFINITY);
    }

    static Forecast apply(Forecast plain, Arguments arguments) {
        Forecast forecast = plain.without(arguments.all(REMOVE).toArray(String[]::new))
                .withShipments(byTime(arguments.all(SHIPMENTS)));
        forecast = arguments.get(NEW).map(forecast::withNewUnits).orElse(forecast);
        forecast = arguments.has(AGES) ? forecast.withAges(byTime(arguments.all(AGES))) : forecast;
        forecast = arguments.get(UNTIL_AGE).map(forecast::untilAge).orElse(forecast);
        forecast = forecast.withSeed(arguments.get(SEED).orElseThrow())
                .withDrift(arguments.get(DRIFT).orElseThrow());
        return arguments
                .get(START_STOP)
                .map(Choice.YES::equals)
                .map(forecast::withStartStop)
                .orElse(forecast);
    }

    private static Map<Double, Long> byTime(List<Map.Entry<Double, Long>> lots) {
        return lots.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, LongMath::saturatedAdd));
    }

    private static double aboveZero(String what, String text) {
        double time = Parsers.number(text);
        checkArgument(time > 0, "%s is %s. %s must be above 0.", text, time < 0 ? "negative" : "zero", what);
        return time;
    }

    private static Map.Entry<Double, Long> lot(String text) {
        Map.Entry<String, Long> lot = Parsers.assignment(Parsers::count).apply(text);
        return Map.entry(Parsers.time(lot.getKey()), lot.getValue());
    }

    private static double level(String text) {
        double level = Parsers.number(text);
        checkArgument(0 < level && level < 1, "%s must lie between 0 and 1, such as 0.9.", text);
        return level;
    }

    private static double drift(String text) {
        double drift = Parsers.number(text);
        checkArgument(
                0 <= drift && drift <= 5,
                "%s is %s. A drift is a share from 0 to 5, such as 0.2 for 20%.",
                text,
                drift < 0 ? "negative" : "too large");
        return drift;
    }

    private static long step(String text) {
        long step = Parsers.count(text);
        checkArgument(step > 0, "A step must be 1 or more.");
        return step;
    }
}
