package dev.npi.io.internal.meaning.doubt;

import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.ChartCalendar;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Vocabulary;
import java.util.List;
import java.util.Optional;

/** A warranty chart's last column sets the age of all units that are left, and its first the age of all returns. */
final class ChartPeriods extends Doubt {
    ChartPeriods(Evidence evidence) {
        super(evidence);
    }

    @Override
    public Optional<Problem> weigh() {
        List<Integer> returns = columns.returns();
        if (returns.isEmpty()) {
            return Optional.empty();
        }
        int last = returns.get(returns.size() - 1);
        if (evidence.sample().size() > 0 && evidence.values(last).filled() == 0) {
            throw new Problem(
                    last,
                    "it is blank. If this period is still to come, use {}. If it had no returns, write 0.",
                    evidence.ignore(last));
        }
        // Periods that are merely numbered may well start both ways from 1.
        return new ChartCalendar(evidence).startsAtOnce() && !Vocabulary.isNumber(evidence.name(returns.get(0)))
                ? warning(
                        returns.get(0),
                        "the first returns are of the period of the first shipment, not of the next. A unit that was returned in the period of its shipment is given the age 1.")
                : Optional.empty();
    }
}
