package dev.npi.combine.internal;

import static dev.npi.core.spi.Column.count;
import static dev.npi.core.spi.Column.probability;
import static dev.npi.core.spi.Column.text;
import static dev.npi.core.spi.Column.time;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import dev.npi.combine.CombinedRisks;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.spi.BandChart.Place;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Table.Prominence;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The part of a {@code combine} report that shows who lends what to whom, and what that gains. */
final class Borrowing {
    private static final String BORROWING = "borrowing";
    private static final List<Column> EXPOSURE =
            List.of(text("group"), text("mode"), Column.flag("exposed"), count("failures"));
    private static final List<Column> POOLS = List.of(text("mode"), text("groups"), count("units"), count("failures"));
    private static final List<Column> GAINS = List.of(
            text("group"),
            time("time"),
            probability("lower"),
            probability("upper"),
            probability("own_lower"),
            probability("own_upper"));

    private final CombinedRisks risks;
    private final GroupedLifetimes data;

    Borrowing(CombinedRisks risks, GroupedLifetimes data) {
        this.risks = risks;
        this.data = data;
    }

    /** Sets the bounds of some groups beside those from their own data. */
    void addGains(Report.Builder report, List<String> groups, double[] times) {
        if (groups.isEmpty()) {
            return;
        }
        String title = "Survival with borrowing, and from the group's own data alone";
        Map<String, Place> places = new LinkedHashMap<>();
        for (String group : groups) {
            Stream.of(BORROWING, "own data")
                    .forEach(source -> places.put(group + ", " + source, new Place(group, source)));
        }
        Function<String, Place> place = series -> requireNonNull(places.get(series));
        report.table(Table.of("borrowing", title, GAINS, () -> groups.stream().flatMap(group -> gains(group, times)))
                        .withHeading("lower", "Borrowing, lower")
                        .withHeading("upper", "Borrowing, upper")
                        .withHeading("own_lower", "Own data, lower")
                        .withHeading("own_upper", "Own data, upper"))
                .headlineTable("borrowing")
                .chart(SurvivalChart.of("borrowing", title, List.copyOf(places.keySet()), place.andThen(this::curve))
                        .withPlaces(place)
                        .withNames(NameKind.WORDS)
                        .withPanelNames(NameKind.GROUP));
    }

    void addPools(Report.Builder report) {
        report.table(Table.of(
                                "pools",
                                "The units that each mode is learned from",
                                POOLS,
                                () -> risks.modes().stream().map(this::pool))
                        .withProminence(Prominence.DETAIL))
                .table(Table.of("exposure", "Which group was exposed to which mode", EXPOSURE, this::exposure)
                        .withProminence(Prominence.DETAIL));
        if (!risks.modes().isEmpty()) {
            report.chart(SurvivalChart.of("pools", "Survival if one mode alone acted", risks.modes(), risks::marginal)
                    .withNames(NameKind.MODE));
        }
    }

    private SurvivalCurve curve(Place place) {
        return place.name().equals(BORROWING) ? risks.survival(place.panel()) : risks.ownSurvival(place.panel());
    }

    private Stream<Row> gains(String group, double[] times) {
        SurvivalCurve borrowing = risks.survival(group);
        SurvivalCurve alone = risks.ownSurvival(group);
        return Arrays.stream(times).mapToObj(time -> {
            ProbabilityBounds with = borrowing.at(time);
            ProbabilityBounds own = alone.at(time);
            return Row.of(group, time, with.lower(), with.upper(), own.lower(), own.upper());
        });
    }

    private Row pool(String mode) {
        List<String> groups = risks.exposedGroups(mode);
        long units =
                groups.stream().mapToLong(group -> data.group(group).units()).sum();
        return Row.of(mode, String.join(",", groups), units, failures(data.pooled(), mode));
    }

    private Stream<Row> exposure() {
        Map<String, Set<String>> exposed = Maps.toMap(risks.modes(), mode -> Set.copyOf(risks.exposedGroups(mode)));
        return data.names().stream()
                .flatMap(group -> exposed.entrySet().stream()
                        .map(mode -> Row.of(
                                group,
                                mode.getKey(),
                                mode.getValue().contains(group),
                                failures(data.group(group), mode.getKey()))));
    }

    private static long failures(Lifetimes sample, String mode) {
        return Collections.binarySearch(sample.modes(), mode) >= 0 ? sample.failures(mode) : 0;
    }
}
