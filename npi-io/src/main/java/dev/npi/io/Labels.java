package dev.npi.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Utf8;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of cells that name something: how it is decoded, and when two spellings are one label. */
final class Labels {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final CharMatcher SPACE = CharMatcher.whitespace().or(CharMatcher.anyOf("\uFEFF\u200B"));
    private static final Pattern WHOLE_WITH_ZEROS = Pattern.compile("(\\d+)([.,]0+)?(e[+-]?0+)?");
    private static final Pattern GUARDED_FORMULA = Pattern.compile("'+[=+\\-@].*", Pattern.DOTALL);
    private static final Set<String> MISSING = Set.of(
            "", "na", "n/a", "n.a.", "<na>", "nan", "null", "\\n", ".", "?", "#n/a", "#value!", "#div/0!", "#ref!",
            "#name?", "#num!", "#null!");

    private Labels() {}

    /** Decodes and trims a cell. What is not UTF-8 is taken as Windows-1252, in which distinct bytes stay distinct. */
    static String decode(byte[] bytes, int from, int to) {
        if (Utf8.isWellFormed(bytes, from, to - from)) {
            return SPACE.trimFrom(new String(bytes, from, to - from, UTF_8));
        }
        char[] chars = new String(bytes, from, to - from, WINDOWS).toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = chars[i] == '\uFFFD' ? (char) (bytes[from + i] & 0xFF) : chars[i];
        }
        return SPACE.trimFrom(new String(chars));
    }

    /** Returns the name in a cell, less the apostrophe that keeps a spreadsheet from running it as a formula. */
    static String name(Cells row, int column) {
        String text = column < 0 ? "" : row.text(column);
        if (text.indexOf(0) >= 0) {
            throw TextDecoding.binary();
        }
        return composed(text.startsWith("'") && GUARDED_FORMULA.matcher(text).matches() ? text.substring(1) : text);
    }

    /** Returns what all spellings of a label have in common. */
    static String fold(String label) {
        return composed(SPACE.trimFrom(label)).toLowerCase(Locale.ROOT);
    }

    /** Folds a status or a mode, for which 1.0 is 1: programs write that when a column also has missing values. */
    static String code(String label) {
        String folded = fold(label);
        Matcher whole = WHOLE_WITH_ZEROS.matcher(folded);
        return whole.matches() ? whole.group(1) : folded;
    }

    static boolean among(String label, List<String> values) {
        return values.stream().anyMatch(value -> code(value).equals(code(label)));
    }

    static boolean isMissing(String label) {
        return MISSING.contains(fold(label));
    }

    /** An accented letter may be stored as one character or as two. */
    private static String composed(String text) {
        return CharMatcher.ascii().matchesAllOf(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}
