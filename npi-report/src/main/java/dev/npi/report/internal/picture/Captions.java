package dev.npi.report.internal.picture;

import static java.util.Objects.requireNonNullElse;

import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.Chart;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.core.spi.Words;

/** What the axes, the bands and the estimate of a chart over time are called. */
record Captions(String across, String up, String band, String outer, String estimate, String edges) {
    static Captions of(Chart chart, String timeLabel, Settings settings) {
        if (chart instanceof SurvivalChart survival) {
            return new Captions(
                    requireNonNullElse(settings.xLabel, timeLabel),
                    requireNonNullElse(
                            settings.yLabel,
                            settings.showsFailedShare() ? "Probability of having failed" : "Survival probability"),
                    "NPI lower and upper",
                    Words.number(100 * survival.confidenceLevel().orElse(0)) + "% confidence",
                    "Kaplan-Meier",
                    "");
        }
        var bands = (BandChart) chart;
        return new Captions(
                requireNonNullElse(settings.xLabel, bands.acrossLabel(timeLabel)),
                requireNonNullElse(settings.yLabel, bands.valueLabel()),
                bands.bandLabel().orElse("lower and upper"),
                bands.outerBand().map(BandChart.OuterBand::label).orElse(""),
                bands.estimateLabel(),
                bands.edges().map(BandChart.OuterBand::label).orElse(""));
    }
}
