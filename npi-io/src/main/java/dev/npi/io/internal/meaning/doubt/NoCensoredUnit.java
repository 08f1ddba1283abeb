package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.STATUS;
import static dev.npi.io.Role.WITHDRAWN;

import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Coding;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Findings;
import dev.npi.io.internal.meaning.Phrases;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Ranking;
import dev.npi.io.internal.meaning.Vocabulary;
import dev.npi.io.internal.value.Labels;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;

/** Every unit is taken to have failed, but not every label was understood. One of them may be that of the survivors. */
final class NoCensoredUnit extends Doubt {
    private static final Set<String> OUTCOMES = Lexicon.HEADERS.words("outcomes");
    /** The end of a label such as "FM6", "Mode 2" or "B". */
    private static final Pattern SERIAL = Pattern.compile("(\\d+|(?<!\\p{L})\\p{L})$");

    private final Coding coding;

    NoCensoredUnit(Evidence evidence, Findings findings) {
        super(evidence);
        coding = findings.coding();
    }

    @Override
    public Optional<Problem> weigh() {
        int column = coding.column();
        List<String> codes = coding.values().stream().map(Labels::code).toList();
        if (codes.isEmpty()
                || columns.isStatus(column)
                || settings.codingIsGiven()
                || columns.has(WITHDRAWN)
                || coding.outcomes().stream().anyMatch(coding::isCensored)
                || codes.stream()
                        .anyMatch(code -> Phrases.readsLikeSurvival(code)
                                || (Labels.isNotKnown(code) && !code.startsWith("unk")))) {
            return Optional.empty();
        }
        OptionalInt status = candidates.statuses().favourite(Ranking.TELLING + 1);
        if (status.isPresent() && evidence.values(status.getAsInt()).distinct() > 1) {
            return doubt(Message.of(
                    "If {} says which are, use {}. If none is, use {}.",
                    evidence.quoted(status.getAsInt()),
                    contradicts(status.getAsInt())
                            ? evidence.use(STATUS, status.getAsInt()).and(evidence.ignore(column))
                            : evidence.use(STATUS, status.getAsInt()),
                    Option.UNCENSORED.of()));
        }
        List<String> strange = codes.stream()
                .filter(code -> !Vocabulary.isFailure(code) && !Phrases.readsLikeFailure(code))
                .toList();
        boolean ofCauses = !OUTCOMES.contains(evidence.header(column).key());
        Optional<String> last = strange.stream()
                .filter(code -> codes.size() > 1 && isOnlyAtTheEnd(code))
                .findFirst();
        if (last.isPresent() || (!ofCauses && !strange.isEmpty() && codes.size() > 1)) {
            String label = evidence.values(column)
                    .values()
                    .getOrDefault(last.orElseGet(() -> candidates.longestLived(column, strange)), strange.get(0));
            return doubt(Message.of(
                    "If {} means censored, use {}, or else list the values that do. If none does, use {}.",
                    Message.quote(label),
                    Option.CENSORED.of(label),
                    Option.UNCENSORED.of()));
        }
        boolean serial = strange.stream().allMatch(code -> SERIAL.matcher(code).find())
                && strange.stream()
                                .map(code -> SERIAL.matcher(code).replaceFirst(""))
                                .distinct()
                                .count()
                        <= 1;
        return serial
                ? Optional.empty()
                : doubt(Message.of(
                        "If that is right, use {}. Otherwise list the values that mean censored with {}.",
                        Option.UNCENSORED.of(),
                        Option.CENSORED));
    }

    private Optional<Problem> doubt(Message advice) {
        return warning(
                coding.column(),
                "no unit is read as censored, as {} are all taken for failure modes. {}",
                Message.quoteAll(coding.values()),
                advice);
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
