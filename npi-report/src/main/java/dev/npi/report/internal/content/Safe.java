package dev.npi.report.internal.content;

import com.google.common.base.CharMatcher;
import com.google.common.html.HtmlEscapers;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Keeps users' text as text. */
public final class Safe {
    /** Controls, overrides of the writing direction, line separators, and what XML cannot hold. */
    private static final CharMatcher UNPRINTABLE = CharMatcher.javaIsoControl()
            .or(CharMatcher.inRange('\u2028', '\u202E'))
            .or(CharMatcher.inRange('\u2066', '\u2069'))
            .or(CharMatcher.inRange('\uFFFE', '\uFFFF'));

    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\\t\\r].*", Pattern.DOTALL);
    private static final Pattern NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

    private Safe() {}

    public static boolean isUnprintable(int character) {
        return UNPRINTABLE.matches((char) character);
    }

    /** Spells out what could steer a terminal. */
    public static String text(String text) {
        if (UNPRINTABLE.matchesNoneOf(text)) {
            return text;
        }
        var safe = new StringBuilder();
        text.chars().forEach(c -> safe.append(isUnprintable(c) ? escape(c) : String.valueOf((char) c)));
        return safe.toString();
    }

    public static String escape(int character) {
        return "\\u" + HexFormat.of().toHexDigits((char) character);
    }

    public static String html(String text) {
        return HtmlEscapers.htmlEscaper().escape(text(text));
    }

    /** Puts an apostrophe before what a spreadsheet would run as a formula. The reader takes it off again. */
    public static String cell(String text) {
        boolean risky = !text.isEmpty()
                && !Character.isLetterOrDigit(text.charAt(0))
                && FORMULA.matcher(text).matches();
        return risky && !NUMBER.matcher(text).matches() ? "'" + text : text;
    }
}
