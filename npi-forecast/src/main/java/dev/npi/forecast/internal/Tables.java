package dev.npi.forecast.internal;

import static dev.npi.core.spi.Column.count;
import static dev.npi.core.spi.Column.number;
import static dev.npi.core.spi.Column.probability;
import static dev.npi.core.spi.Column.time;

import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Words;
import dev.npi.forecast.FailureCount;
import dev.npi.forecast.PredictionInterval;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The tables of the {@code forecast} command. */
final class Tables {
    /** Unless a step is given, {@code counts} takes the least power of ten that keeps a period within so many rows. */
    private static final int MAX_ROWS = 10_000;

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

    static Table forecast(List<FailureCount> counts, double level) {
        String title = "Failures from now: the expected number, and the " + intervalName(level);
        return Table.of(
                "forecast", title, FORECAST_COLUMNS, () -> counts.stream().map(count -> row(count, level)));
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
        return Words.number(100 * level) + "% prediction interval";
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
