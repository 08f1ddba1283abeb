package dev.npi.io.internal.layout;

import static java.util.stream.Collectors.joining;

import dev.npi.core.spi.Words;
import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Columns;
import dev.npi.io.internal.meaning.Evidence;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What the conditions of the settings did to the rows that all threads read. */
final class Selection {
    private final Evidence evidence;
    private final List<Columns.Condition> conditions;
    private final List<RowCollector> collectors;

    Selection(Evidence evidence, List<RowCollector> collectors) {
        this.evidence = evidence;
        this.collectors = collectors;
        conditions = evidence.columns().conditions();
    }

    long rowsLeftOut() {
        return collectors.stream().mapToLong(collector -> collector.rowsLeftOut).sum();
    }

    /** Refuses a condition that no row meets, which is most likely mistyped. */
    void check() {
        for (Columns.Condition condition : conditions) {
            if (rowsLeftOut() > 0 && absent(condition).equals(condition.values())) {
                Collection<String> seen =
                        evidence.values(condition.column()).values().values();
                throw new Problem(
                        condition.column(),
                        "no row has the value {} that {} lists. The first rows have {}.",
                        Message.quoteAll(condition.values()),
                        Option.WHERE,
                        seen.isEmpty() ? "none" : Message.quoteAll(seen));
            }
        }
    }

    List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>();
        for (Columns.Condition condition : conditions) {
            Set<String> near = new TreeSet<>();
            collectors.forEach(
                    collector -> near.addAll(collector.filter.nearMisses().getOrDefault(condition, Set.of())));
            Cure wider = evidence.columns()
                    .where(
                            condition.column(),
                            Stream.concat(condition.values().stream(), near.stream())
                                    .toList());
            if (!near.isEmpty()) {
                warnings.add(new Problem(
                                condition.column(),
                                "the rows with {} were left out, though that is nearly a value that was asked for.",
                                Message.quoteAll(near))
                        .offer(wider, "To read them too")
                        .then("If they differ, spell them further apart."));
            }
        }
        return warnings;
    }

    List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        if (!conditions.isEmpty()) {
            notes.add(Message.of(
                    "Kept the rows where {}, and left out {}.",
                    conditions.stream().map(this::inWords).collect(joining(" and ")),
                    Words.count(rowsLeftOut(), "row")));
        }
        for (Columns.Condition condition : conditions) {
            if (!absent(condition).isEmpty()) {
                notes.add(Message.of(
                        "No row has the value {} that {} lists.", Message.quoteAll(absent(condition)), Option.WHERE));
            }
        }
        return notes;
    }

    private String inWords(Columns.Condition condition) {
        return evidence.quoted(condition.column()) + " is "
                + condition.values().stream().map(Message::quote).collect(joining(" or "));
    }

    private List<String> absent(Columns.Condition condition) {
        return condition.values().stream()
                .filter(value -> collectors.stream().noneMatch(collector -> collector.filter.hasSeen(condition, value)))
                .toList();
    }
}
