package dev.npi.report.internal.content;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.Chart;
import dev.npi.core.spi.IntervalChart;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What to show in place of some names: those of any kind, and those of one. */
public record Labels(Map<String, String> ofAnyKind, Map<NameKind, Map<String, String>> byKind) {
    public static final Labels NONE = new Labels(Map.of(), Map.of());

    /** A name that an analysis makes, as by merging modes, comes early in its main table, and in the first subsets. */
    private static final int SEARCHED_ROWS = 1000;

    private static final int SEARCHED_SUBSETS = 20;

    public Labels with(Map<String, String> labels) {
        return new Labels(ImmutableMap.copyOf(labels), byKind);
    }

    public Labels with(NameKind kind, Map<String, String> labels) {
        Map<NameKind, Map<String, String>> all = new EnumMap<>(NameKind.class);
        all.putAll(byKind);
        all.put(kind, ImmutableMap.copyOf(labels));
        return new Labels(ofAnyKind, all);
    }

    public Wording addTo(Wording plain) {
        Wording wording = plain.withLabels(ofAnyKind);
        for (Map.Entry<NameKind, Map<String, String>> some : byKind.entrySet()) {
            wording = wording.withLabels(some.getKey(), some.getValue());
        }
        return wording;
    }

    /**
     * Returns a warning for each label that matches nothing.
     *
     * @throws IllegalArgumentException if two modes, two groups or two subsets would be shown alike
     */
    public List<String> check(Names names, Supplier<Set<String>> subsets, Sections sections) {
        if (ofAnyKind.isEmpty() && byKind.values().stream().allMatch(Map::isEmpty)) {
            return List.of();
        }
        Map<NameKind, Set<String>> known = ImmutableMap.of(
                NameKind.MODE,
                names.modes().names(),
                NameKind.GROUP,
                names.groups().names(),
                NameKind.SUBSET,
                subsets.get());
        known.forEach((kind, all) -> checkDistinct(names, kind, all));
        List<String> warnings = new ArrayList<>();
        for (String name : ofAnyKind.keySet()) {
            if (known.values().stream().noneMatch(all -> all.contains(name)) && !isMade(name, any -> true, sections)) {
                warnings.add(unused(name, "mode, group or subset", Iterables.concat(known.values())));
            }
        }
        byKind.forEach((kind, labels) -> labels.keySet().stream()
                .filter(name -> !known.getOrDefault(kind, Set.of()).contains(name))
                .filter(name -> !isMade(name, said -> said.map(kind::equals).orElse(kind == NameKind.MODE), sections))
                .forEach(name -> warnings.add(unused(name, Words.constant(kind), known.getOrDefault(kind, Set.of())))));
        return warnings;
    }

    private static String unused(String name, String kind, Iterable<String> known) {
        Set<String> names = ImmutableSet.copyOf(known);
        return "The label for \"" + name + "\" was not used, as no " + kind + " has that name."
                + (names.isEmpty() ? "" : " The names are " + Words.list(names) + ".");
    }

    private static void checkDistinct(Names names, NameKind kind, Collection<String> all) {
        Map<String, String> byLabel = new HashMap<>();
        for (String name : all) {
            String other = byLabel.put(names.shown(kind, name), name);
            checkArgument(
                    other == null,
                    "\"%s\" and \"%s\" would both be shown as \"%s\". Give each a --label of its own.",
                    other,
                    name,
                    names.shown(kind, name));
        }
    }

    /** Says whether the analysis itself uses a name, in a column or a chart that says a fitting kind, or none. */
    private static boolean isMade(String name, Predicate<Optional<NameKind>> fits, Sections sections) {
        return sections.all().stream()
                .limit(SEARCHED_SUBSETS)
                .map(Sections.Section::report)
                .flatMap(report -> namesIn(report, fits))
                .anyMatch(name::equals);
    }

    private static Stream<String> namesIn(Report report, Predicate<Optional<NameKind>> fits) {
        Table table = report.mainTable();
        Stream<String> inTable = table.rows()
                .limit(SEARCHED_ROWS)
                .flatMap(row -> IntStream.range(0, row.size())
                        .filter(i ->
                                fits.test(table.names(table.columns().get(i).name())))
                        .mapToObj(i -> row.get(i) instanceof String text ? text : ""))
                .flatMap(text -> Splitter.on(',').omitEmptyStrings().splitToStream(text));
        return Stream.concat(report.charts().stream().flatMap(chart -> namesIn(chart, fits)), inTable);
    }

    private static Stream<String> namesIn(Chart chart, Predicate<Optional<NameKind>> fits) {
        return places(chart)
                .flatMap(place -> Stream.concat(
                        Stream.of(place.panel()).filter(any -> fits.test(chart.panelNames())),
                        Stream.of(place.name()).filter(any -> fits.test(chart.names()))));
    }

    private static Stream<BandChart.Place> places(Chart chart) {
        if (chart instanceof SurvivalChart survival) {
            return places(survival.series(), survival::place);
        }
        return chart instanceof BandChart bands
                ? places(bands.series(), bands::place)
                : ((IntervalChart) chart).bars().map(bar -> new BandChart.Place("", bar.name()));
    }

    private static Stream<BandChart.Place> places(
            List<String> series, Function<String, Optional<BandChart.Place>> places) {
        return series.stream().map(name -> places.apply(name).orElseGet(() -> new BandChart.Place("", name)));
    }
}
