package dev.npi.core.internal;

import static dev.npi.core.spi.Column.probability;
import static dev.npi.core.spi.Column.time;

import com.google.common.base.Suppliers;
import dev.npi.core.Histories;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.Rates;
import dev.npi.core.Turnbull;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Overlay;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.core.spi.SurvivalSection;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Turnbull's estimate in the {@code survival} command: its table, its line and its sentence. */
final class TurnbullSection {
    private static final int TIMES_IN_WORDS = 3;

    private final Supplier<Turnbull> estimate;
    private final Rates rates;
    private final Optional<Double> age;
    private final SurvivalSection section;
    private final Arguments arguments;

    /** Takes the rates of a new unit, or of one that has outlived an age. */
    TurnbullSection(Histories data, Rates rates, Optional<Double> age, SurvivalSection section, Arguments arguments) {
        estimate = Suppliers.memoize(() -> Turnbull.of(data));
        this.rates = rates;
        this.age = age;
        this.section = section;
        this.arguments = arguments;
    }

    /** Adds to a report that has the section's chart. */
    void addTo(Report.Builder report) {
        Table table = Table.of(
                "turnbull",
                "Turnbull's estimate of the share that survives beyond each time",
                List.of(time("time"), probability("estimate")),
                () -> Arrays.stream(section.times())
                        .mapToObj(time -> Row.of(time, Double.isNaN(at(time)) ? null : at(time))));
        Overlay line = Overlay.through("Turnbull's estimate", rates::times, this::at);
        report.table(table).amendChart("curve", SurvivalChart.class, chart -> chart.withOverlay(line));
    }

    /** Gives the estimate at the first few times of the tables. */
    List<String> sentences() {
        List<String> shares = Arrays.stream(section.times())
                .filter(time -> !Double.isNaN(at(time)))
                .limit(TIMES_IN_WORDS)
                .mapToObj(time -> Words.between(new ProbabilityBounds(at(time), at(time))) + " beyond "
                        + arguments.wording().time(time))
                .toList();
        return shares.isEmpty()
                ? List.of()
                : List.of(
                        "By Turnbull's estimate, the curve that fits the inspections best, the share that survives is "
                                + Words.list(shares) + "."
                                + (estimate.get().converged()
                                        ? ""
                                        : " Its search was stopped early, so it is approximate."));
    }

    /** There is none for an age that no unit is estimated to outlive. */
    private double at(double time) {
        double alive = age.map(estimate.get()::at).orElse(1.0);
        return alive > 0 ? Math.min(1, estimate.get().at(time) / alive) : Double.NaN;
    }
}
