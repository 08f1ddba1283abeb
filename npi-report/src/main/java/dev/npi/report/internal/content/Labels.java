package dev.npi.report.internal.content;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.Chart;
import dev.npi.core.spi.IntervalChart;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.core.spi.Words;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks the labels against the names that there are. */
public final class Labels {
    /** A main table that names a mode of its own does so early, and one that is a curve may have millions of rows. */
    private static final int SEARCHED_ROWS = 1000;

    private Labels() {}

    /**
     * Returns a warning for each label that matches nothing.
     *
     * @throws IllegalArgumentException if two modes, two groups or two subsets would be shown alike
     */
    public static List<String> check(Names names, Sections sections) {
        if (names.labels().isEmpty()) {
            return List.of();
        }
        List<String> subsets = sections.all().stream()
                .map(Sections.Section::value)
                .filter(value -> !value.isEmpty())
                .toList();
        Set<String> known = new LinkedHashSet<>();
        for (Collection<String> kind :
                List.of(names.modes().names(), names.groups().names(), subsets)) {
            checkDistinct(names, kind);
            known.addAll(kind);
        }
        // An analysis may make names of its own, as by merging modes.
        return names.labels().keySet().stream()
                .filter(name -> !known.contains(name)
                        && sections.all().stream()
                                .flatMap(section -> namesIn(section.report()))
                                .noneMatch(name::equals))
                .map(name -> "The label for \"" + name + "\" was not used, as no mode, group or subset has that name."
                        + " The names are " + Words.list(known) + ".")
                .toList();
    }

    private static void checkDistinct(Names names, Collection<String> kind) {
        Map<String, String> byLabel = new HashMap<>();
        for (String name : kind) {
            String other = byLabel.put(names.shown(name), name);
            checkArgument(
                    other == null || other.equals(name),
                    "\"%s\" and \"%s\" would both be shown as \"%s\". Give each a --label of its own.",
                    other,
                    name,
                    names.shown(name));
        }
    }

    private static Stream<String> namesIn(Report report) {
        Stream<String> inTable = report.mainTable()
                .rows()
                .limit(SEARCHED_ROWS)
                .flatMap(row ->
                        IntStream.range(0, row.size()).mapToObj(i -> row.get(i) instanceof String text ? text : ""))
                .flatMap(text -> Splitter.on(',').omitEmptyStrings().splitToStream(text));
        return Stream.concat(report.charts().stream().flatMap(Labels::namesIn), inTable);
    }

    private static Stream<String> namesIn(Chart chart) {
        if (chart instanceof SurvivalChart survival) {
            return namesIn(survival.series(), survival::place);
        }
        return chart instanceof BandChart bands
                ? namesIn(bands.series(), bands::place)
                : ((IntervalChart) chart).bars().map(IntervalChart.Bar::name);
    }

    private static Stream<String> namesIn(List<String> series, Function<String, Optional<BandChart.Place>> places) {
        return series.stream()
                .flatMap(name -> places.apply(name)
                        .map(place -> Stream.of(place.panel(), place.name()))
                        .orElseGet(() -> Stream.of(name)));
    }
}
