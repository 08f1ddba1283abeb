package dev.npi.report.internal.content;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Histories;
import dev.npi.core.Lifetimes;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** What was read, in numbers and in words. */
public final class Input {
    private static final int LISTED = 12;

    /** A file, and a sentence on how it was read. */
    public record Source(String name, String howRead) {}

    private final List<Source> sources = new ArrayList<>();
    private final Map<String, Long> failuresByMode = new TreeMap<>();
    private final Map<String, Long> unitsByGroup = new TreeMap<>();
    private final Set<String> modesOfHistories = new TreeSet<>();
    private long units;
    private long failures;
    private long enteredLate;
    private long leftCensored;
    private long intervalCensored;

    public void add(Source source) {
        sources.add(source);
    }

    public void add(GroupedLifetimes data) {
        for (String name : data.names()) {
            Lifetimes sample = data.group(name);
            units += sample.units();
            failures += sample.failures();
            unitsByGroup.merge(name, sample.units(), Long::sum);
            for (String mode : sample.modes()) {
                failuresByMode.merge(mode, sample.failures(mode), Long::sum);
            }
        }
    }

    public void add(Histories data) {
        units += data.units();
        failures += data.failures();
        modesOfHistories.addAll(data.modes());
        enteredLate += data.enteredLate();
        leftCensored += data.leftCensored();
        intervalCensored += data.intervalCensored();
    }

    /** Adds the sources and the units of another. */
    public void addAll(Input other) {
        sources.addAll(other.sources);
        units += other.units;
        failures += other.failures;
        enteredLate += other.enteredLate;
        leftCensored += other.leftCensored;
        intervalCensored += other.intervalCensored;
        modesOfHistories.addAll(other.modesOfHistories);
        other.failuresByMode.forEach((mode, count) -> failuresByMode.merge(mode, count, Long::sum));
        other.unitsByGroup.forEach((group, count) -> unitsByGroup.merge(group, count, Long::sum));
    }

    public Set<String> modes() {
        return ImmutableSet.copyOf(Sets.union(failuresByMode.keySet(), modesOfHistories));
    }

    /** Returns the names of the groups, of which data with no column for them have none. */
    public Set<String> groups() {
        return unitsByGroup.keySet().equals(Set.of(GroupedLifetimes.ALL))
                ? Set.of()
                : ImmutableSet.copyOf(unitsByGroup.keySet());
    }

    /** Returns the counts by their names in JSON. Plain lifetimes have only the first three. */
    public Map<String, Long> counts() {
        var counts = ImmutableMap.<String, Long>builder()
                .put("units", units)
                .put("failures", failures)
                .put("censored", units - failures);
        if (enteredLate + leftCensored + intervalCensored > 0) {
            counts.put("entered_late", enteredLate)
                    .put("left_censored", leftCensored)
                    .put("interval_censored", intervalCensored);
        }
        return counts.buildOrThrow();
    }

    /** Returns a headline, then the details. */
    public List<String> describe(Wording wording) {
        List<String> lines = new ArrayList<>(List.of(headline()));
        if (failuresByMode.size() > 1) {
            lines.add("Failures by mode: "
                    + counts(
                            failuresByMode.entrySet().stream()
                                    .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                                    .toList(),
                            name -> wording.label(NameKind.MODE, name)));
        }
        if (unitsByGroup.size() > 1) {
            lines.add(
                    "Units by group: " + counts(unitsByGroup.entrySet(), name -> wording.label(NameKind.GROUP, name)));
        }
        if (sources.stream().map(Source::howRead).distinct().count() == 1) {
            lines.add(sources.get(0).howRead());
        } else {
            sources.forEach(source -> lines.add(source.name() + ": " + source.howRead()));
        }
        return lines;
    }

    /** With delayed entry, one unit may have several records. */
    private String headline() {
        String from = sources.isEmpty()
                ? ""
                : " from " + Words.list(sources.stream().map(Source::name).toList());
        return "Read " + Words.count(units, enteredLate > 0 ? "record" : "unit") + from + ": " + Words.count(failures)
                + " failed, "
                + Words.count(units - failures) + " censored (no failure when last seen)."
                + (enteredLate > 0 ? " Of these, " + Words.count(enteredLate) + " entered late, after age 0." : "")
                + (leftCensored + intervalCensored > 0
                        ? " Of the failures, " + Words.count(leftCensored)
                                + (leftCensored == 1 ? " is" : " are")
                                + " left censored (found at a first inspection) and "
                                + Words.count(intervalCensored) + " interval censored (found between two)."
                        : "");
    }

    private static String counts(Collection<Map.Entry<String, Long>> counts, UnaryOperator<String> label) {
        return counts.stream()
                        .limit(LISTED)
                        .map(count -> label.apply(count.getKey()) + " (" + Words.count(count.getValue()) + ")")
                        .collect(joining(", "))
                + (counts.size() > LISTED ? " and " + Words.count(counts.size() - LISTED) + " more." : ".");
    }
}
