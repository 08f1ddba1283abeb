package dev.npi.censoring.internal;

import static com.google.common.base.Preconditions.checkArgument;

import dev.npi.censoring.PooledSamples;
import dev.npi.censoring.SchemeType;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.ChanceSection;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.SurvivalSection;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Table.Prominence;
import dev.npi.core.spi.VerdictSection;
import dev.npi.core.spi.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The {@code pool} command, over {@link PooledSamples}. */
public final class PoolAnalysis implements Analysis {
    private static final String POOLED = "pooled";
    private static final List<Column> SCHEME =
            List.of(Column.time("time"), Column.count("failures"), Column.count("withdrawn"));

    @Override
    public String name() {
        return "pool";
    }

    @Override
    public String summary() {
        return "Can these tests be pooled, and what do they say together?";
    }

    @Override
    public String example() {
        return "insulating-fluid-progressive.csv --at 1,2";
    }

    @Override
    public List<String> tableIds() {
        return SurvivalSection.tableIdsWith("log_rank", "scheme", "verdicts");
    }

    @Override
    public List<String> chartIds() {
        return List.of("curve");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return SurvivalSection.parametersWith();
    }

    @Override
    public boolean usesModes() {
        return false;
    }

    @Override
    public Optional<String> unsuitedBecause(GroupedLifetimes data) {
        return data.names().size() > 1 ? Optional.empty() : Optional.of("The data have only one sample.");
    }

    @Override
    public Report run(GroupedLifetimes data, Arguments arguments) {
        checkArgument(
                !data.names().contains(POOLED),
                "A sample is named \"%s\", which is the name of the combined series. Rename it in the data.",
                POOLED);
        PooledSamples pooled = PooledSamples.of(data);
        Map<String, SurvivalCurve> curves = new LinkedHashMap<>();
        curves.put(POOLED, pooled.survival());
        data.names().forEach(name -> curves.put(name, pooled.ownSurvival(name)));
        Lifetimes all = pooled.sample();
        var chance = ChanceSection.ofGroups(data);
        Report.Builder report = Report.builder()
                .assumption("The samples are independent, and all hold the same kind of unit.", "independent samples")
                .warnings(
                        () -> chance.clearTests().isEmpty()
                                ? List.of()
                                : List.of(
                                        "The samples differ by more than chance explains, so the pooled figures describe none of them. Use each sample's own."))
                .findings(() -> chance.verdict(arguments.wording()).map(verdict -> advice(chance, verdict)).stream()
                        .toList())
                .finding("Pooled, the data make one " + describe(pooled.schemeType()) + ", with "
                        + Words.count(all.units(), "unit") + ", " + Words.count(all.failures(), "failure") + " and "
                        + Words.count(all.censored()) + " withdrawn.");
        if (data.names().size() == 1) {
            report.note("There is only one sample. Give several files, or name the column of samples with --group.");
        }
        var section = SurvivalSection.of(curves, all, arguments).withNames(NameKind.GROUP);
        section.addFindings(report);
        section.addTables(report, Prominence.DETAIL);
        if (parameters().stream().filter(Predicate.not(Parameter::isRare)).noneMatch(arguments::has)) {
            report.headlineTable("quantiles");
        }
        chance.addTable(report);
        report.table(VerdictSection.table(NameKind.GROUP, chance::verdicts))
                .caption("curve", () -> chance.caption(arguments.wording()));
        return report.table(Table.of(
                                "scheme",
                                "The pooled sample as one progressive scheme",
                                SCHEME,
                                () -> pooled.stages()
                                        .map(stage -> Row.of(stage.time(), stage.failures(), stage.withdrawn())))
                        .withProminence(Prominence.DETAIL))
                .build();
    }

    private static String advice(ChanceSection chance, String verdict) {
        if (chance.tests().isEmpty()) {
            return verdict + " Pool them only if you know that the units and their use were the same.";
        }
        if (!chance.clearTests().isEmpty()) {
            return "Do not pool these samples. " + verdict;
        }
        return "There is no clear evidence against pooling. " + verdict
                + " That does not show them to be alike: pool them if you know that the units and their use were the same.";
    }

    private static String describe(SchemeType type) {
        return switch (type) {
            case COMPLETE -> "complete sample (nothing is censored)";
            case TYPE_I -> "Type-I censored sample (it ends at a fixed time)";
            case TYPE_II -> "Type-II censored sample (it ends at a failure)";
            case PROGRESSIVE_TYPE_I -> "progressive Type-I censored sample (units are withdrawn at fixed times)";
            case PROGRESSIVE_TYPE_II -> "progressive Type-II censored sample (units are withdrawn at failures)";
            case MIXED -> "mixed progressive sample (units are withdrawn both at failures and at fixed times)";
        };
    }
}
