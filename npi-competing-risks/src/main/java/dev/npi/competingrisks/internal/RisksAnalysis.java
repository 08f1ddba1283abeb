package dev.npi.competingrisks.internal;

import static dev.npi.competingrisks.internal.ModeOptions.array;

import com.google.common.base.Suppliers;
import dev.npi.competingrisks.CompetingRisks;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.SurvivalSection;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Table.Prominence;
import dev.npi.core.spi.ValueKind;
import dev.npi.core.spi.VerdictSection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** The {@code risks} command, over {@link CompetingRisks}. */
public final class RisksAnalysis implements Analysis {
    private static final Parameter<String> UNOBSERVED = Parameter.list(
                    "unobserved", "M,...", "Modes that could cause a failure but did not.", Parsers::name)
            .rare();
    private static final Parameter<Boolean> UNKNOWN = Parameter.flag(
                    "unknown", "Allow for one more mode that nobody has thought of, \"unknown\".")
            .rare();
    private static final Parameter<String> REMOVE = Parameter.list(
                    "remove", "M,...", "Suppose that these modes are removed: designed out, or cured.", Parsers::name)
            .withKind(ValueKind.MODE);

    @Override
    public String name() {
        return "risks";
    }

    @Override
    public String summary() {
        return "Which failure mode will cause the next failure, and which would it help most to remove?";
    }

    @Override
    public String example() {
        return "appliances.csv --keep FM9,FM6 --at 2500";
    }

    @Override
    public List<String> tableIds() {
        return SurvivalSection.tableIdsWith(
                "causes", "indications", "lead", "incidence", "marginal", "removal", "verdicts");
    }

    @Override
    public List<String> chartIds() {
        return List.of("causes", "incidence", "marginal", "removal", "curve");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return SurvivalSection.parametersWith(UNOBSERVED, ModeOptions.MERGE, ModeOptions.KEEP, UNKNOWN, REMOVE);
    }

    @Override
    public boolean usesGroups() {
        return false;
    }

    @Override
    public Optional<String> unsuitedBecause(GroupedLifetimes data) {
        return ModeOptions.tooFew(data);
    }

    @Override
    public Report run(GroupedLifetimes data, Arguments arguments) {
        Report.Builder report = Report.builder()
                .assumption(
                        "Failure modes act independently, which such data cannot test. Each widens the"
                                + " bounds, so lower bounds on survival are less than those of the survival command.",
                        "independent modes");
        if (data.names().size() > 1) {
            report.note("The groups " + arguments.wording().groups(data.names()) + " are pooled.");
        }
        CompetingRisks risks = applyWhatIfs(CompetingRisks.of(data.pooled()), arguments, report);
        Table causes = RisksTables.causes(risks);
        return report.buildLazily(causes, rest -> addRest(rest, causes, risks, data.pooled(), arguments));
    }

    private static void addRest(
            Report.Builder report, Table causes, CompetingRisks risks, Lifetimes observed, Arguments arguments) {
        var section = SurvivalSection.of(Map.of(GroupedLifetimes.ALL, risks.survival()), observed, arguments)
                .withNames(NameKind.WORDS);
        Supplier<double[]> times = Suppliers.memoize(section::times);
        DoubleSupplier time = () -> times.get()[times.get().length / 2];
        var findings =
                new RisksFindings(risks, observed.censored(), time, section.confidenceLevel(), arguments.wording());
        report.findings(findings::sentences).headlineTime(time);
        section.addAskedFindings(report);
        new RisksTables(risks, times, section.confidenceLevel(), arguments.wording()).addTo(report, causes, findings);
        report.table(VerdictSection.table(NameKind.MODE, findings::verdicts));
        section.addTables(report, Prominence.DETAIL);
    }

    private static CompetingRisks applyWhatIfs(CompetingRisks observed, Arguments arguments, Report.Builder report) {
        for (String mode : arguments.all(UNOBSERVED)) {
            if (observed.modes().contains(mode)) {
                report.note("The data already have the mode " + mode + ", so --unobserved does not add it.");
            }
        }
        CompetingRisks risks =
                ModeOptions.regroup(observed.withUnobserved(array(arguments.all(UNOBSERVED))), arguments, report::note);
        if (arguments.has(UNKNOWN)) {
            risks = risks.withUnknown();
        }
        if (arguments.has(REMOVE)) {
            risks = risks.without(array(arguments.all(REMOVE)));
            report.finding("These results are for a unit without "
                    + arguments.wording().modes(arguments.all(REMOVE)) + ".");
        }
        return risks;
    }
}
