package dev.npi.io.internal.meaning.doubt;

import dev.npi.io.internal.Message;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Vocabulary;
import dev.npi.io.internal.value.Labels;
import java.util.List;
import java.util.Optional;

/** A warranty chart's ages come from the places of its cells, so a period that is left out would shift them all. */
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
        int period = columns.period();
        if (period < 0 || columns.parting().findAny().isPresent()) {
            return Optional.empty();
        }
        Profile labels = evidence.values(period);
        List<String> headers = returns.stream()
                .map(column -> Labels.code(evidence.name(column)))
                .toList();
        int lag = labels.size() > 0 && labels.code(0).equals(headers.get(0)) ? 0 : 1;
        for (int row = 1; row < labels.size() && row - lag < headers.size(); row++) {
            if (!labels.code(row).equals(headers.get(row - lag)) && headers.contains(labels.code(row))) {
                throw new Problem(
                        period,
                        "the row of {} stands where that of {} should. Give each period a row, in order, with 0 if nothing was shipped.",
                        Message.quote(evidence.sample().row(row).text(period)),
                        evidence.quoted(returns.get(row - lag)));
            }
        }
        // Periods that are merely numbered may well start both ways from 1.
        return lag == 1 || Vocabulary.isNumber(headers.get(0))
                ? Optional.empty()
                : warning(
                        returns.get(0),
                        "the first returns are of the period of the first shipment, not of the next. A unit that was returned in the period of its shipment is given the age 1.");
    }
}
