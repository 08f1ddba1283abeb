package dev.npi.combine.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import dev.npi.combine.CombinedRisks;
import dev.npi.combine.Exposure;
import dev.npi.combine.Membership;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.SurvivalSection;
import dev.npi.core.spi.Table.Prominence;
import dev.npi.core.spi.ValueKind;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The {@code combine} command, over {@link CombinedRisks}. */
public final class CombineAnalysis implements Analysis {
    private static final Parameter<Exposure> EXPOSURE = Parameter.choice(
                    "exposure", "Each group faces the modes seen in it, or all modes.", Exposure.class)
            .withDefault("observed");
    private static final Parameter<Map.Entry<String, List<String>>> AT_RISK = Parameter.repeatable(
                    "at-risk",
                    "G=M,...",
                    "Group G also faced these modes, without a failure.",
                    Parsers.assignment(Parsers::list))
            .withPairs(ValueKind.GROUP, ValueKind.MODE);
    private static final Parameter<String> UNOBSERVED = Parameter.list(
                    "unobserved", "M,...", "Further modes, which caused no failure in any group.", Parsers::name)
            .rare();
    private static final Parameter<String> UNIT = Parameter.list(
                    "unit", "G,...", "Ask about a unit of this group, or of one of these.", Parsers::name)
            .withKind(ValueKind.GROUP);
    private static final Parameter<Membership> MEMBERSHIP = Parameter.choice(
                    "membership", "Weight the groups of --unit by their sizes, or assume nothing.", Membership.class)
            .withDefault("learned")
            .rare();
    private static final Parameter<String> ONLY_MODE = Parameter.list(
                    "only-mode", "M,...", "Ask about a unit that faces one mode alone.", Parsers::name)
            .withKind(ValueKind.MODE)
            .rare();
    private static final Parameter<Boolean> DOUBT = Parameter.flag(
                    "doubt-unobserved", "Leave open whether the unit faces modes that never failed in its group.")
            .rare();
    private static final Parameter<String> REMOVE = Parameter.list(
                    "remove", "M,...", "Suppose that these modes are removed: designed out, or cured.", Parsers::name)
            .withKind(ValueKind.MODE);
    private static final Parameter<String> ADD = Parameter.list(
                    "add", "M,...", "The next unit also faces these modes.", Parsers::name)
            .withKind(ValueKind.MODE)
            .rare();

    @Override
    public String name() {
        return "combine";
    }

    @Override
    public String summary() {
        return "What can groups that face different failure modes learn from each other?";
    }

    @Override
    public String example() {
        return "appliances-groups.csv --unit G2 --at-risk G2=FM6 --at 2500";
    }

    @Override
    public List<String> tableIds() {
        return SurvivalSection.tableIdsWith("borrowing", "pools", "exposure", "log_rank", "verdicts");
    }

    @Override
    public List<String> chartIds() {
        return List.of("curve", "borrowing", "pools");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return SurvivalSection.parametersWith(
                EXPOSURE, AT_RISK, UNOBSERVED, UNIT, MEMBERSHIP, ONLY_MODE, DOUBT, REMOVE, ADD);
    }

    @Override
    public Optional<String> unsuitedBecause(GroupedLifetimes data) {
        return data.names().size() > 1 ? Optional.empty() : Optional.of("The data have only one group.");
    }

    @Override
    public Report run(GroupedLifetimes data, Arguments arguments) {
        CombinedRisks risks = risks(data, arguments);
        Map<String, SurvivalCurve> curves = curves(risks, data, arguments);
        Report.Builder report = Report.builder()
                .assumption(
                        "Failure modes act independently, and a mode acts alike in every group exposed to it.",
                        "independent modes that act alike in all groups");
        List<String> asked = arguments.has(UNIT) ? arguments.all(UNIT) : data.names();
        List<String> units = arguments.has(ONLY_MODE) ? List.of() : asked;
        var section = SurvivalSection.of(
                        List.copyOf(curves.keySet()), name -> requireNonNull(curves.get(name)), data, arguments)
                .withNames(arguments.has(ONLY_MODE) ? NameKind.MODE : NameKind.GROUP);
        var likeness = new Likeness(risks, data, arguments);
        likeness.addFindings(
                report,
                section,
                units,
                mode -> arguments.all(ONLY_MODE).contains(mode)
                        || units.stream()
                                .anyMatch(unit -> risks.facedModes(unit).contains(mode)));
        section.addTables(report, Prominence.DETAIL);
        if (section.confidenceLevel().isPresent()
                && curves.values().stream().anyMatch(curve -> curve.rates().isEmpty())) {
            report.note(
                    "A curve that is made from several pools of units has no confidence limits. Its bounds leave out sampling noise.");
        }
        var borrowing = new Borrowing(risks, data);
        borrowing.addGains(report, units, section.times());
        borrowing.addPools(report);
        likeness.addTables(report);
        addNotes(report, risks, units, arguments);
        if (data.names().size() == 1) {
            report.note("There is only one group, so nothing is borrowed. Name the column of groups with --group.");
        }
        return report.build();
    }

    private static CombinedRisks risks(GroupedLifetimes data, Arguments arguments) {
        CombinedRisks risks = CombinedRisks.of(data, arguments.get(EXPOSURE).orElseThrow())
                .withUnobserved(array(arguments.all(UNOBSERVED)));
        for (Map.Entry<String, List<String>> atRisk : arguments.all(AT_RISK)) {
            risks = risks.withAtRisk(atRisk.getKey(), array(atRisk.getValue()));
        }
        risks = risks.without(array(arguments.all(REMOVE))).adding(array(arguments.all(ADD)));
        return arguments.has(DOUBT) ? risks.doubtingUnobserved() : risks;
    }

    /** Returns a view, as the curves of many groups together would take far more memory than their data. */
    private static Map<String, SurvivalCurve> curves(CombinedRisks risks, GroupedLifetimes data, Arguments arguments) {
        List<String> unit = arguments.all(UNIT);
        checkArgument(
                !arguments.has(MEMBERSHIP) || !unit.isEmpty(),
                "--membership needs the groups to choose from: --unit G1,G2.");
        if (arguments.has(ONLY_MODE)) {
            checkArgument(
                    Stream.of(UNIT, DOUBT, REMOVE, ADD).noneMatch(arguments::has),
                    "--only-mode settles what the unit faces. Leave out --unit, --doubt-unobserved, --remove and --add.");
            arguments.all(ONLY_MODE).forEach(risks::exposedGroups);
            return Maps.asMap(ImmutableSet.copyOf(arguments.all(ONLY_MODE)), risks::marginal);
        }
        return unit.isEmpty()
                ? Maps.asMap(data.asMap().keySet(), risks::survival)
                : Map.of(
                        String.join(",", unit),
                        risks.survival(unit, arguments.get(MEMBERSHIP).orElseThrow()));
    }

    private static void addNotes(Report.Builder report, CombinedRisks risks, List<String> units, Arguments arguments) {
        if (arguments.get(EXPOSURE).orElseThrow() == Exposure.OBSERVED) {
            report.note("Exposure is as observed: a group counts as exposed only to the modes that failed in it"
                    + (arguments.has(AT_RISK)
                            ? ", and those of --at-risk."
                            : ". Change this with --at-risk or --exposure all."));
        }
        List<String> unreached = risks.modes().stream()
                .filter(mode -> risks.exposedGroups(mode).isEmpty())
                .toList();
        if (!unreached.isEmpty()) {
            report.note("No group is exposed to " + arguments.wording().modes(unreached)
                    + ", so the data say nothing about that risk." + " Declare exposure with --at-risk.");
        }
        List<String> safe = units.stream()
                .filter(group -> risks.facedModes(group).isEmpty())
                .toList();
        if (!safe.isEmpty()) {
            report.note("A unit of " + arguments.wording().groups(safe)
                    + " faces no mode, so its survival counts as certain. Declare"
                    + " exposure with --at-risk or --exposure all.");
        }
    }

    private static String[] array(List<String> modes) {
        return modes.toArray(String[]::new);
    }
}
