package dev.npi.combine.internal;

import com.google.common.collect.Maps;
import dev.npi.combine.CombinedRisks;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.ChanceSection;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.SurvivalSection;
import dev.npi.core.spi.VerdictSection;
import dev.npi.core.spi.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The part of a {@code combine} report that tests whether a mode acts alike in the groups that share it. */
final class Likeness {
    private final CombinedRisks risks;
    private final GroupedLifetimes data;
    private final Arguments arguments;
    private final ChanceSection chance;

    Likeness(CombinedRisks risks, GroupedLifetimes data, Arguments arguments) {
        this.risks = risks;
        this.data = data;
        this.arguments = arguments;
        Map<String, GroupedLifetimes> pools = new LinkedHashMap<>();
        for (String mode : risks.modes()) {
            List<String> groups = risks.exposedGroups(mode);
            if (groups.stream().anyMatch(group -> data.group(group).modes().contains(mode))) {
                pools.put(
                        mode,
                        groups.size() == data.names().size()
                                ? data
                                : GroupedLifetimes.of(Maps.toMap(groups, data::group)));
            }
        }
        chance = ChanceSection.ofModes(pools);
    }

    /**
     * Adds the answer. If it borrows for a mode in which the groups differ, it is given from their own data.
     *
     * @param units the groups that the answer is about
     * @param faced says whether the answer rests on a mode
     */
    void addFindings(Report.Builder report, SurvivalSection borrowed, List<String> units, Predicate<String> faced) {
        Supplier<List<String>> differing =
                () -> chance.clearTests().keySet().stream().filter(faced).toList();
        Wording wording = arguments.wording();
        report.warnings(
                () -> differing.get().isEmpty()
                        ? List.of()
                        : List.of(
                                "Borrowing assumes that a mode acts alike in every group, but "
                                        + wording.modes(differing.get())
                                        + (differing.get().size() == 1 ? " does" : " do")
                                        + " not. The borrowed figures may be far off: use each group's own data, as the risks command does with --by."));
        report.findings(() -> {
            List<String> verdict = chance.verdict(wording).stream().toList();
            if (differing.get().isEmpty() || units.isEmpty()) {
                return Stream.concat(borrowed.findings().stream(), verdict.stream())
                        .toList();
            }
            var own = SurvivalSection.of(units, risks::ownSurvival, data, arguments);
            return Stream.of(
                            verdict,
                            List.of(
                                    "So these figures are from each group's own data alone. The table of borrowing sets them beside the borrowed ones, which the curves and the other tables show."),
                            own.findings())
                    .flatMap(List::stream)
                    .toList();
        });
    }

    void addTables(Report.Builder report) {
        chance.addTable(report);
        report.table(VerdictSection.table(NameKind.GROUP, chance::verdicts))
                .caption("curve", () -> chance.caption(arguments.wording()).map(test -> "With borrowing. " + test));
    }
}
