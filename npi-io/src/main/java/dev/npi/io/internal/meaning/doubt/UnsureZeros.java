package dev.npi.io.internal.meaning.doubt;

import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Findings;
import java.util.Optional;

/** A formula's 0 was read from a workbook whose writer stores 0 where it does not know the result. */
final class UnsureZeros extends Doubt {
    private final int column;

    UnsureZeros(Evidence evidence, Findings findings) {
        super(evidence);
        column = findings.unsureZero();
    }

    @Override
    public Optional<Problem> weigh() {
        return column < 0
                ? Optional.empty()
                : warning(
                        column,
                        "a formula gives 0, but the workbook asks to be recalculated, so that may not be its result. Open it in a spreadsheet, recalculate it and save it.");
    }
}
