package dev.npi.forecast.internal;

import static dev.npi.core.spi.Column.count;
import static dev.npi.core.spi.Column.number;
import static dev.npi.core.spi.Column.probability;
import static dev.npi.core.spi.Column.time;

import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import dev.npi.forecast.FailureCount;
import dev.npi.forecast.FailurePlan;
import dev.npi.forecast.PredictionInterval;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of the {@code forecast} command. */
final class Tables {
    /** Unless a step is given, {@code counts} takes the least power of ten that keeps a period within so many rows. */
    private static final int MAX_ROWS = 10_000;

    private static final List<Column> PLAN_COLUMNS = List.of(
            time("next"), number("local"), number("trend"), count("fewest"), count("most"), probability("beyond"));
    private static final List<Column> PERIODS_COLUMNS =
            List.of(time("from"), time("to"), number("local"), number("trend"), count("fewest"), count("most"));
    private static final List<Column> FORECAST_COLUMNS = List.of(
            time("next"),
            count("units"),
            count("beyond_data"),
            number("expected_lower"),
            number("expected_upper"),
            count("fewest"),
            count("most"));
    private static final List<Column> COUNTS_COLUMNS =
            List.of(time("next"), count("failures"), probability("lower"), probability("upper"));

    private Tables() {}

    static Table plan(List<FailurePlan> plans, double level) {
        String title = "Failures to plan for: the expected number, and the " + rangeName(level);
        return withViews(Table.of(
                        "plan",
                        title,
                        PLAN_COLUMNS,
                        () -> plans.stream().map(plan -> {
                            PredictionInterval range = plan.range(level);
                            return Row.of(
                                    plan.to(), plan.local(), trend(plan), range.fewest(), range.most(), plan.beyond());
                        })))
                .withHeading("beyond", "Share beyond the data")
                .withProminence(plans.isEmpty() ? Table.Prominence.DETAIL : Table.Prominence.SUMMARY);
    }

    static Table periods(List<FailurePlan> plans, double level) {
        String title = "Failures in each period: the expected number, and the " + rangeName(level);
        return withViews(Table.of(
                        "periods",
                        title,
                        PERIODS_COLUMNS,
                        () -> plans.stream().map(plan -> {
                            PredictionInterval range = plan.range(level);
                            return Row.of(
                                    plan.from(), plan.to(), plan.local(), trend(plan), range.fewest(), range.most());
                        })))
                .withProminence(plans.isEmpty() ? Table.Prominence.DETAIL : Table.Prominence.SUMMARY);
    }

    /** Each row may take a simulation, which the text spares itself for many periods if it has their plans to show. */
    static Table forecast(Answer answer) {
        List<FailureCount> counts = answer.counts();
        double level = answer.level();
        boolean folded = answer.hasPlan() && counts.size() > PlanFindings.PERIODS_IN_WORDS;
        String title = "With no assumption about the shape: the expected number, and the " + intervalName(level);
        return Table.of(
                        "forecast",
                        title,
                        FORECAST_COLUMNS,
                        () -> counts.stream().map(count -> row(count, level)))
                .withHeading("beyond_data", "Units beyond the data")
                .withHeading("expected_lower", "Expected, at least")
                .withHeading("expected_upper", "Expected, at most")
                .withProminence(folded ? Table.Prominence.DETAIL : Table.Prominence.SUMMARY);
    }

    static Table counts(List<FailureCount> counts, Optional<Long> step) {
        return Table.of(
                        "counts",
                        "Probability of at most so many failures",
                        COUNTS_COLUMNS,
                        () -> counts.stream().flatMap(count -> rows(count, step)))
                .withProminence(Table.Prominence.DETAIL);
    }

    static String intervalName(double level) {
        return Phrases.percent(level) + " NPI prediction interval";
    }

    static String rangeName(double level) {
        return Phrases.percent(level) + " planning range";
    }

    private static Table withViews(Table table) {
        return table.withHeading("local", "Expected, rate as it was").withHeading("trend", "Expected, with its trend");
    }

    private static @Nullable Double trend(FailurePlan plan) {
        return plan.trend().isPresent() ? plan.trend().orElseThrow() : null;
    }

    private static Row row(FailureCount count, double level) {
        PredictionInterval interval = count.interval(level);
        return Row.of(
                count.period(),
                count.units(),
                count.beyondData(),
                count.expected().lower(),
                count.expected().upper(),
                interval.fewest(),
                interval.most());
    }

    /** Lists both ends of the span, and the multiples of the step between them. */
    private static Stream<Row> rows(FailureCount count, Optional<Long> givenStep) {
        PredictionInterval span = count.span();
        long step = givenStep.orElseGet(() -> stepFor(span));
        return LongStream.iterate(
                        span.fewest(),
                        failures -> failures <= span.most(),
                        failures -> failures == span.most()
                                ? failures + 1
                                : Math.min(span.most(), (failures / step + 1) * step))
                .mapToObj(failures -> {
                    ProbabilityBounds bounds = count.atMost(failures);
                    return Row.of(count.period(), failures, bounds.lower(), bounds.upper());
                });
    }

    private static long stepFor(PredictionInterval span) {
        long step = 1;
        while ((span.most() - span.fewest()) / step >= MAX_ROWS) {
            step *= 10;
        }
        return step;
    }
}
