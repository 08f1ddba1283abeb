package dev.npi.competingrisks.internal;

import dev.npi.competingrisks.CompetingRisks;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.ValueKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The options that regroup modes, which the commands of this module share. */
final class ModeOptions {
    static final Parameter<Map.Entry<String, List<String>>> MERGE = Parameter.repeatable(
                    "merge", "NAME=M,...", "Treat these modes as one.", Parsers.assignment(Parsers::list))
            .withPairs(ValueKind.TEXT, ValueKind.MODE);
    static final Parameter<String> KEEP = Parameter.list(
                    "keep", "M,...", "Keep these modes, and treat the rest as one, \"other\".", Parsers::name)
            .withKind(ValueKind.MODE);

    private ModeOptions() {}

    /** Merges, and then keeps. It says in a note what "other" stands for. */
    static CompetingRisks regroup(CompetingRisks observed, Arguments arguments, Consumer<String> notes) {
        CompetingRisks risks = observed;
        for (Map.Entry<String, List<String>> merge : arguments.all(MERGE)) {
            risks = risks.merging(merge.getKey(), array(merge.getValue()));
        }
        if (!arguments.has(KEEP)) {
            return risks;
        }
        List<String> rest = new ArrayList<>(risks.modes());
        rest.removeAll(Set.copyOf(arguments.all(KEEP)));
        if (!rest.isEmpty()) {
            String own = rest.contains(CompetingRisks.OTHER_MODE) ? ", so it includes the data's own \"other\"" : "";
            notes.accept("The mode \"other\" stands for " + arguments.wording().modes(rest) + own + ".");
        }
        return risks.keeping(array(arguments.all(KEEP)));
    }

    /** Says why the data hold no choice between modes, if they do not. */
    static Optional<String> tooFew(GroupedLifetimes data) {
        long modes = data.asMap().values().stream()
                .flatMap(group -> group.modes().stream())
                .distinct()
                .limit(2)
                .count();
        return modes > 1
                ? Optional.empty()
                : Optional.of(modes == 0 ? "No unit has failed." : "The data have only one failure mode.");
    }

    static String[] array(List<String> modes) {
        return modes.toArray(String[]::new);
    }
}
