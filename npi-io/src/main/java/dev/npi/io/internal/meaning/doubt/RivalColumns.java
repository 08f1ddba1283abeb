package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.STATUS;
import static dev.npi.io.Role.TIME;

import dev.npi.core.spi.Words;
import dev.npi.io.Role;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Ranking;
import dev.npi.io.internal.meaning.Tallied;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Several headers name one role equally well. Their values may still show which is likeliest. */
final class RivalColumns extends Doubt {
    RivalColumns(Evidence evidence) {
        super(evidence);
    }

    @Override
    public Optional<Problem> weigh() {
        for (Map.Entry<Role, List<Integer>> tie : columns.rivals().entrySet()) {
            Role role = tie.getKey();
            OptionalInt favourite = Ranking.of(
                            tie.getValue().stream().mapToInt(Integer::intValue), column -> weight(role, column))
                    .favourite(1);
            throw new Problem(
                    "the columns {} could each be the {}. {}",
                    evidence.quoted(tie.getValue()),
                    Words.constant(role),
                    favourite.isPresent()
                            ? Message.of(
                                    "For the likeliest, use {}, or else name another.",
                                    evidence.use(role, favourite.getAsInt()))
                            : Message.of("Choose one with {}.", role));
        }
        return Optional.empty();
    }

    private int weight(Role role, int column) {
        return switch (role) {
            // Of a status and its mirror, the one that flags failures is the harder to misread.
            case STATUS ->
                2 * candidates.weightAsStatus(column) - (Tallied.CENSORINGS.isNamedBy(evidence.header(column)) ? 3 : 0);
            case TIME -> 2 * candidates.weightAsTime(column) - (candidates.namesCalendar(column) ? 1 : 0);
            default -> 0;
        };
    }
}
