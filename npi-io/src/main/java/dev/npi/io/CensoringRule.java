package dev.npi.io;

import com.google.common.collect.ImmutableSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Settles which values of the deciding column mean censored: the status column if there is one, else the mode column. */
final class CensoringRule {
    private static final Pattern UNUSUAL_LEGEND =
            Pattern.compile("(?i)\\b(0\\h*[=:]\\h*(fail|dea|died|event)|1\\h*[=:]\\h*(cens|susp|alive|surv))");

    private final Settings settings;
    private final boolean isStatus;
    private final int column;
    private final String header;
    private final String headerAsWritten;
    /** The first spelling of each code. */
    private final Map<String, String> values;

    private final boolean openEnds;

    /** Looks at all the values of the deciding column, and at whether any time marks censoring by itself. */
    CensoringRule(Plan plan, Map<String, String> values, boolean openEnds) {
        settings = plan.settings();
        isStatus = plan.columns().has(Role.STATUS);
        Role role = isStatus ? Role.STATUS : Role.MODE;
        column = plan.columns().of(role);
        headerAsWritten = plan.columns().header(role);
        header = Headers.key(headerAsWritten);
        this.values = values;
        this.openEnds = openEnds;
    }

    /** Returns the codes that mean censored, or refuses if that is unclear. */
    Set<String> censoredCodes() {
        if (settings.codingIsGiven()) {
            return asGiven();
        }
        if (isStatus && header.equals("cnsr")) {
            // The clinical standard ADaM: 0 is an event, and a positive number is a reason for censoring.
            refuseIf(any(code -> !Vocabulary.isNumber(code) || code.startsWith("-")));
            return where(code -> !code.equals("0"));
        }
        refuseIf(UNUSUAL_LEGEND.matcher(headerAsWritten).find());
        if (isStatus
                && header.matches("failed|dead|died")
                && any(code -> Vocabulary.isNumber(code) && !code.matches("[01]"))) {
            throw new Problem(
                    column,
                    "holds " + spelled(values.keySet())
                            + ", which may be numbers of units. If so, name it with --count; if they are codes, give --censored VALUE.");
        }
        boolean flagsCensoring =
                Vocabulary.saysCensored(header.replaceFirst("^is", "")) && !header.matches("cens|censor");
        if (isStatus && (flagsCensoring || header.contains("cens"))) {
            refuseIf(any(Vocabulary::isNumber));
            boolean truths = any(code -> Vocabulary.isYes(code) || Vocabulary.isNo(code));
            if (truths) {
                refuseIf(!flagsCensoring || any(code -> !Vocabulary.isYes(code) && !Vocabulary.isNo(code)));
                return where(Vocabulary::isYes);
            }
        }
        return byVocabulary();
    }

    private Set<String> asGiven() {
        if (column < 0 && !settings.uncensored) {
            throw new Problem(
                    "there is no status or mode column for --censored or --failed to read. Name it with --status.");
        }
        Predicate<String> censored = code -> Labels.among(code, settings.censored);
        Predicate<String> failed = code -> Labels.among(code, settings.failed);
        if (settings.uncensored) {
            if (any(Vocabulary::saysCensored) || openEnds) {
                throw new Problem(
                        column, "the file marks units as censored, which contradicts --uncensored. Leave it out.");
            }
            return Set.of();
        }
        if (settings.failed.isEmpty()) {
            return where(censored.or(Vocabulary::saysCensored));
        }
        Set<String> neither = where(censored.or(failed).negate());
        if (!settings.censored.isEmpty() && !neither.isEmpty()) {
            throw new Problem(
                    column, "neither --censored nor --failed lists " + spelled(neither) + ". Add each to one of them.");
        }
        return where(failed.negate());
    }

    private Set<String> byVocabulary() {
        Set<String> censored = where(code -> Vocabulary.saysCensored(code)
                || Vocabulary.suggestsCensored(code)
                || Vocabulary.isCensoredBeside(code, values.keySet()));
        Set<String> unknown = where(code -> !censored.contains(code) && !Vocabulary.isFailure(code) && !code.isEmpty());
        refuseIf(!unknown.isEmpty() && any(Vocabulary::saysFailed));
        refuseIf(any(Vocabulary::isPerhapsRunning));
        if (isStatus) {
            refuseIf(!unknown.isEmpty() && censored.isEmpty());
            refuseIf(any(Vocabulary::isUnsure));
            // A word among the codes 0 and 1 is more likely a remark than a mode.
            refuseIf(values.containsKey("1") && unknown.stream().anyMatch(code -> !Vocabulary.isNumber(code)));
        }
        return censored;
    }

    private void refuseIf(boolean unclear) {
        if (unclear) {
            throw new Problem(
                    column,
                    "holds " + spelled(values.keySet()) + ", and it is unclear which units are censored."
                            + " Say so with --censored VALUE, or give --uncensored.");
        }
    }

    private boolean any(Predicate<String> test) {
        return values.keySet().stream().anyMatch(test);
    }

    private Set<String> where(Predicate<String> test) {
        return ImmutableSet.copyOf(values.keySet().stream().filter(test).toList());
    }

    private String spelled(Set<String> codes) {
        return Problem.quoteAll(codes.stream()
                .map(code -> values.getOrDefault(code, code))
                .sorted()
                .toList());
    }
}
