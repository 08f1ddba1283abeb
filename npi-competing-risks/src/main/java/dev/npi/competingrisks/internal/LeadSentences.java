package dev.npi.competingrisks.internal;

import dev.npi.competingrisks.Lead;
import dev.npi.core.spi.ChanceSection;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import java.util.Comparator;
import java.util.List;

/** Says which of a mode's leads are clear, and which could be chance. */
final class LeadSentences {
    private LeadSentences() {}

    /**
     * Describes the leads of the first mode over all others.
     *
     * <p>Of many equal modes, the first will often be well ahead of the last. So unless it is clear of every rival, the
     * level is divided among all pairs of modes.
     */
    static String of(List<Lead> leads, Wording wording) {
        List<Lead> closestFirst = leads.stream()
                .sorted(Comparator.comparingLong(Lead::rivalFailures).reversed())
                .toList();
        Lead closest = closestFirst.get(0);
        if (isClear(closest, ChanceSection.LEVEL)) {
            return "It is clearly ahead of " + (leads.size() == 1 ? "" : "all others, even ")
                    + wording.mode(closest.over()) + ", in the failures seen (" + evidence(closest) + ").";
        }
        double level = ChanceSection.LEVEL / (leads.size() * (leads.size() + 1.0) / 2);
        List<Lead> doubtful =
                closestFirst.stream().takeWhile(lead -> !isClear(lead, level)).toList();
        List<Lead> clear = closestFirst.subList(doubtful.size(), leads.size());
        return "Its lead over " + rivals(doubtful, wording) + " could be chance (" + evidence(closest)
                + (doubtful.size() > 1 ? " for " + wording.mode(closest.over()) : "") + ")."
                + (clear.isEmpty() ? "" : " It is clearly ahead of " + rivals(clear, wording) + ".");
    }

    static boolean isClear(Lead lead, double level) {
        return lead.failures() > lead.rivalFailures() && lead.pValue() <= level;
    }

    /** A p-value is left out where it would speak for the rival. */
    static String evidence(Lead lead) {
        return Words.count(lead.failures(), "failure") + " against " + Words.count(lead.rivalFailures())
                + (lead.failures() < lead.rivalFailures() ? "" : ", " + Words.pValue(lead.pValue()));
    }

    private static String rivals(List<Lead> leads, Wording wording) {
        return wording.modes(leads.stream().map(Lead::over).toList());
    }
}
