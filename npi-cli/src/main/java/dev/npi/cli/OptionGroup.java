package dev.npi.cli;

import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Parameter;
import java.util.List;
import java.util.stream.Stream;

/** Options that belong together. The parser, the help and {@code describe} are all made from these groups. */
record OptionGroup(String heading, List<Parameter<?>> options) {
    /** The options that every analysis has. */
    static final List<OptionGroup> SHARED = List.of(
            new OptionGroup("Output", OutputOptions.ALL),
            new OptionGroup("Pictures", PictureOptions.ALL),
            new OptionGroup(
                    "Input",
                    Stream.concat(InputOptions.ALL.stream(), Stream.of(StatedUnit.OPTION))
                            .toList()));

    static OptionGroup own(Analysis analysis) {
        return new OptionGroup("The question", TextFiles.offeredBy(analysis));
    }

    /** Returns the shared options whose names an analysis has not taken. */
    static List<OptionGroup> leftBy(Analysis analysis) {
        return SHARED.stream()
                .map(group -> new OptionGroup(group.heading, ReservedNames.leftBy(analysis, group.options)))
                .toList();
    }
}
