package dev.npi.competingrisks.internal;

import dev.npi.competingrisks.CompetingRisks;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.SurvivalSection;
import dev.npi.core.spi.Table.Prominence;
import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;

/** The {@code risks} command, over {@link CompetingRisks}. */
public final class RisksAnalysis implements Analysis {
    private static final int LONG_SWEEP = 1_000_000;
    private static final Parameter<String> UNOBSERVED =
            Parameter.list("unobserved", "M,...", "Modes that could cause a failure but did not.", Parsers::name);
    private static final Parameter<Map.Entry<String, List<String>>> MERGE = Parameter.repeatable(
            "merge", "NAME=M,...", "Regard these modes as one.", Parsers.assignment(Parsers::list));
    private static final Parameter<String> KEEP =
            Parameter.list("keep", "M,...", "Keep these modes, and regard the rest as one, \"other\".", Parsers::name);
    private static final Parameter<Boolean> UNKNOWN =
            Parameter.flag("unknown", "Allow for one more mode that nobody has thought of, \"unknown\".");
    private static final Parameter<String> REMOVE =
            Parameter.list("remove", "M,...", "Design these modes out of the next unit.", Parsers::name);

    @Override
    public String name() {
        return "risks";
    }

    @Override
    public String summary() {
        return "Which failure mode will cause the next failure, and which should be designed out?";
    }

    @Override
    public String example() {
        return "appliances.csv --keep FM9,FM6 --at 2500";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return SurvivalSection.parametersWith(UNOBSERVED, MERGE, KEEP, UNKNOWN, REMOVE);
    }

    @Override
    public boolean usesGroups() {
        return false;
    }

    @Override
    public Report run(GroupedLifetimes data, Arguments arguments) {
        Report.Builder report = Report.builder()
                .assumption("Failure modes act independently. Such data cannot test this, and every what-if about"
                        + " removing a mode rests on it.");
        if (data.names().size() > 1) {
            report.note("The groups " + Words.list(data.names()) + " are pooled.");
        }
        CompetingRisks risks = applyWhatIfs(CompetingRisks.of(data.pooled()), arguments, report);
        if (risks.sample().distinctTimes() > LONG_SWEEP) {
            // The causes are remembered, so another core can sweep for them while this one finds the best removal.
            ForkJoinPool.commonPool().execute(risks::causes);
        }
        var section = SurvivalSection.of(Map.of(GroupedLifetimes.ALL, risks.survival()), data.pooled(), arguments);
        double[] times = section.times();
        var findings = new RisksFindings(risks, times[times.length / 2]);
        findings.addTo(report);
        section.addAskedFindings(report);
        new RisksTables(risks, times).addTo(report, findings.mostlyRunning());
        section.addTables(report, Prominence.DETAIL);
        return report.mainTable("causes").build();
    }

    private static CompetingRisks applyWhatIfs(CompetingRisks observed, Arguments arguments, Report.Builder report) {
        for (String mode : arguments.all(UNOBSERVED)) {
            if (observed.modes().contains(mode)) {
                report.note("The data already have the mode " + mode + ", so --unobserved does not add it.");
            }
        }
        CompetingRisks risks = observed.withUnobserved(array(arguments.all(UNOBSERVED)));
        for (Map.Entry<String, List<String>> merge : arguments.all(MERGE)) {
            risks = risks.merging(merge.getKey(), array(merge.getValue()));
        }
        if (arguments.has(KEEP)) {
            List<String> rest = new ArrayList<>(risks.modes());
            rest.removeAll(Set.copyOf(arguments.all(KEEP)));
            risks = risks.keeping(array(arguments.all(KEEP)));
            if (!rest.isEmpty()) {
                String own =
                        rest.contains(CompetingRisks.OTHER_MODE) ? ", so it includes the data's own \"other\"" : "";
                report.note("The mode \"other\" stands for " + Words.list(rest) + own + ".");
            }
        }
        if (arguments.has(UNKNOWN)) {
            risks = risks.withUnknown();
        }
        if (arguments.has(REMOVE)) {
            risks = risks.without(array(arguments.all(REMOVE)));
            report.finding("All that follows is for a unit without " + Words.list(arguments.all(REMOVE)) + ".");
        }
        return risks;
    }

    private static String[] array(List<String> modes) {
        return modes.toArray(String[]::new);
    }
}
