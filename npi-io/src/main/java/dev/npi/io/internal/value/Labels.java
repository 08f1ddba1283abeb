package dev.npi.io.internal.value;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.source.TextDecoding;
import dev.npi.io.internal.table.CellKind;
import dev.npi.io.internal.table.Row;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of cells that name something: when two spellings are one label, and when a label stands for no value. */
public final class Labels {
    /** What stands for a blank cell where it needs a name: as a group, and in a setting. */
    public static final String BLANK = "(blank)";

    private static final Pattern WHOLE_WITH_ZEROS = Pattern.compile("(\\d+)([.,]0+)?(e[+-]?0+)?");
    private static final Pattern GUARDED_FORMULA = Pattern.compile("'+[=+\\-@].*", Pattern.DOTALL);
    private static final CharMatcher WIDE_DIGITS = CharMatcher.inRange('０', '９');
    private static final CharMatcher WORDY = CharMatcher.forPredicate(Character::isLetterOrDigit);
    private static final CharMatcher DASHES = CharMatcher.anyOf("-–—'*");
    private static final Set<String> MISSING = Lexicon.LABELS.words("missing");
    private static final Set<String> NOT_KNOWN = Lexicon.LABELS.words("not-known");
    private static final Set<String> INAPPLICABLE = Lexicon.LABELS.words("inapplicable");
    private static final Set<String> RARE_ERRORS = Lexicon.LABELS.words("rare-errors");
    private static final Set<String> ERRORS = Lexicon.LABELS.words("errors");

    private Labels() {}

    /** Returns the name in a cell, less the apostrophe that keeps a spreadsheet from running it as a formula. */
    public static String name(Row row, int column) {
        String text = column < 0 ? "" : row.text(column);
        if (text.indexOf(0) >= 0) {
            throw TextDecoding.binary();
        }
        return composed(text.startsWith("'") && GUARDED_FORMULA.matcher(text).matches() ? text.substring(1) : text);
    }

    /** Returns what all spellings of a label have in common. */
    public static String fold(String label) {
        return composed(Row.trim(label)).toLowerCase(Locale.ROOT);
    }

    /** Folds a status or a mode, for which 1.0 is 1: programs write that when a column also has missing values. */
    public static String code(String label) {
        String folded = narrow(fold(label));
        if (!folded.endsWith("0")) {
            return folded;
        }
        Matcher whole = WHOLE_WITH_ZEROS.matcher(folded);
        return whole.matches() ? whole.group(1) : folded;
    }

    /** Says whether a setting lists a label. */
    public static boolean among(String label, List<String> values) {
        return values.stream()
                .anyMatch(value -> code(value).equals(code(label))
                        || (label.isEmpty() && fold(value).equals(BLANK)));
    }

    /** Returns a label as a setting would list it. */
    public static String listed(String label) {
        return label.isEmpty() ? BLANK : label;
    }

    /** Says whether a label stands for no value in any column. */
    public static boolean isMissing(String label) {
        String folded = fold(label);
        return folded.isEmpty() || MISSING.contains(folded) || ERRORS.contains(folded);
    }

    /** Says whether it is missing, or is a word or a sign such as "Unknown" or "--", which could also be a name. */
    public static boolean isNotKnown(String label) {
        return isInapplicable(label)
                || RARE_ERRORS.contains(fold(label))
                || NOT_KNOWN.contains(WORDY.retainFrom(fold(label)));
    }

    /** Says whether it shows that there is no value, as "--" does, where "Unknown" says only that it is not known. */
    public static boolean isInapplicable(String label) {
        return isMissing(label) || DASHES.matchesAllOf(label) || INAPPLICABLE.contains(WORDY.retainFrom(fold(label)));
    }

    /** Says whether it is a spreadsheet's error. In text, #N/A is not, as people also write it for a missing value. */
    public static boolean isError(Row row, int column) {
        return column >= 0 && (row.kind(column) == CellKind.ERROR || ERRORS.contains(fold(row.text(column))));
    }

    /** Rewrites the full-width digits of East Asian text, and the signs among them, as ASCII. */
    public static String narrow(String text) {
        return WIDE_DIGITS.matchesAnyOf(text) ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text;
    }

    /** An accented letter may be stored as one character or as two. */
    private static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > Ascii.MAX) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }
}
