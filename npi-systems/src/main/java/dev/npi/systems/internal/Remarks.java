package dev.npi.systems.internal;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Words;
import dev.npi.systems.ComponentType;
import dev.npi.systems.Outlook;
import dev.npi.systems.SystemReliability;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The warnings and notes of the {@code system} command: slips in the structure, and all that is not exact. */
record Remarks(Question question, GroupedLifetimes data) {
    void addTo(Report.Builder report) {
        report.warnings(this::warnings);
        ofData(report);
        ofEffort(report);
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<String> idle = question.system.structure().irrelevantComponents();
        if (!idle.isEmpty()) {
            warnings.add("Whether the system works never depends on "
                    + Words.list(idle.stream().map(question::component).toList())
                    + ". Check the structure, and how its names are spelt.");
        }
        List<String> modes =
                question.system.typesAreModes() ? unused(data.pooled().modes()) : List.of();
        if (!modes.isEmpty()) {
            warnings.add("The structure leaves out " + question.wording.modes(modes) + ", so the answer is for a system"
                    + " that cannot fail that way. If it can, add " + (modes.size() == 1 ? "it" : "them")
                    + " to the structure.");
        }
        double latest = question.times[question.times.length - 1];
        List<String> outrun = question.types.stream()
                .filter(type -> type.survival()
                                .rates()
                                .orElseThrow()
                                .pessimistic(latest)
                                .mean()
                        == 0)
                .map(type -> question.type(type.name()))
                .toList();
        if (!outrun.isEmpty()) {
            warnings.add("No unit was seen to outlive " + question.wording.time(latest) + " in the data of "
                    + Words.list(outrun) + ", so there the lower bound takes all such components to have failed."
                    + " Ask about an earlier time, or test for longer.");
        }
        return warnings;
    }

    private void ofData(Report.Builder report) {
        SystemReliability system = question.system;
        if (system.typesAreModes()) {
            report.note("The types are the modes. Every unit counts as a test of each, until it fails by another."
                    + (data.names().size() > 1
                            ? " The groups " + question.wording.groups(data.names()) + " are pooled."
                            : ""));
        } else if (!unused(data.names()).isEmpty()) {
            report.note("The structure has no component of " + question.wording.groups(unused(data.names())) + ".");
        }
        if (system.hasTiedModes()) {
            report.note("Some units failed by different modes at the same time. The bounds allow for either order, and"
                    + " more exact times would narrow them.");
        }
        if (system.structure().isFaultTree()) {
            report.note(
                    "The fault tree's own probabilities are not used: those of its basic events come from the data.");
        }
    }

    private void ofEffort(Report.Builder report) {
        SystemReliability.Effort effort = question.effort;
        if (effort.draws() > 0) {
            double error = question.outlooks().stream()
                    .mapToDouble(Outlook::standardError)
                    .max()
                    .orElseThrow();
            report.note("The exact bounds are past the work limit, so all are simulated, from "
                    + Words.count(effort.draws(), "draw") + " of a beta distribution fitted to each type. In the table"
                    + " failure their standard error is at most "
                    + Words.number(
                            BigDecimal.valueOf(error).round(new MathContext(2)).doubleValue())
                    + ", which may be too low for a very small chance.");
        }
        if (effort.curveTimes() > 0) {
            report.note("The curve is worked out at " + Words.count(effort.curveTimes()) + " of the"
                    + " times in the data and widened in between, which also widens its quantiles"
                    + " and its mean. The times asked about are not affected.");
        }
        if (question.section.confidenceLevel().isPresent()) {
            report.note("The confidence limits are simulated, from " + Words.count(effort.confidenceDraws(), "draw")
                    + (effort.confidenceTimes() > 0
                            ? ". Their band is widened between " + Words.count(effort.confidenceTimes(), "time") + "."
                            : "."));
        }
        if (!effort.whatIfs()) {
            report.note("The tables types and redundancy, and the advice from them, are left out: they are past the"
                    + " work limit.");
        }
        if (!effort.signature() && Tables.signatureIsShort(question.types)) {
            report.note("The table signature is left out: it is past the work limit.");
        }
    }

    private List<String> unused(List<String> names) {
        Set<String> used = question.types.stream().map(ComponentType::name).collect(Collectors.toSet());
        return names.stream().filter(name -> !used.contains(name)).toList();
    }
}
