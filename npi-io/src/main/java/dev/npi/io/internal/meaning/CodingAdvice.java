package dev.npi.io.internal.meaning;

import com.google.common.collect.Maps;
import dev.npi.io.Role;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.value.Labels;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Words the refusal of an unclear coding, with the likeliest reading of its values first. */
final class CodingAdvice {
    private final Evidence evidence;
    private final int column;
    /** The first spelling of each code. */
    private final Map<String, String> values;

    CodingAdvice(Evidence evidence, int column, Map<String, String> values) {
        this.evidence = evidence;
        this.column = column;
        this.values = new TreeMap<>(values);
    }

    Problem refusal(boolean oneIsCensored) {
        return new Problem(
                column,
                "holds {}, and it is unclear which units are censored. {}",
                Message.quoteAll(values.values().stream().sorted().toList()),
                advice(oneIsCensored));
    }

    private Message advice(boolean oneIsCensored) {
        List<String> notKnown =
                spelled(code -> !code.isEmpty() && Labels.isNotKnown(code) && !Vocabulary.suggestsCensored(code));
        if (!notKnown.isEmpty() && evidence.columns().isStatus(column)) {
            return Message.of(
                    "To drop the rows with {} as incomplete, use {}. Otherwise list the values that mean censored with {}.",
                    Message.quoteAll(notKnown),
                    Option.SKIP_INCOMPLETE.of(),
                    Option.CENSORED);
        }
        OptionalInt other = new Candidates(evidence).statuses().favourite(Ranking.TELLING + 2);
        if (other.isPresent()
                && evidence.guessed(Role.STATUS) == column
                && values.keySet().stream().noneMatch(CodingAdvice::isKnown)) {
            return Message.of(
                    "If the status is column {}, use {}. Otherwise list the values that mean censored with {}.",
                    evidence.quoted(other.getAsInt()),
                    evidence.use(Role.STATUS, other.getAsInt()),
                    Option.CENSORED);
        }
        if (Tallied.FAILURES.isNamedBy(evidence.header(column))
                && evidence.values(column).isWhole()
                && !values.keySet().equals(Set.of("1", "2"))) {
            return Message.of(
                    "If these are numbers of units, use {}, and {} for those that were censored. If they are codes, use {}.",
                    evidence.use(Role.FAILURES, column),
                    Role.WITHDRAWN,
                    Option.CENSORED);
        }
        List<String> likeliest = likeliestCensored(oneIsCensored);
        if (likeliest.isEmpty()) {
            return Message.of(
                    "If none is, use {}. Otherwise list the values that mean censored with {}.",
                    Option.UNCENSORED.of(),
                    Option.CENSORED);
        }
        List<String> rest = values.values().stream()
                .filter(value -> !likeliest.contains(value))
                .toList();
        boolean reversible = values.size() == 2 && rest.size() == 1 && Vocabulary.isNumber(Labels.code(rest.get(0)));
        return Message.of(
                "If {} {} censored, use {}{}. If none is, use {}.",
                Message.quoteAll(likeliest),
                likeliest.size() == 1 ? "means" : "mean",
                Option.CENSORED.of(likeliest.stream().map(Labels::listed).toList()),
                reversible
                        ? Message.of("; if {} does, {}", Message.quoteAll(rest), Option.CENSORED.of(rest))
                        : ", or else list the values that do",
                Option.UNCENSORED.of());
    }

    private List<String> likeliestCensored(boolean oneIsCensored) {
        Set<String> codes = values.keySet();
        boolean aboutCensoring = evidence.header(column).key().contains("cens");
        if (oneIsCensored || (aboutCensoring && codes.stream().anyMatch(Vocabulary::isYes))) {
            return spelled(code ->
                    (Vocabulary.isNumber(code) && !code.equals("0")) || Vocabulary.isYes(code) || code.equals("t"));
        }
        if (codes.equals(Set.of("f", "t"))) {
            return spelled("f"::equals);
        }
        if (codes.stream().anyMatch(Vocabulary::saysFailed)) {
            return spelled(code -> !Vocabulary.isFailure(code) && !Phrases.readsLikeFailure(code));
        }
        List<String> byWords = spelled(
                code -> Phrases.mayMeanCensored(code) || (Vocabulary.suggestsCensored(code) && !aboutCensoring));
        if (!byWords.isEmpty()) {
            return byWords;
        }
        List<String> open =
                codes.stream().filter(code -> !Phrases.readsLikeFailure(code)).toList();
        if (open.size() < codes.size()) {
            return open.size() > 1 && codes.stream().noneMatch(Vocabulary::isFailure)
                    ? longestLived(open)
                    : spelled(open::contains);
        }
        return codes.size() == 1 ? List.of() : longestLived(open);
    }

    private List<String> longestLived(List<String> codes) {
        return spelled(new Candidates(evidence).longestLived(column, codes)::equals);
    }

    private static boolean isKnown(String code) {
        return Vocabulary.isFailure(code) || Phrases.mayMeanCensored(code) || Phrases.readsLikeFailure(code);
    }

    private List<String> spelled(Predicate<String> test) {
        return List.copyOf(Maps.filterKeys(values, test::test).values());
    }
}
