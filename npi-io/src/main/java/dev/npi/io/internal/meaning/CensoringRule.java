package dev.npi.io.internal.meaning;

import static dev.npi.io.Role.UPPER;

import com.google.common.collect.ImmutableSet;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.value.Labels;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Settles which values of a deciding column mean censored: a status column if there is one, else the mode column. */
public final class CensoringRule {
    private static final Pattern UNUSUAL_LEGEND =
            Pattern.compile("(?i)\\b(0\\h*[=:]\\h*(fail|dea|died|event)|1\\h*[=:]\\h*(cens|susp|alive|surv))");

    private final Evidence evidence;
    private final Settings settings;
    private final int column;
    private final boolean isStatus;
    private final Header header;
    /** The first spelling of each code. */
    private final Map<String, String> values;

    /** Looks at all the values of a column, which is -1 if there is none. */
    CensoringRule(Evidence evidence, int column, Map<String, String> values) {
        this.evidence = evidence;
        this.column = column;
        this.values = values;
        settings = evidence.settings();
        isStatus = evidence.columns().isStatus(column);
        header = column < 0 ? new Header("") : evidence.header(column);
    }

    /** Says whether a label means censored, as far as the first rows show. If they leave that unclear, it says no. */
    public static boolean seemsCensored(Evidence evidence, int column, String label) {
        Map<String, String> values = new HashMap<>(evidence.values(column).values());
        values.putIfAbsent(Labels.code(label), label);
        return new CensoringRule(evidence, column, values)
                .settle()
                .orElse(Set.of())
                .contains(Labels.code(label));
    }

    /** Returns the rows of the sample whose units seem censored, by their status or by having no upper age. */
    public static IntPredicate censoredRows(Evidence evidence) {
        Columns columns = evidence.columns();
        if (columns.deciding() < 0) {
            return row ->
                    columns.has(UPPER) && evidence.values(columns.of(UPPER)).isEndless(row);
        }
        Profile labels = evidence.values(columns.deciding());
        Set<String> codes = new CensoringRule(evidence, columns.deciding(), labels.values())
                .settle()
                .orElse(Set.of());
        return row -> codes.contains(labels.code(row)) || labels.isMissing(row);
    }

    /** Returns the codes that mean censored, or refuses if that is unclear. */
    Set<String> censoredCodes() {
        Set<String> neither =
                where(code -> !Labels.among(code, settings.censored()) && !Labels.among(code, settings.failed()));
        if (!settings.censored().isEmpty() && !settings.failed().isEmpty() && !neither.isEmpty()) {
            throw new Problem(
                    column,
                    "neither {} nor {} lists {}. Add each to one of them.",
                    Option.CENSORED,
                    Option.FAILED,
                    Message.quoteAll(neither.stream()
                            .map(code -> values.getOrDefault(code, code))
                            .sorted()
                            .toList()));
        }
        return settle().orElseThrow(() -> new CodingAdvice(evidence, column, values).refusal(saysOneIsCensored()));
    }

    private Optional<Set<String>> settle() {
        if (settings.codingIsGiven()) {
            return Optional.of(asGiven());
        }
        String key = header.key();
        if (isStatus && key.equals("cnsr")) {
            // The clinical standard ADaM: 0 is an event, and a positive number is a reason for censoring.
            return unless(
                    any(code -> !Vocabulary.isNumber(code) || code.startsWith("-")), where(code -> !code.equals("0")));
        }
        if (UNUSUAL_LEGEND.matcher(header.text()).find()) {
            return Optional.empty();
        }
        if (isStatus
                && key.matches("failed|dead|died")
                && any(code -> Vocabulary.isNumber(code) && !code.matches("[01]"))) {
            return Optional.empty();
        }
        if (isStatus && (flagsCensoring() || key.contains("cens") || key.contains("cnsr"))) {
            if (any(Vocabulary::isNumber)) {
                return Optional.empty();
            }
            if (any(CensoringRule::isTruth)) {
                return unless(!flagsCensoring() || any(code -> !isTruth(code)), where(Vocabulary::isYes));
            }
        }
        return byVocabulary();
    }

    private Set<String> asGiven() {
        if (settings.has(Option.UNCENSORED)) {
            return Set.of();
        }
        return settings.failed().isEmpty()
                ? where(code -> Labels.among(code, settings.censored()) || Vocabulary.saysCensored(code))
                : where(code -> !Labels.among(code, settings.failed()));
    }

    private Optional<Set<String>> byVocabulary() {
        Set<String> censored = where(code -> Vocabulary.isCensoredAmong(code, values.keySet()));
        Set<String> unknown = where(code -> !censored.contains(code) && !Vocabulary.isFailure(code) && !code.isEmpty());
        boolean unclear =
                (!unknown.isEmpty() && any(Vocabulary::saysFailed) && !Vocabulary.areLettered(values.keySet()))
                        || any(Vocabulary::isPerhapsRunning);
        if (isStatus) {
            unclear |= (!unknown.isEmpty() && censored.isEmpty()) || any(Vocabulary::isUnsure);
            // A word among the codes 0 and 1 is more likely a remark than a mode.
            unclear |= values.containsKey("1") && unknown.stream().anyMatch(code -> !Vocabulary.isNumber(code));
        }
        return unless(unclear, censored);
    }

    /** Says whether the header is a word for censored. "cens" is not, as both codings are common under it. */
    private boolean flagsCensoring() {
        return Vocabulary.saysCensored(header.key().replaceFirst("^is", ""))
                && !header.key().matches("cens|censor");
    }

    private boolean saysOneIsCensored() {
        return flagsCensoring()
                || header.key().contains("cnsr")
                || UNUSUAL_LEGEND.matcher(header.text()).find();
    }

    private static boolean isTruth(String code) {
        return Vocabulary.isYes(code) || Vocabulary.isNo(code);
    }

    private static Optional<Set<String>> unless(boolean unclear, Set<String> censored) {
        return unclear ? Optional.empty() : Optional.of(censored);
    }

    private boolean any(Predicate<String> test) {
        return values.keySet().stream().anyMatch(test);
    }

    private Set<String> where(Predicate<String> test) {
        return ImmutableSet.copyOf(values.keySet().stream().filter(test).toList());
    }
}
