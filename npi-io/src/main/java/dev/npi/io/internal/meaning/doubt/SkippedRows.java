package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.CENSORED_TIME;
import static dev.npi.io.Role.END;

import com.google.common.collect.Maps;
import dev.npi.core.spi.Words;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.CensoringRule;
import dev.npi.io.internal.meaning.Coding;
import dev.npi.io.internal.meaning.Findings;
import dev.npi.io.internal.meaning.Findings.Share;
import dev.npi.io.internal.value.Labels;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Dropping incomplete rows is harmless only if they are like the others. Here they are mostly of one outcome or group. */
final class SkippedRows extends Doubt {
    /** How many standard errors apart two shares must be, unless the difference is plain. */
    private static final double BEYOND_CHANCE = 3;

    private static final double LEAST_DIFFERENCE = 0.02;
    private static final double PLAIN_DIFFERENCE = 0.5;

    private final Findings findings;

    SkippedRows(Doubts doubts, Findings findings) {
        super(doubts);
        this.findings = findings;
    }

    @Override
    void weigh() {
        if (!findings.skipped().isEmpty()) {
            withoutEnd()
                    .or(this::withoutStatus)
                    .or(() -> findings.codings().stream()
                            .flatMap(each -> ofOneOutcome(each).stream())
                            .findFirst())
                    .or(this::ofOneGroup)
                    .ifPresent(this::warn);
        }
    }

    private Optional<Problem> withoutEnd() {
        int end = columns.of(columns.has(END) && columns.has(CENSORED_TIME) ? CENSORED_TIME : END);
        long open = skipped(gap -> gap.column() == end
                && (gap.label().isEmpty() || CensoringRule.seemsCensored(evidence, columns.deciding(), gap.label())));
        return Optional.of(new Problem(
                        end,
                        "skipped {} with no end. If such units are still running, lives look too short: give the date at which the data were taken with {}.",
                        Words.count(open, "row"),
                        Option.AS_OF))
                .filter(problem -> open > 0 && settings.asOf() == null);
    }

    private Optional<Problem> withoutStatus() {
        Coding coding = findings.coding();
        int column = coding.column();
        List<String> labels = findings.skipped().keySet().stream()
                .filter(gap -> gap.column() == column)
                .map(gap -> Labels.listed(gap.label()))
                .sorted()
                .toList();
        return Optional.of(new Problem(
                                column,
                                "the rows with {} were skipped, and no censored unit is left.",
                                Message.quoteAll(labels))
                        .offer(Option.CENSORED.of(labels), "If such units had not failed"))
                .filter(problem ->
                        !labels.isEmpty() && coding.outcomes().stream().noneMatch(coding::isCensored));
    }

    private Optional<Problem> ofOneOutcome(Coding coding) {
        if (coding.column() < 0 || columns.areTallies()) {
            return Optional.empty();
        }
        Predicate<Findings.Gap> known = gap -> gap.column() != coding.column()
                && columns.decidingFor(gap.column()) == coding.column()
                && (!Labels.isNotKnown(gap.label()) || coding.isCensored(gap.label()));
        Predicate<Findings.Gap> survived = gap ->
                coding.isCensored(gap.label()) || CensoringRule.seemsCensored(evidence, coding.column(), gap.label());
        long read = coding.outcomes().stream()
                .filter(coding::isCensored)
                .mapToLong(outcome -> outcome.rows)
                .sum();
        var censored = new Share(read, skipped(known.and(survived)));
        var failed = new Share(
                coding.outcomes().stream().mapToLong(outcome -> outcome.rows).sum() - read,
                skipped(known.and(survived.negate())));
        return doubt(
                        censored,
                        failed,
                        "censored rows",
                        Message.of(
                                "Lives may look too short. If their times are in another column, name it with {}. Otherwise fill in what is missing.",
                                CENSORED_TIME))
                .or(() -> doubt(
                        failed,
                        censored,
                        "rows of failures",
                        Message.of("Lives may look too long. Fill in what is missing.")));
    }

    private Optional<Problem> ofOneGroup() {
        Share all = findings.groups().values().stream().reduce(new Share(0, 0), Share::plus);
        return findings.groups().entrySet().stream()
                .flatMap(group -> {
                    Share own = group.getValue();
                    var rest = new Share(all.read() - own.read(), all.skipped() - own.skipped());
                    return doubt(
                            own,
                            rest,
                            "rows of the group " + Message.quote(group.getKey()),
                            Message.of("Its result may be biased. Fill in what is missing."))
                            .stream();
                })
                .findFirst();
    }

    private static Optional<Problem> doubt(Share own, Share rest, String rows, Message advice) {
        String skipped = Words.count(own.skipped()) + " of the " + Words.count(own.all()) + " " + rows + ", but "
                + Words.count(rest.skipped()) + " of the " + Words.count(rest.all());
        return standsOut(own, rest)
                ? Optional.of(new Problem("skipped {} others. {}", skipped, advice))
                : Optional.empty();
    }

    private static boolean standsOut(Share own, Share rest) {
        if (own.skipped() <= rest.skipped() || rest.all() == 0) {
            return false;
        }
        double difference = (double) own.skipped() / own.all() - (double) rest.skipped() / rest.all();
        double overall = (double) (own.skipped() + rest.skipped()) / (own.all() + rest.all());
        double error = Math.sqrt(overall * (1 - overall) * (1.0 / own.all() + 1.0 / rest.all()));
        return own.read() == 0
                || (own.skipped() > 1 && difference >= PLAIN_DIFFERENCE)
                || (own.skipped() > 2 && difference >= Math.max(LEAST_DIFFERENCE, BEYOND_CHANCE * error));
    }

    private long skipped(Predicate<Findings.Gap> test) {
        return Maps.filterKeys(findings.skipped(), test::test).values().stream()
                .mapToLong(Long::longValue)
                .sum();
    }
}
