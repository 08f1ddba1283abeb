package dev.npi.report.internal.picture;

import com.google.common.primitives.Doubles;
import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.BandChart.Mark;
import dev.npi.core.spi.BandChart.Place;
import dev.npi.core.spi.Chart;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.report.internal.content.Names;
import java.util.Comparator;
import java.util.List;

/** The chart of one subset, or of all the data if {@code subset} is empty. */
record Part(String subset, Chart chart) {
    /** Puts subsets that are all numbers in the order of those, in which 2 comes before 10. */
    static List<Part> inOrder(List<Part> parts) {
        return parts.stream().allMatch(part -> Doubles.tryParse(part.subset) != null)
                ? parts.stream()
                        .sorted(Comparator.comparingDouble(part -> Double.parseDouble(part.subset)))
                        .toList()
                : parts;
    }

    static boolean shareTitle(List<Part> parts) {
        return parts.stream().map(part -> part.chart.title()).distinct().count() == 1;
    }

    /** Returns the title that holds for all parts, which may be none. */
    static String title(List<Part> parts) {
        return shareTitle(parts) ? parts.get(0).chart.title() : "";
    }

    /** Returns what sets it apart from the other parts: "site = north", and its title if they have no common one. */
    String heading(List<Part> all, Names names) {
        return names.subset(subset) + (shareTitle(all) ? "" : ": " + chart.title());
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

    List<Mark> moments() {
        return chart instanceof BandChart bands ? bands.moments() : List.of();
    }
}
