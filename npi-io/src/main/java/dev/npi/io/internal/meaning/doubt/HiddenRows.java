package dev.npi.io.internal.meaning.doubt;

import dev.npi.core.spi.Words;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Findings;
import java.util.Optional;

/** Whoever saved the sheet saw fewer rows than it holds, and may have meant only those. */
final class HiddenRows extends Doubt {
    private final long hidden;

    HiddenRows(Evidence evidence, Findings findings) {
        super(evidence);
        hidden = findings.hiddenRows();
    }

    @Override
    public Optional<Problem> weigh() {
        return hidden == 0 || settings.has(Option.HIDDEN_ROWS)
                ? Optional.empty()
                : Optional.of(new Problem(
                        "the result includes {}, as a filter leaves them. If all rows count, use {}. To read only those that show, use {}.",
                        Words.count(hidden, "hidden row"),
                        Option.HIDDEN_ROWS.of("keep"),
                        Option.HIDDEN_ROWS.of("skip")));
    }
}
