package dev.npi.competingrisks.internal;

import static dev.npi.core.spi.Column.probability;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import dev.npi.competingrisks.CompetingRisks;
import dev.npi.competingrisks.Incidence;
import dev.npi.core.ConfidenceLimits;
import dev.npi.core.Gray;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.ModeVerdicts;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.ChanceSection;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.SurvivalSection;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Table.Prominence;
import dev.npi.core.spi.VerdictSection;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The {@code incidence} command, over {@link CompetingRisks#incidenceAt} in each group. */
public final class IncidenceAnalysis implements Analysis {
    private static final String TITLE = "Probability that the next unit has failed from each mode by each time";
    private static final List<Column> COLUMNS = List.of(
            Column.text("group"),
            Column.text("mode"),
            Column.time("time"),
            probability("lower"),
            probability("upper"),
            probability("aalen_johansen"),
            probability("confidence_lower"),
            probability("confidence_upper"));
    private static final List<Column> GRAY =
            List.of(Column.text("mode"), Column.number("statistic"), Column.count("degrees"), probability("p_value"));

    @Override
    public String name() {
        return "incidence";
    }

    @Override
    public String summary() {
        return "How likely is each cause by a given time, and do the groups differ?";
    }

    @Override
    public String example() {
        return "appliances-groups.csv --keep FM9,FM6 --at 2500";
    }

    @Override
    public List<String> tableIds() {
        return List.of("incidence", "gray", "log_rank", "verdicts");
    }

    @Override
    public List<String> chartIds() {
        return List.of("incidence");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return SurvivalSection.timeParametersWith(ModeOptions.MERGE, ModeOptions.KEEP);
    }

    @Override
    public Optional<String> unsuitedBecause(GroupedLifetimes data) {
        return ModeOptions.tooFew(data);
    }

    @Override
    public Report run(GroupedLifetimes data, Arguments arguments) {
        Report.Builder report = Report.builder();
        Set<String> notes = new LinkedHashSet<>();
        Set<String> allModes = data.asMap().values().stream()
                .flatMap(group -> group.modes().stream())
                .collect(Collectors.toSet());
        Map<String, CompetingRisks> risks = Maps.toMap(
                data.names(),
                group -> ModeOptions.regroup(
                        CompetingRisks.of(data.group(group).withModes(allModes)), arguments, notes::add));
        notes.forEach(report::note);

        var section = SurvivalSection.of(Map.of(), data.pooled(), arguments);
        var answer = new Answer(risks, commonestFirst(risks.values()), section.times(), section.confidenceLevel());
        var regrouped = GroupedLifetimes.of(Maps.transformValues(risks, CompetingRisks::sample));
        Map<String, GroupedLifetimes> byMode = Maps.toMap(answer.modes, mode -> regrouped);
        var rates = ChanceSection.ofModes(byMode);
        var tests = ModeVerdicts.of(byMode);
        Wording wording = arguments.wording();
        // Incidence adds up, so the latest time shows the most of a difference between groups.
        double time = answer.times[risks.size() > 1 ? answer.times.length - 1 : answer.times.length / 2];
        var findings = new IncidenceFindings(risks, answer.modes, time, answer.level, wording);
        report.findings(() -> findings.sentences(tests, rates))
                .headlineTime(() -> time)
                .table(Table.of("incidence", TITLE, COLUMNS, answer::rows))
                .table(gray(tests));
        rates.addTable(report);
        report.table(VerdictSection.table(
                NameKind.GROUP,
                () -> Stream.concat(tests.incidenceDiffers().stream(), rates.verdicts().stream())
                        .toList()));
        List<String> untested = answer.modes.stream()
                .filter(mode -> !Gray.isWithinWorkLimit(regrouped, mode))
                .toList();
        if (!untested.isEmpty()) {
            report.note("Gray's test is left out for " + wording.modes(untested) + ": with "
                    + Words.count(risks.size(), "group") + " it is past the work limit.");
        }
        if (!answer.modes.isEmpty()) {
            report.chart(answer.chart()).caption("incidence", () -> findings.caption(tests));
        }
        return report.build();
    }

    private static Table gray(ModeVerdicts tests) {
        return Table.of(
                        "gray",
                        "Gray's test of whether the groups differ in each mode's incidence",
                        GRAY,
                        () -> tests.grays().entrySet().stream()
                                .map(test -> Row.of(
                                        test.getKey(),
                                        test.getValue().statistic(),
                                        test.getValue().degrees(),
                                        test.getValue().pValue())))
                .withProminence(Prominence.DETAIL);
    }

    private static List<String> commonestFirst(Collection<CompetingRisks> groups) {
        List<String> modes = groups.iterator().next().modes();
        Map<String, Long> failures = Maps.toMap(
                modes,
                mode -> groups.stream()
                        .mapToLong(group -> group.sample().failures(mode))
                        .sum());
        return modes.stream()
                .sorted(Comparator.comparing(failures::get, Comparator.reverseOrder()))
                .toList();
    }

    /** The groups, which all face all the modes, and what is asked of them. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Answer(
            Map<String, CompetingRisks> groups, List<String> modes, double[] times, OptionalDouble level) {
        Stream<Row> rows() {
            return groups.entrySet().stream().flatMap(group -> rows(group.getKey(), group.getValue()));
        }

        private Stream<Row> rows(String group, CompetingRisks risks) {
            List<Incidence> byTime = risks.incidenceAt(times);
            Map<String, List<ConfidenceLimits>> limits = level.isEmpty()
                    ? Map.of()
                    : risks.incidenceConfidence(level.getAsDouble()).at(modes, times);
            return modes.stream()
                    .flatMap(mode -> IntStream.range(0, times.length).mapToObj(i -> {
                        Incidence at =
                                byTime.get(i * modes.size() + risks.sample().modeIndex(mode));
                        Optional<ConfidenceLimits> own =
                                Optional.ofNullable(limits.get(mode)).map(all -> all.get(i));
                        return Row.of(
                                group,
                                mode,
                                at.time(),
                                at.bounds().lower(),
                                at.bounds().upper(),
                                at.aalenJohansen(),
                                own.map(ConfidenceLimits::lower).orElse(null),
                                own.map(ConfidenceLimits::upper).orElse(null));
                    }));
        }

        BandChart chart() {
            Map<String, BandChart.Place> places = new LinkedHashMap<>();
            for (String mode : modes) {
                for (String group : groups.keySet()) {
                    // The escape keeps two series apart even if their names have commas.
                    places.put(mode.replace(",", "\\,") + ", " + group, new BandChart.Place(mode, group));
                }
            }
            Function<String, BandChart.Place> place = series -> requireNonNull(places.get(series));
            return IncidenceChart.of(
                            TITLE,
                            List.copyOf(places.keySet()),
                            series -> place.apply(series).panel(),
                            series -> requireNonNull(
                                    groups.get(place.apply(series).name())),
                            level)
                    .withPlaces(place)
                    .withNames(NameKind.GROUP)
                    .withPanelNames(NameKind.MODE);
        }
    }
}
