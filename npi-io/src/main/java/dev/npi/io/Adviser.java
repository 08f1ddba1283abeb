package dev.npi.io;

import static java.util.Objects.requireNonNull;

import dev.npi.core.spi.Words;
import dev.npi.io.internal.AdviceStyle;
import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.layout.Harvest;
import dev.npi.io.internal.meaning.Clashes;
import dev.npi.io.internal.meaning.KnownHeaders;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Puts a problem into words, after trying each of its cures on the first rows. A cure that meets a further refusal is
 * completed by the cures of that, and one that cannot be completed is not advised.
 */
final class Adviser {
    private static final int MOST_STEPS = 4;
    private static final int MOST_COMPLETIONS = 2;

    private final Attempt attempt;
    private final Settings settings;
    private final AdviceStyle style;

    /** A cure that works, with the settings that must be left out for it. */
    private record Tried(Cure cure, Cure without, Harvest harvest) {}

    /** The source must still be open. */
    Adviser(Attempt attempt) {
        this.attempt = attempt;
        settings = attempt.evidence.settings();
        style = settings.adviceStyle();
    }

    Remark explain(Remark.Kind kind, String source, Problem problem) throws IOException {
        Message text = Message.of("{}{}: {}", source, attempt.place(problem, true), problem.message());
        List<Remark.Remedy> remedies = new ArrayList<>();
        List<Problem.Offer> offers = problem.offers();
        for (Problem.Offer offer : offers) {
            Attempt trial = run(offer.cure());
            String link = ", use ";
            Message uses = Message.EMPTY;
            for (Tried tried : complete(offer.cure(), trial, MOST_STEPS)) {
                uses = Message.of("{}{}{}", uses, link, inWords(tried));
                link = " or ";
                Harvest read = tried.harvest;
                remedies.add(new Remark.Remedy(
                        offer.condition().in(style),
                        style.of(tried.cure),
                        Setting.of(tried.cure),
                        Setting.of(tried.without),
                        read.units(),
                        read.failures(),
                        read.isWhole()));
            }
            if (!uses.equals(Message.EMPTY)) {
                text = Message.of("{} {}{}.", text, offer.condition(), uses);
            } else if (offer.equals(offers.get(0))) {
                // Silence about the likeliest reading would pass for advice to take another.
                text = Message.of("{} {}, {}", text, offer.condition(), inTheWay(offer.cure(), trial));
            }
        }
        return Remark.of(kind, Message.of("{}{}{}", text, problem.closing(), taken()), style, remedies);
    }

    private Attempt run(Cure cure) throws IOException {
        Settings changed =
                settings.without(Clashes.displaced(settings.given(), cure)).with(cure);
        return new Attempt(changed, attempt.evidence.table().again(changed, new KnownHeaders(changed)), true);
    }

    private List<Tried> complete(Cure cure, Attempt trial, int steps) throws IOException {
        Optional<Problem> obstacle = trial.obstacle();
        if (obstacle.isEmpty()) {
            Cure fresh = cure.only(choice -> !settings.given().choices().contains(choice));
            return List.of(new Tried(fresh, Clashes.displaced(settings.given(), cure), requireNonNull(trial.harvest)));
        }
        List<Tried> found = new ArrayList<>();
        for (Problem.Offer offer : steps > 1 ? obstacle.get().offers() : List.<Problem.Offer>of()) {
            Cure more = offer.cure().only(choice -> !cure.choices().contains(choice));
            boolean discards = more.has(Option.SKIP_INCOMPLETE);
            if (found.size() < (discards ? 1 : MOST_COMPLETIONS)
                    && !more.choices().isEmpty()
                    && Clashes.displaced(cure, more).choices().isEmpty()) {
                Attempt next = run(cure.and(more));
                List<Tried> completed = discards && !next.doubts.warnings().isEmpty()
                        ? List.of()
                        : complete(cure.and(more), next, steps - 1);
                if (completed.isEmpty() && found.isEmpty()) {
                    // To go on would slip in a less likely reading, such as that a column is to be ignored.
                    return found;
                }
                found.addAll(completed);
            }
        }
        return found.subList(0, Math.min(MOST_COMPLETIONS, found.size()));
    }

    private static Message inWords(Tried tried) {
        Harvest read = tried.harvest;
        String gives = Words.count(read.units(), "unit") + ", " + Words.count(read.failures()) + " failed"
                + (read.isWhole()
                        ? ""
                        : ", in the first " + Words.count(read.findings().rows(), "row"));
        return Message.of(
                "{}{}{}",
                tried.cure,
                tried.without.choices().isEmpty() ? "" : Message.of(" in place of {}", tried.without),
                read.units() == 0 ? "" : " (" + gives + ")");
    }

    private Message inTheWay(Cure cure, Attempt trial) {
        Problem obstacle = trial.obstacle().orElseThrow();
        // The head of a sheet does not tell the numbers of its rows.
        String place = trial.place(obstacle, attempt.evidence.table().sheet().isEmpty());
        Cure names = cure.choices().stream()
                .map(choice -> Cure.of(choice.setting()))
                .distinct()
                .reduce(Cure.NONE, Cure::and);
        return Message.of(
                "that takes {}, but would then be refused{}: {}{}",
                names,
                place.replaceFirst("^,", " at"),
                obstacle.message(),
                obstacle.closing());
    }

    /** Names the columns that the reader chose by itself, as the fault may lie in that. */
    private String taken() {
        List<String> taken = attempt.evidence.columns().settings().choices().stream()
                .filter(role -> !settings.has(role.setting()))
                .map(role -> Words.constant(role.setting()) + " = "
                        + Message.quote(role.values().get(0)))
                .toList();
        return taken.isEmpty() ? "" : " Columns taken: " + String.join(", ", taken) + ".";
    }
}
