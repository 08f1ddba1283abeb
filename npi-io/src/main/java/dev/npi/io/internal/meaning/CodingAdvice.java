package dev.npi.io.internal.meaning;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.END;
import static dev.npi.io.Role.FAILURES;
import static dev.npi.io.Role.STATUS;

import com.google.common.collect.Maps;
import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.value.Labels;
import java.util.Comparator;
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
        var problem = new Problem(
                        column,
                        "holds {}, and it is unclear which units are censored.",
                        Message.quoteAll(values.values().stream().sorted().toList()))
                .then("Otherwise list the values that mean censored with {}.", Option.CENSORED);
        List<String> notKnown =
                spelled(code -> !code.isEmpty() && Labels.isNotKnown(code) && !Vocabulary.suggestsCensored(code));
        if (!notKnown.isEmpty() && evidence.columns().isStatus(column)) {
            return problem.offer(
                    Option.SKIP_INCOMPLETE.of(), "To drop the rows with {} as incomplete", Message.quoteAll(notKnown));
        }
        OptionalInt other = evidence.candidates().statuses().favourite(Ranking.TELLING + 2);
        if (other.isPresent()
                && evidence.guessed(STATUS) == column
                && values.keySet().stream().noneMatch(CodingAdvice::isKnown)) {
            problem = problem.offer(
                    evidence.use(STATUS, other.getAsInt()),
                    "If the status is column {}",
                    evidence.quoted(other.getAsInt()));
        } else if (Tallied.FAILURES.isNamedBy(evidence.header(column))
                && evidence.values(column).isWhole()
                && !values.keySet().equals(Set.of("1", "2"))) {
            int count = evidence.columns().of(COUNT);
            Cure failures = evidence.use(FAILURES, column);
            if (count >= 0 && Relations.neverAbove(evidence.values(column), evidence.values(count))) {
                problem = problem.offer(
                        evidence.use(Option.TESTED, count).and(failures),
                        "If so many had failed of those in {}, which were inspected once",
                        evidence.quoted(count));
            }
            problem = problem.offer(failures, "If these are numbers of units that failed");
        }
        List<String> likeliest = likeliestCensored(oneIsCensored);
        List<String> rest = spelled(code -> !likeliest.contains(values.get(code)));
        boolean reversible = values.size() == 2 && rest.size() == 1 && Vocabulary.isNumber(Labels.code(rest.get(0)));
        return censoring(censoring(problem, likeliest), reversible ? rest : List.of())
                .offer(Option.UNCENSORED.of(), "If no unit is censored");
    }

    private static Problem censoring(Problem problem, List<String> labels) {
        return labels.isEmpty()
                ? problem
                : problem.offer(
                        Option.CENSORED.of(labels.stream().map(Labels::listed).toList()),
                        labels.size() == 1 ? "If {} means censored" : "If {} mean censored",
                        Message.quoteAll(labels));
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

    /** A dated log has no times, and opens with a unit that was put into service. */
    private List<String> longestLived(List<String> codes) {
        if (evidence.columns().has(Option.ID) && evidence.columns().has(END)) {
            Profile dates = evidence.values(evidence.columns().of(END));
            int first = dates.rows()
                    .boxed()
                    .min(Comparator.comparingDouble(dates::day))
                    .orElseThrow();
            return spelled(evidence.values(column).code(first)::equals);
        }
        return spelled(evidence.candidates().longestLived(column, codes)::equals);
    }

    private static boolean isKnown(String code) {
        return Vocabulary.isFailure(code) || Phrases.mayMeanCensored(code) || Phrases.readsLikeFailure(code);
    }

    private List<String> spelled(Predicate<String> test) {
        return List.copyOf(Maps.filterKeys(values, test::test).values());
    }
}
