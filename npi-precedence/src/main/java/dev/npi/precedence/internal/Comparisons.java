package dev.npi.precedence.internal;

import static com.google.common.base.Preconditions.checkArgument;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.ValueKind;
import java.util.Optional;

/** What the two commands of this module share. */
final class Comparisons {
    static final Parameter<Double> STOP_TIME = Parameter.single(
                    "stop-time", "T", "Use only what was seen by this time.", Parsers::time)
            .withKind(ValueKind.TIME);

    private Comparisons() {}

    static Optional<String> tooFew(GroupedLifetimes data) {
        return data.names().size() > 1 ? Optional.empty() : Optional.of("The data have only one group.");
    }

    /** Starts a report on two or more groups. */
    static Report.Builder report(GroupedLifetimes data) {
        checkArgument(
                data.names().size() >= 2,
                "A comparison needs at least two groups, but the data have only one (%s). Name the column of groups"
                        + " with --group, or give one file for each group.",
                data.names().get(0));
        return Report.builder()
                .assumption(
                        "The groups are independent: units of one say nothing about another.", "independent groups");
    }
}
