package dev.npi.cli;

import static java.util.stream.Collectors.joining;

import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.ValueKind;
import dev.npi.io.LifetimeData;
import dev.npi.io.Role;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The command {@code npi FILE}: says which questions suit the data, each with its command. */
final class Suggestions {
    private Suggestions() {}

    static void run(Options options, Collection<Analysis> catalogue, Console console) throws IOException {
        LifetimeData data = InputOptions.reader(options.of(InputOptions.ALL))
                .withHistories()
                .read(options.files().stream()
                        .map(file -> InputOptions.source(file, options.of(InputOptions.ALL), console))
                        .toList());
        List<String> lines = new ArrayList<>();
        data.warnings().forEach(warning -> lines.add("Warning: " + warning + "\n"));
        lines.add("These questions suit the data. Add -o report.html to any of them for a page with charts.\n");
        Map<String, List<String>> unsuited = new LinkedHashMap<>();
        for (Question question : Question.about(data, catalogue)) {
            String name = question.analysis().name();
            if (question.unsuitedBecause().isPresent()) {
                unsuited.computeIfAbsent(question.unsuitedBecause().get(), reason -> new ArrayList<>())
                        .add(name);
            } else {
                lines.add("  " + question.analysis().summary());
                lines.add("      npi " + name + " " + options.typed()
                        + question.required().stream().map(Suggestions::toType).collect(joining()));
            }
        }
        lines.add(unsuited.isEmpty() ? "" : "\nThese do not:\n");
        unsuited.forEach((reason, names) -> lines.add("  " + String.join(", ", names) + ": " + reason));
        lines.add((unsuited.isEmpty() ? "" : "\n") + "To see how the columns were read, run: npi inspect "
                + options.typed());
        if (data.sources().size() == 1
                && data.historySubsets().isEmpty()
                && !data.sources().get(0).columns().containsKey(Role.GROUP)
                && !data.sources().get(0).unusedColumns().isEmpty()) {
            lines.add("If a column holds groups to compare, name it with --group.");
        }
        console.print(Console.printable(String.join("\n", lines) + "\n"));
    }

    private static String toType(Parameter<?> option) {
        Parameter<?> typed = option.kind() == ValueKind.DOCUMENT ? TextFiles.fileOf(option) : option;
        return (" --" + typed.name() + " " + typed.valueLabel()).stripTrailing();
    }
}
