package dev.npi.systems.internal;

import com.google.common.collect.Maps;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.SurvivalSection;
import dev.npi.core.spi.Table.Prominence;
import dev.npi.core.spi.ValueKind;
import dev.npi.systems.Structure;
import dev.npi.systems.SystemReliability;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The {@code system} command, over {@link SystemReliability}. */
public final class SystemAnalysis implements Analysis {
    private static final Parameter<Structure> STRUCTURE = Parameter.<Structure>document(
                    "structure",
                    "When the system works, such as \"(pump1 or pump2) and 2 of 3 fan\", or an Open-PSA fault tree.",
                    Structure::parse)
            .required();
    private static final Parameter<Map.Entry<String, List<String>>> TYPE = Parameter.repeatable(
                    "type",
                    "TYPE=NAME,...",
                    "Give these components a group or a mode as their type. A * stands for anything.",
                    Parsers.assignment(Parsers::list))
            .withPairs(ValueKind.TEXT, ValueKind.TEXT)
            .rare();
    private static final Parameter<String> UNOBSERVED = Parameter.list(
                    "unobserved", "M,...", "Modes that could cause a failure but did not.", Parsers::name)
            .rare();

    @Override
    public String name() {
        return "system";
    }

    @Override
    public String summary() {
        return "Will a system survive, given tests of its parts?";
    }

    @Override
    public String example() {
        return "parts.csv --structure \"(pump1 or pump2) and 2 of 3 fan\" --at 1000";
    }

    @Override
    public List<String> tableIds() {
        return SurvivalSection.tableIdsWith("failure", "types", "redundancy", "structure", "cut_sets", "signature");
    }

    @Override
    public List<String> chartIds() {
        return List.of("curve", "types", "redundancy");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return SurvivalSection.parametersWith(STRUCTURE, TYPE, UNOBSERVED);
    }

    @Override
    public Optional<String> unsuitedBecause(GroupedLifetimes data) {
        return data.names().size() == 1 && data.pooled().modes().size() < 2
                ? Optional.of("The data have neither groups nor modes to be types of component.")
                : Optional.empty();
    }

    @Override
    public Report run(GroupedLifetimes observed, Arguments arguments) {
        List<String> further = arguments.all(UNOBSERVED);
        GroupedLifetimes data = further.isEmpty()
                ? observed
                : GroupedLifetimes.of(Maps.transformValues(observed.asMap(), group -> group.withModes(further)));
        var question = new Question(SystemReliability.of(structure(arguments), data), data, arguments);
        Report.Builder report = Report.builder()
                .guide("The bounds are about the next system built, and assume no distribution.")
                .assumption(
                        "Types are independent, and each component is like the units tested of its type. A common"
                                + " cause of failure would make redundancy worth less.",
                        "independent types")
                .assumption(
                        "All components start new and run all the time. None is repaired, or takes on the load of"
                                + " one that has failed.",
                        "no repair or standby");
        report.findings(new Findings(question)::sentences);
        new Remarks(question, data).addTo(report);
        question.section.addTables(report, Prominence.DETAIL);
        new Tables(question).addTo(report);
        new Charts(question).addTo(report);
        return report.build();
    }

    private static Structure structure(Arguments arguments) {
        Structure structure = arguments
                .get(STRUCTURE)
                .orElseThrow(() -> new IllegalArgumentException("Say when the system works, with --structure or"
                        + " --structure-file. For example: --structure \"(pump1 or pump2) and 2 of 3 fan\"."));
        for (Map.Entry<String, List<String>> type : arguments.all(TYPE)) {
            structure = structure.withType(type.getKey(), type.getValue());
        }
        return structure;
    }
}
