package dev.npi.report.internal.picture;

import com.google.common.primitives.Doubles;
import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.BandChart.Mark;
import dev.npi.core.spi.BandChart.Place;
import dev.npi.core.spi.Chart;
import dev.npi.core.spi.Overlay;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.report.internal.content.Names;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * The chart of one subset, or of all the data if {@code subset} is empty.
 *
 * @param caption the words to stand under its title, or ""
 */
record Part(String subset, Chart chart, String caption) {
    /** Puts subsets that are all numbers in the order of those, in which 2 comes before 10. */
    static <T> List<T> inOrder(List<T> all, Function<T, String> subset) {
        return all.stream().allMatch(one -> Doubles.tryParse(subset.apply(one)) != null)
                ? all.stream()
                        .sorted(Comparator.comparingDouble(one -> Double.parseDouble(subset.apply(one))))
                        .toList()
                : all;
    }

    static boolean shareTitle(List<Part> parts) {
        return parts.stream().map(part -> part.chart.title()).distinct().count() == 1;
    }

    /** Returns the title that holds for all parts, which may be none. */
    static String title(List<Part> parts) {
        return shareTitle(parts) ? parts.get(0).chart.title() : "";
    }

    /** Returns what sets it apart from the other parts: "site = north", its title if they have no common one, and its caption. */
    String heading(List<Part> all, Names names) {
        return names.subset(subset)
                + (shareTitle(all) ? "" : ": " + chart.title())
                + (all.size() == 1 || caption.isEmpty() ? "" : " (" + caption + ")");
    }

    /** Returns the names of the series of a chart over time. */
    List<String> series() {
        return chart instanceof SurvivalChart survival ? survival.series() : ((BandChart) chart).series();
    }

    /** Returns where a series is drawn. Its panel is "" if the chart has none of its own. */
    Place place(String series) {
        return (chart instanceof SurvivalChart survival ? survival.place(series) : ((BandChart) chart).place(series))
                .orElseGet(() -> new Place("", series));
    }

    /** Returns the lines at fixed values, on the scale that is shown. */
    List<Mark> levels() {
        return chart instanceof BandChart bands
                ? bands.levels().stream()
                        .map(level -> new Mark(level.position() * bands.valueScale(), level.label()))
                        .toList()
                : List.of();
    }

    List<Overlay> overlays() {
        return chart instanceof SurvivalChart survival ? survival.overlays() : ((BandChart) chart).overlays();
    }

    double valueScale() {
        return chart instanceof BandChart bands ? bands.valueScale() : 1;
    }

    boolean endsAtLastStep() {
        return chart instanceof BandChart bands && bands.endsAtLastStep();
    }

    /** Says whether its paler band is part of the answer, as a forecast's range is, and not a sample's confidence band. */
    boolean needsOuterBand() {
        return chart instanceof BandChart bands
                && bands.outerBand().isPresent()
                && bands.sample(series().get(0)).isEmpty();
    }

    List<Mark> moments() {
        return chart instanceof BandChart bands ? bands.moments() : List.of();
    }
}
