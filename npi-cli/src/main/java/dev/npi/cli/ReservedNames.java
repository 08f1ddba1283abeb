package dev.npi.cli;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Parameter;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The names that a plug-in cannot have, which are those of the first release. A plug-in may have been written before
 * any later name of ours, so there ours gives way. These lists must never grow.
 */
final class ReservedNames {
    static final Set<String> COMMANDS =
            Set.of("censor", "combine", "compare", "completion", "pool", "precedence", "risks", "survival");

    static final Set<String> OPTIONS =
            Set.copyOf(Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList("""
            help version verbose format output table chart time status mode count group withdrawn by start end as-of
            date-format ignore censored failed uncensored skip-incomplete sheet encoding delimiter decimal threads
            """));

    private ReservedNames() {}

    /** Returns those of the options of every command whose names an analysis has not taken for its own. */
    static List<Parameter<?>> leftBy(Analysis analysis, List<Parameter<?>> common) {
        Set<String> taken =
                TextFiles.offeredBy(analysis).stream().map(Parameter::name).collect(Collectors.toSet());
        return common.stream().filter(option -> !taken.contains(option.name())).toList();
    }
}
