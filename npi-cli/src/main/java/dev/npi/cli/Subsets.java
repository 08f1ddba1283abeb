package dev.npi.cli;

import static java.util.Objects.requireNonNull;

import dev.npi.core.spi.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs an analysis for each subset of {@code --by}. */
final class Subsets {
    /** A subset's report, or why there is none. */
    private record Answer(@Nullable Report report, @Nullable IllegalArgumentException refusal) {}

    private Subsets() {}

    /** Returns the reports in order, from all cores. Of several refusals the first is thrown, whichever thread met it. */
    static <T> List<Report> run(String by, Map<String, T> subsets, Function<T, Report> analysis, OutputOptions output) {
        List<T> data = List.copyOf(subsets.values());
        List<Answer> answers = IntStream.range(0, data.size())
                .parallel()
                .mapToObj(i -> {
                    try {
                        Report report = analysis.apply(data.get(i));
                        // The first stays whole, as it tells which tables and charts there are.
                        return new Answer(i == 0 ? report : output.needed(report), null);
                    } catch (IllegalArgumentException e) {
                        return new Answer(null, e);
                    }
                })
                .toList();
        List<Report> reports = new ArrayList<>();
        for (String value : subsets.keySet()) {
            Answer answer = answers.get(reports.size());
            if (answer.refusal != null) {
                throw new IllegalArgumentException(
                        by + " = " + value + ": " + answer.refusal.getMessage(), answer.refusal);
            }
            reports.add(requireNonNull(answer.report));
        }
        return reports;
    }
}
