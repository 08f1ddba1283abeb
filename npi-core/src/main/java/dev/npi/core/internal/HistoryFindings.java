package dev.npi.core.internal;

import dev.npi.core.Histories;
import dev.npi.core.Rates;
import dev.npi.core.TimeBounds;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.SurvivalSection;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.List;

/** The answer of the {@code survival} command in words, for data with delayed entry or inspections. */
record HistoryFindings(Histories data, Rates rates, double age, Arguments arguments) {
    /** Where most units were inspected once, the bounds say little, and the estimate comes first. */
    List<String> inspected(SurvivalSection section, TurnbullSection turnbull) {
        boolean once = 2 * data.leftCensored() > data.failures();
        List<String> sentences = new ArrayList<>(section.findings());
        sentences.addAll(once ? 0 : sentences.size(), turnbull.sentences());
        sentences.add(
                once
                        ? (data.leftCensored() == data.failures() ? "All failures" : "Most failures")
                                + " were found at a unit's first inspection, as when each unit is inspected only once. Such a failure could have"
                                + " happened at any earlier age, so the bounds before that inspection stay wide however many units there are."
                                + " The estimate instead compares the units inspected at different ages, and has no confidence limits."
                        : "The bounds are narrowest at the ages of inspection. In between, they allow for a failure anywhere in its interval.");
        return sentences;
    }

    List<String> delayed(SurvivalSection section) {
        Wording wording = arguments.wording();
        Watching watching = Watching.of(rates, age);
        List<String> sentences = new ArrayList<>();
        if (watching.settled() > age) {
            String start = Words.number(watching.settled());
            sentences.add(watching.gaps().stream()
                            .findFirst()
                            .filter(gap -> gap.lower() < watching.settled())
                            .map(this::nobody)
                            .orElse("So few units were observed at the youngest ages that the lower bound says little.")
                    + " The tables and the plot show that. The next sentences are instead for a unit that has outlived an age of "
                    + wording.time(watching.settled())
                    + "; for its tables and plot, give --given-age " + start + ".");
            sentences.addAll(
                    SurvivalSection.of(rates.givenAge(watching.settled()).survival(), data, arguments)
                            .findings());
        } else {
            sentences.addAll(section.findings());
        }
        watching.gaps().stream()
                .filter(gap -> gap.lower() > watching.settled())
                .findFirst()
                .ifPresent(gap -> sentences.add(
                        nobody(gap) + " For later ages, give --given-age " + Words.number(gap.upper()) + "."));
        return sentences;
    }

    private String nobody(TimeBounds gap) {
        return "No unit was observed between the ages of " + Words.number(gap.lower()) + " and "
                + arguments.wording().time(gap.upper())
                + ". Any number may have failed then, so the lower bound is 0 from there on.";
    }
}
