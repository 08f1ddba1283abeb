package dev.npi.core.spi;

import static dev.npi.core.spi.Column.text;

import dev.npi.core.Verdict;
import dev.npi.core.Verdict.Outcome;
import dev.npi.core.spi.Table.Prominence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** The table and the words that are made from {@link Verdict}s, so that neither can claim more than was tested. */
public final class VerdictSection {
    private static final Comparator<Verdict> BY_P_VALUE = Comparator.comparingDouble(Verdict::pValue);
    private static final List<Column> COLUMNS = List.of(
            text("claim"),
            text("mode"),
            text("subject"),
            text("over"),
            text("test"),
            Column.probability("p_value"),
            Column.flag("clear"));

    private VerdictSection() {}

    /**
     * Returns the table {@code verdicts}.
     *
     * @param subjects what the claims set against each other
     */
    public static Table table(NameKind subjects, Supplier<List<Verdict>> verdicts) {
        return Table.of(
                        "verdicts",
                        "Each claim that was tested, and whether the data support it",
                        COLUMNS,
                        () -> verdicts.get().stream().map(VerdictSection::row))
                .withProminence(Prominence.DETAIL)
                .withNames(subjects, "subject", "over")
                .withHeading("subject", "Of")
                .withHeading("over", "Compared with")
                .withCellWords("claim", claim -> claim.replace('-', ' '))
                .withCellWords("test", VerdictSection::test);
    }

    /** Returns "log-rank p = 0.037", and says why if so small a p-value is not enough. */
    public static String evidence(Verdict verdict) {
        return evidence(verdict.test(), verdict.pValue(), verdict.outcome());
    }

    /** Returns sentences on the claims "fails-sooner" or "lasts-longer" of one group, with the clear ones first. */
    public static String ofGroup(List<Verdict> verdicts, Wording wording) {
        Verdict any = verdicts.get(0);
        String subject = wording.group(any.subject().orElseThrow());
        List<String> sentences = new ArrayList<>();
        List<Verdict> clear = having(verdicts, Outcome.CLEAR);
        if (!clear.isEmpty()) {
            sentences.add("Units of " + subject + " clearly "
                    + (any.claim().equals("lasts-longer") ? "last longer" : "fail sooner") + " than those of "
                    + rivals(clear, wording) + cite(Collections.max(clear, BY_P_VALUE), clear, wording));
        }
        List<Verdict> open = having(verdicts, Outcome.COULD_BE_CHANCE, Outcome.ONE_OF_MANY, Outcome.TOO_FEW);
        if (!open.isEmpty()) {
            sentences.add("The difference between " + subject + " and " + (open.size() == 1 ? "" : "each of ")
                    + rivals(open, wording) + " could be chance"
                    + cite(Collections.min(open, BY_P_VALUE), open, wording));
        }
        List<Verdict> crossing = having(verdicts, Outcome.CURVES_CROSS);
        if (!crossing.isEmpty()) {
            sentences.add("The survival curve of " + subject + " crosses " + (crossing.size() == 1 ? "that" : "those")
                    + " of " + rivals(crossing, wording) + ", so which is better depends on the age.");
        }
        List<Verdict> opposite = having(verdicts, Outcome.OPPOSITE);
        if (!opposite.isEmpty()) {
            sentences.add("The log-rank test puts " + subject + " and " + rivals(opposite, wording)
                    + " in the opposite order, so look at their curves.");
        }
        return String.join(" ", sentences);
    }

    static String evidence(String test, double pValue, Outcome outcome) {
        return test(test) + " " + Words.pValue(pValue) + caveat(outcome);
    }

    static String caveat(Outcome outcome) {
        return switch (outcome) {
            case ONE_OF_MANY -> ", but as one of several comparisons";
            case TOO_FEW -> ", but on too few data to be trusted";
            case CLEAR, COULD_BE_CHANCE, CURVES_CROSS, OPPOSITE -> "";
        };
    }

    private static String test(String name) {
        return switch (name) {
            case "log-rank" -> name;
            case "gray" -> "Gray's test";
            default -> name + " test";
        };
    }

    private static List<Verdict> having(List<Verdict> verdicts, Outcome... outcomes) {
        return verdicts.stream()
                .filter(verdict -> List.of(outcomes).contains(verdict.outcome()))
                .toList();
    }

    private static String rivals(List<Verdict> verdicts, Wording wording) {
        return wording.groups(
                verdicts.stream().map(verdict -> verdict.over().orElseThrow()).toList());
    }

    /** Of several verdicts, the one to cite is that nearest to the other outcome. */
    private static String cite(Verdict one, List<Verdict> among, Wording wording) {
        String whose = among.size() == 1 ? "" : "for " + rivals(List.of(one), wording) + ", ";
        return " (" + whose + evidence(one) + ").";
    }

    private static Row row(Verdict verdict) {
        return Row.of(
                verdict.claim(),
                verdict.mode().orElse(null),
                verdict.subject().orElse(null),
                verdict.over().orElse(null),
                verdict.test(),
                verdict.pValue(),
                verdict.isClear());
    }
}
