package dev.npi.report;

import static java.util.stream.Collectors.joining;

import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What was read, in numbers and in words. */
record Input(
        long units,
        long failures,
        Map<String, Long> failuresByMode,
        Map<String, Long> unitsByGroup,
        List<Source> sources) {
    private static final int LISTED = 12;

    /** A file, and a sentence on how it was read. */
    record Source(String name, String howRead) {}

    static Input of(List<Sections.Section> sections, List<Source> sources) {
        Map<String, Long> modes = new TreeMap<>();
        Map<String, Long> groups = new TreeMap<>();
        for (Sections.Section section : sections) {
            section.data().asMap().forEach((name, sample) -> {
                groups.merge(name, sample.units(), Long::sum);
                sample.modes().forEach(mode -> modes.merge(mode, sample.failures(mode), Long::sum));
            });
        }
        return new Input(sum(groups), sum(modes), modes, groups, sources);
    }

    long censored() {
        return units - failures;
    }

    String headline() {
        String from = sources.isEmpty()
                ? ""
                : " from " + Words.list(sources.stream().map(Source::name).toList());
        return "Read " + Words.count(units, "unit") + from + ": " + Words.count(failures) + " failed, "
                + Words.count(censored()) + " censored (no failure when last seen).";
    }

    /** Returns the headline, then the details. */
    List<String> describe() {
        List<String> lines = new ArrayList<>(List.of(headline()));
        if (failuresByMode.size() > 1) {
            lines.add("Failures by mode: "
                    + counts(failuresByMode.entrySet().stream()
                            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                            .toList()));
        }
        if (unitsByGroup.size() > 1) {
            lines.add("Units by group: " + counts(unitsByGroup.entrySet()));
        }
        if (sources.stream().map(Source::howRead).distinct().count() == 1) {
            lines.add(sources.get(0).howRead());
        } else {
            sources.forEach(source -> lines.add(source.name() + ": " + source.howRead()));
        }
        return lines;
    }

    private static String counts(Collection<Map.Entry<String, Long>> counts) {
        return counts.stream()
                        .limit(LISTED)
                        .map(count -> count.getKey() + " (" + Words.count(count.getValue()) + ")")
                        .collect(joining(", "))
                + (counts.size() > LISTED ? " and " + Words.count(counts.size() - LISTED) + " more." : ".");
    }

    private static long sum(Map<String, Long> counts) {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }
}
