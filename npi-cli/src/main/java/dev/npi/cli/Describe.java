package dev.npi.cli;

import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.HistoryAnalysis;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Words;
import java.io.IOException;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;

/** The command {@code describe}: all that another program needs to offer the analyses. */
final class Describe {
    private Describe() {}

    /** Returns the description, in the form that {@link Json} writes. */
    static Map<String, Object> of(Collection<Analysis> analyses) throws IOException {
        return Json.object(
                "schema", 1,
                "version", Npi.version().replaceFirst("^npi ", ""),
                "analyses", analyses.stream().map(Describe::analysis).toList(),
                "options",
                        OptionGroup.SHARED.stream()
                                .flatMap(group -> group.options().stream()
                                        .map(option ->
                                                option(option, group.heading().toLowerCase(Locale.ROOT))))
                                .toList());
    }

    private static Map<String, Object> analysis(Analysis analysis) {
        return Json.object(
                "name", analysis.name(),
                "summary", analysis.summary(),
                "example", analysis.example(),
                "uses_modes", analysis.usesModes(),
                "uses_groups", analysis.usesGroups(),
                "takes_histories", analysis instanceof HistoryAnalysis,
                "options",
                        OptionGroup.own(analysis).options().stream()
                                .map(option -> option(option, "question"))
                                .toList(),
                "tables", analysis.tableIds(),
                "charts", analysis.chartIds());
    }

    private static Map<String, Object> option(Parameter<?> option, String section) {
        return Json.object(
                "name", option.name(),
                "section", section,
                "kind", Words.constant(option.kind()),
                "key", option.keyKind().map(Words::constant),
                "choices", option.choices(),
                "repeats", option.repeats(),
                "list", option.isList(),
                "default", option.defaultText(),
                "required", option.isRequired(),
                "rare", option.isRare(),
                "label", option.valueLabel(),
                "help", option.description());
    }
}
