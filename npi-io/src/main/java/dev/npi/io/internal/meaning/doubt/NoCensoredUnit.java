package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.STATUS;
import static dev.npi.io.Role.WITHDRAWN;

import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Coding;
import dev.npi.io.internal.meaning.Findings;
import dev.npi.io.internal.meaning.Phrases;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Ranking;
import dev.npi.io.internal.meaning.Vocabulary;
import dev.npi.io.internal.value.Labels;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;

/** Every unit is taken to have failed, but a spare column or a label that is not understood may say otherwise. */
final class NoCensoredUnit extends Doubt {
    /** The end of a label such as "FM6", "Mode 2" or "B". */
    private static final Pattern SERIAL = Pattern.compile("(\\d+|(?<!\\p{L})\\p{L})$");

    private static final Set<String> COVARIATES = Lexicon.HEADERS.words("covariates");
    private static final Set<String> CLUSTERS = Lexicon.HEADERS.words("clusters");

    private final Coding coding;

    NoCensoredUnit(Doubts doubts, Findings findings) {
        super(doubts);
        coding = findings.coding();
    }

    @Override
    void weigh() {
        int column = coding.column();
        List<String> codes = coding.values().stream().map(Labels::code).toList();
        if (codes.isEmpty()
                || settings.codingIsGiven()
                || columns.has(WITHDRAWN)
                || coding.outcomes().stream().anyMatch(coding::isCensored)
                || codes.stream()
                        .anyMatch(code -> Phrases.readsLikeSurvival(code)
                                || (Labels.isNotKnown(code) && !code.startsWith("unk")))) {
            return;
        }
        var problem = new Problem(
                column,
                "no unit is read as censored, as {} {} taken for failure.",
                Message.quoteAll(coding.values()),
                codes.size() == 1 ? "is" : "are all");
        // A status has spoken, where a mode leaves room for any column of flags.
        Ranking others = candidates.statuses();
        OptionalInt status = others.from(columns.isStatus(column) ? Ranking.TELLING + 2 : 1).stream()
                .mapToInt(Integer::intValue)
                .filter(other -> others.from(2).contains(other) ? values(other).distinct() > 1 : mayBeYesAndNo(other))
                .findFirst();
        List<String> strange = codes.stream()
                .filter(code -> !Vocabulary.isFailure(code) && !Phrases.readsLikeFailure(code))
                .toList();
        Optional<String> last = strange.stream()
                .filter(code -> codes.size() > 1 && isOnlyAtTheEnd(code))
                .findFirst();

        if (status.isPresent() && !settings.has(STATUS)) {
            int other = status.getAsInt();
            problem = problem.offer(
                    evidence.use(STATUS, other).and(contradicts(other) ? evidence.ignore(column) : Cure.NONE),
                    "If {} says which are",
                    evidence.quoted(other));
        } else if (columns.isStatus(column)) {
            return;
        } else if (last.isPresent()
                || (DoubtfulLabels.OUTCOMES.contains(header(column).key()) && !strange.isEmpty() && codes.size() > 1)) {
            String label = values(column)
                    .values()
                    .getOrDefault(last.orElseGet(() -> candidates.longestLived(column, strange)), strange.get(0));
            problem = problem.offer(Option.CENSORED.of(label), "If {} means censored", Message.quote(label));
        } else if (areSerial(strange)) {
            return;
        }
        warn(problem.offer(Option.UNCENSORED.of(), "If every unit failed")
                .then("Otherwise list the values that mean censored with {}.", Option.CENSORED));
    }

    /** It holds 1 and 2 or two unknown words, and no known header says what they are. */
    private boolean mayBeYesAndNo(int column) {
        Set<String> codes = values(column).values().keySet();
        return codes.size() == 2
                && !isMeasure(column)
                && !header(column).hasWord(COVARIATES)
                && !header(column).hasWord(CLUSTERS)
                && (codes.equals(Set.of("1", "2")) || !areSerial(codes));
    }

    private static boolean areSerial(Collection<String> codes) {
        return codes.stream().allMatch(code -> SERIAL.matcher(code).find())
                && codes.stream()
                                .map(code -> SERIAL.matcher(code).replaceFirst(""))
                                .distinct()
                                .count()
                        <= 1;
    }

    /** Says whether some label stands beside several statuses, which a mode could not. */
    private boolean contradicts(int status) {
        Profile labels = evidence.values(coding.column());
        return labels.rows()
                        .mapToObj(row -> List.of(
                                labels.code(row), evidence.values(status).code(row)))
                        .distinct()
                        .count()
                > labels.distinct();
    }

    /** When a test is stopped, several units get one label and the last time. */
    private boolean isOnlyAtTheEnd(String code) {
        if (time < 0) {
            return false;
        }
        Profile labels = evidence.values(coding.column());
        Profile times = evidence.values(time);
        double end = times.max();
        int[] rows = labels.rows().filter(row -> labels.code(row).equals(code)).toArray();
        double units = columns.has(COUNT)
                ? Arrays.stream(rows)
                        .mapToDouble(evidence.values(columns.of(COUNT))::number)
                        .sum()
                : rows.length;
        return units > 1 && times.distinct() > 1 && Arrays.stream(rows).allMatch(row -> times.number(row) == end);
    }
}
