package dev.npi.systems.internal;

import static java.util.Objects.requireNonNull;

import dev.npi.core.ProbabilityBounds;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.spi.IntervalChart;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.core.spi.Words;
import dev.npi.systems.ComponentType;
import dev.npi.systems.Improvement;
import dev.npi.systems.Outlook;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The charts of the {@code system} command. */
record Charts(Question question) {
    private static final int TYPES = 5;
    private static final int COMPONENTS = 15;

    void addTo(Report.Builder report) {
        report.amendChart("curve", SurvivalChart.class, chart -> curve())
                .chart("types", this::types)
                .caption("types", () -> some(TYPES, question.types.size(), "type", question.effort.whatIfs()));
        if (question.effort.whatIfs()) {
            int components = question.system.structure().components().size();
            report.chart("redundancy", this::redundancy)
                    .caption("redundancy", () -> some(COMPONENTS, components, "component", true));
        }
    }

    private static Optional<String> some(int shown, int all, String noun, boolean ranked) {
        String which = ranked ? "The " + shown + " that matter most" : "The first " + shown;
        return all > shown ? Optional.of(which + ", of " + Words.count(all, noun)) : Optional.empty();
    }

    private SurvivalChart curve() {
        SurvivalChart chart = SurvivalChart.of(
                        "curve", "Survival of the system", List.of(Question.SERIES), series -> question.curve())
                .withNames(NameKind.WORDS);
        return question.section.confidenceLevel().stream()
                .mapToObj(chart::withConfidence)
                .findFirst()
                .orElse(chart);
    }

    private SurvivalChart types() {
        Stream<String> ranked = question.effort.whatIfs() && question.types.size() > TYPES
                ? question.chief().ifPerfect().stream().map(Improvement::name)
                : question.types.stream().map(ComponentType::name);
        Map<String, SurvivalCurve> curves = new LinkedHashMap<>(Map.of(Question.SERIES, question.curve()));
        for (String type : ranked.limit(TYPES).toList()) {
            String name = question.type(type);
            curves.put(
                    curves.containsKey(name) ? name + " (type " + type + ")" : name,
                    question.dataOf(type).survival());
        }
        return SurvivalChart.of(
                        "types",
                        "Survival of the system, and of one component of each type",
                        List.copyOf(curves.keySet()),
                        series -> requireNonNull(curves.get(series)))
                .withNames(NameKind.WORDS);
    }

    private IntervalChart redundancy() {
        Outlook at = question.chief();
        boolean rare = Findings.isRare(at);
        List<IntervalChart.Bar> bars = new ArrayList<>(List.of(bar("as it is", rare ? at.failure() : at.survival())));
        at.ifDoubled().stream()
                .limit(COMPONENTS)
                .map(doubled -> bar(
                        question.component(doubled.name()) + " doubled", rare ? doubled.failure() : doubled.survival()))
                .forEach(bars::add);
        String time = question.wording.time(at.time());
        return IntervalChart.of(
                        "redundancy",
                        "What doubling each component brings",
                        rare ? "Probability of failing by " + time : "Probability of surviving beyond " + time,
                        bars::stream)
                .withNames(NameKind.WORDS);
    }

    private static IntervalChart.Bar bar(String name, ProbabilityBounds bounds) {
        return new IntervalChart.Bar(name, bounds.lower(), bounds.upper());
    }
}
