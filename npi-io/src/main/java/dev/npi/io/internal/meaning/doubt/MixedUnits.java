package dev.npi.io.internal.meaning.doubt;

import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import java.util.List;
import java.util.Optional;

/** Times from several columns are compared as they stand, so their headers must not name different units. */
final class MixedUnits extends Doubt {
    MixedUnits(Evidence evidence) {
        super(evidence);
    }

    @Override
    public Optional<Problem> weigh() {
        List<Integer> named = columns.times()
                .filter(column -> evidence.header(column).unit().isPresent())
                .boxed()
                .toList();
        long units = named.stream()
                .map(column -> evidence.header(column).unit().orElseThrow())
                // These tell "days" from "months" and "miles", and take "h", "hrs" and "hours" for one.
                .map(unit -> unit.startsWith("m") ? unit.substring(0, 3) : unit.substring(0, 1))
                .distinct()
                .count();
        return units > 1
                ? Optional.of(new Problem(
                        "the times in {} seem to be in different units, and are read as they stand. Convert them to one.",
                        evidence.quoted(named)))
                : Optional.empty();
    }
}
