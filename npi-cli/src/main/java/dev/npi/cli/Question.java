package dev.npi.cli;

import static java.util.Comparator.comparing;

import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.HistoryAnalysis;
import dev.npi.core.spi.Parameter;
import dev.npi.io.LifetimeData;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** An analysis as it stands to some data: worth asking, or not and why. */
record Question(Analysis analysis, Optional<String> unsuitedBecause) {
    /**
     * Weighs each analysis. Those that suit come first, and among them those that need no option and take any data.
     *
     * @param data read with their modes, groups and histories
     */
    static List<Question> about(LifetimeData data, Collection<Analysis> catalogue) {
        return catalogue.stream()
                .map(analysis -> new Question(analysis, unsuitedBecause(analysis, data)))
                .sorted(comparing((Question question) -> question.unsuitedBecause.isPresent())
                        .thenComparing(question -> !question.required().isEmpty())
                        .thenComparing(question -> !(question.analysis instanceof HistoryAnalysis)))
                .toList();
    }

    /** Returns the options to ask for before a run. */
    List<Parameter<?>> required() {
        return Parameter.inForce(analysis.parameters()).stream()
                .filter(Parameter::isRequired)
                .toList();
    }

    private static Optional<String> unsuitedBecause(Analysis analysis, LifetimeData data) {
        if (data.historySubsets().isEmpty()) {
            return analysis.unsuitedBecause(data.groups());
        }
        return analysis instanceof HistoryAnalysis
                ? Optional.empty()
                : Optional.of("Some units entered late, or were found failed at inspections.");
    }
}
