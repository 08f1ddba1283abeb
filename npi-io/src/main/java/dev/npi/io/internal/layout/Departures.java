package dev.npi.io.internal.layout;

import dev.npi.core.spi.Words;
import dev.npi.io.Role;
import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.meaning.Coding;
import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.value.Labels;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What one table shows of censored units that may no longer run: several values for censored, or early ends. */
public final class Departures {
    /** A unit may be last seen somewhat before the data were taken, and still run. */
    private static final double GRACE_DAYS = 92;

    private static final double GRACE_SHARE = 0.1;

    private final Plan plan;
    private final Coding coding;
    /** The first spelling of each value that censored units have, by its code. */
    private final Map<String, String> spellings = new TreeMap<>();

    private final Map<String, Long> longGone = new HashMap<>();
    private final double lastDay;

    Departures(Plan plan, Coding coding, List<RunningRows> threads) {
        this.plan = plan;
        this.coding = coding;
        coding.outcomes().stream()
                .filter(outcome -> outcome.units > 0 && outcome.ending != Outcome.Ending.CUT_OFF)
                .filter(coding::isCensored)
                .forEach(outcome -> spellings.putIfAbsent(Labels.code(outcome.label), Labels.listed(outcome.label)));
        LocalDate asOf = plan.settings().asOf();
        lastDay = asOf != null
                ? (double) asOf.toEpochDay()
                : threads.stream().mapToDouble(rows -> rows.lastDay).max().orElse(0);
        double firstDay =
                threads.stream().mapToDouble(rows -> rows.firstDay).min().orElse(0);
        double longAgo = Math.floor(lastDay - Math.min(GRACE_DAYS, GRACE_SHARE * (lastDay - firstDay)));
        threads.forEach(rows -> rows.endings.forEach((outcome, byDay) -> byDay.forEach((day, units) -> {
            if (day < longAgo && units > 0 && coding.isCensored(outcome)) {
                longGone.merge(Labels.code(outcome.label), units, Long::sum);
            }
        })));
    }

    /** Returns the values that a setting may list as running. */
    public List<String> choices() {
        List<String> choices = new ArrayList<>(coding.censoredValues());
        choices.addAll(spellings.values());
        if (plan.settings().asOf() != null && plan.columns().has(Role.START)) {
            choices.add(RunningRows.OPEN);
        }
        return choices.stream().map(Labels::listed).distinct().toList();
    }

    /** Returns the reason to doubt that all censored units run, if there is one. */
    public Optional<Message> warning() {
        long gone = longGone.values().stream().mapToLong(Long::longValue).sum();
        if (gone > 0) {
            return Optional.of(Message.of(
                    "all censored units are counted as running, but the records of {} ended long before the data were"
                            + " taken. If they are gone, the forecast is too high. {}",
                    Words.count(gone, "unit"),
                    cure()));
        }
        return spellings.size() < 2
                ? Optional.empty()
                : Optional.of(Message.of(
                        "{} all mean censored, and all such units are counted as running. If some are gone, the forecast"
                                + " is too high. List the values of those that still run with {}.",
                        Message.quoteAll(spellings.values()),
                        Option.RUNNING));
    }

    private Message cure() {
        List<String> staying = spellings.entrySet().stream()
                .filter(value -> !longGone.containsKey(value.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        if (!staying.isEmpty()) {
            return Message.of("To count only the others, give {}.", Option.RUNNING.of(staying));
        }
        Cure all = Option.RUNNING.of(spellings.values());
        if (!plan.evidence().values(plan.columns().of(Role.START)).holdsDates()) {
            return Message.of("Give those that run a status of their own, or confirm that all do with {}.", all);
        }
        Cure asOf = plan.settings().asOf() != null
                ? Cure.NONE
                : Option.AS_OF.of(
                        LocalDate.ofEpochDay((long) Math.floor(lastDay)).toString());
        return Message.of(
                "To count only those that had not ended by then, give {}. To confirm that all run, give {}.",
                asOf.and(Option.RUNNING.of(RunningRows.OPEN)),
                all);
    }
}
