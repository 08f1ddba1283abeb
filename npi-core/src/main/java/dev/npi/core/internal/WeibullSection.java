package dev.npi.core.internal;

import static dev.npi.core.spi.Column.number;
import static dev.npi.core.spi.Column.time;

import com.google.common.base.Suppliers;
import dev.npi.core.Rates;
import dev.npi.core.WeibullFit;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.Overlay;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.core.spi.SurvivalSection;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The Weibull fit of the {@code survival} command: its table, its line and its sentence. It is made only on request. */
final class WeibullSection {
    static final Parameter<Boolean> WEIBULL = Parameter.flag(
                    "weibull", "Also fit a Weibull distribution, and say whether the units wear out.")
            .impliedBy(Map.of("table", "weibull", "scale", "weibull"));

    private static final double USUAL_LEVEL = 0.95;
    private static final List<Column> COLUMNS =
            List.of(number("shape"), number("scale"), number("shape_lower"), number("shape_upper"));

    private final Supplier<Optional<WeibullFit>> fit;
    private final double age;
    private final double level;
    private final Arguments arguments;

    /** Takes the rates of a unit that has outlived an age. */
    WeibullSection(Rates rates, double age, SurvivalSection section, Arguments arguments) {
        fit = Suppliers.memoize(() -> WeibullFit.of(rates));
        level = section.confidenceLevel().orElse(USUAL_LEVEL);
        this.age = age;
        this.arguments = arguments;
    }

    /** Adds to a report that has the section's chart. */
    void addTo(Report.Builder report) {
        boolean asked = arguments.has(WEIBULL);
        if (asked) {
            report.findings(
                    () -> List.of(
                            fit.get()
                                    .map(this::sentence)
                                    .orElse(
                                            "There is no Weibull fit, which needs failures at two or more ages that determine its shape.")));
        }
        String title = "Weibull fit, with " + Words.number(100 * level) + "% confidence limits for its shape";
        Overlay line = Overlay.smooth(
                "Weibull fit",
                time -> fit.get()
                        .filter(found -> time >= age)
                        .map(found -> Math.exp(found.cumulativeHazard(age) - found.cumulativeHazard(time)))
                        .orElse(Double.NaN));
        report.table(Table.of("weibull", title, COLUMNS, () -> fit.get().map(this::row).stream())
                        .withHeading("shape_lower", "Shape, lower limit")
                        .withHeading("shape_upper", "Shape, upper limit")
                        .withProminence(asked ? Table.Prominence.SUMMARY : Table.Prominence.ON_REQUEST))
                .amendChart(
                        "curve",
                        SurvivalChart.class,
                        chart -> chart.withOverlay(asked ? line : line.onlyOnWeibullScale()));
    }

    private Row row(WeibullFit found) {
        return Row.of(found.shape(), found.scale(), found.lowerShape(level), found.upperShape(level));
    }

    private String sentence(WeibullFit found) {
        double lower = found.lowerShape(level);
        double upper = found.upperShape(level);
        String meaning = lower > 1
                ? "which points to wear-out: the failure rate rises with age."
                : upper < 1
                        ? "which points to early failures: the failure rate falls with age."
                        : "so these could be either early failures or wear-out, or come at a constant rate.";
        return "If lives are Weibull, the scale is " + arguments.wording().time(rounded(found.scale(), 4))
                + " and the shape is " + Words.number(rounded(found.shape(), 3)) + " (" + limit(lower) + " to "
                + limit(upper) + " with " + Words.number(100 * level) + "% confidence), " + meaning;
    }

    /** Takes more digits where a limit would pass for 1. */
    private static String limit(double shape) {
        return Words.number(rounded(shape, rounded(shape, 3) == 1 ? 6 : 3));
    }

    private static double rounded(double number, int digits) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).round(new MathContext(digits)).doubleValue()
                : number;
    }
}
