package dev.npi.io.internal.meaning.doubt;

import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Findings;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A row was left out for a value that differs from a wanted one only as a slip of typing would. */
final class NearMisses extends Doubt {
    private final Findings findings;

    NearMisses(Evidence evidence, Findings findings) {
        super(evidence);
        this.findings = findings;
    }

    @Override
    public Optional<Problem> weigh() {
        return columns.conditions().stream()
                .filter(findings.nearMisses()::containsKey)
                .findFirst()
                .map(condition -> {
                    Set<String> near = findings.nearMisses().getOrDefault(condition, Set.of());
                    List<String> values = Stream.of(
                                    List.of(evidence.name(condition.column())), condition.values(), near)
                            .flatMap(Collection::stream)
                            .toList();
                    return new Problem(
                            condition.column(),
                            "the rows with {} were left out, though that is nearly a value that was asked for. To read them too, list {} in its place. If they differ, spell them further apart.",
                            Message.quoteAll(near),
                            Option.WHERE.of(values));
                });
    }
}
