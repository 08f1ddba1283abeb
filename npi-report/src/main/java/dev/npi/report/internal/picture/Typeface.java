package dev.npi.report.internal.picture;

import static java.util.Objects.requireNonNull;

import dev.npi.report.internal.content.Safe;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.font.FontMappers;

/**
 * Measures and breaks text. It is set in Liberation Sans, which comes with PDFBox and is as wide as Arial and Helvetica,
 * so that a picture has one layout in every format and on every machine. Other scripts take the system's fonts.
 */
final class Typeface {
    static final Font SYSTEM = new Font(Font.DIALOG, Font.PLAIN, 1);
    static final Font OWN = load();

    /** In the unit of a font's size. */
    static final double LINE_HEIGHT = 1.25;

    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
    /** A name that would fill a page is cut in its middle, as names often differ only at the end. */
    private static final int MAX_CHARACTERS = 240;

    private static final Pattern WORD_OR_GAP = Pattern.compile("[ \\p{Punct}]+|[^ \\p{Punct}]+");

    private Typeface() {}

    static InputStream file() {
        return requireNonNull(
                FontMappers.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
    }

    static Font of(String text) {
        return OWN.canDisplayUpTo(text) < 0 && !Font.textRequiresLayout(text.toCharArray(), 0, text.length())
                ? OWN
                : SYSTEM;
    }

    /** Splits a line into runs that each take one font, so that one name in another script does not change all of it. */
    static List<String> runs(String text) {
        if (of(text).equals(OWN)) {
            return List.of(text);
        }
        List<String> runs = new ArrayList<>();
        for (MatchResult found : WORD_OR_GAP.matcher(text).results().toList()) {
            String run = found.group();
            // The words of one name stay together, as they may run from right to left.
            if (of(run).equals(SYSTEM)
                    && runs.size() > 1
                    && runs.get(runs.size() - 1).isBlank()) {
                run = runs.remove(runs.size() - 1) + run;
            }
            if (!runs.isEmpty() && of(runs.get(runs.size() - 1)).equals(of(run))) {
                run = runs.remove(runs.size() - 1) + run;
            }
            runs.add(run);
        }
        return runs;
    }

    static double width(String text, float size) {
        return runs(text).stream().mapToDouble(run -> runWidth(run, size)).sum();
    }

    private static double runWidth(String text, float size) {
        Font font = of(text);
        // Whoever views an SVG may have letters that we lack, and those of East Asia are wider than our box.
        long missing =
                text.codePoints().filter(letter -> !font.canDisplay(letter)).count();
        return font.deriveFont(size).getStringBounds(text, METRICS).getWidth() + 0.4 * size * missing;
    }

    static double width(List<String> lines, float size) {
        return lines.stream().mapToDouble(line -> width(line, size)).max().orElse(0);
    }

    /** Like {@link #wrapWhole}, for a name, which is cut if it is very long. */
    static List<String> wrap(String text, float size, double width) {
        return wrapWhole(shortened(Safe.text(text)), size, width);
    }

    /** Breaks a user's text into lines of at most some width: between words, or else within one. */
    static List<String> wrapWhole(String text, float size, double width) {
        List<String> lines = new ArrayList<>();
        for (String rest = Safe.text(text).strip(); !rest.isEmpty(); ) {
            int end = fitting(rest, BreakIterator.getLineInstance(Locale.ROOT), size, width);
            if (end == 0) {
                end = Math.max(
                        rest.offsetByCodePoints(0, 1),
                        fitting(rest, BreakIterator.getCharacterInstance(Locale.ROOT), size, width));
            }
            lines.add(rest.substring(0, end).strip());
            rest = rest.substring(end).strip();
        }
        return lines;
    }

    private static int fitting(String text, BreakIterator breaks, float size, double width) {
        breaks.setText(text);
        int end = 0;
        for (int next = breaks.next();
                next != BreakIterator.DONE && width(text.substring(0, next).strip(), size) <= width;
                next = breaks.next()) {
            end = next;
        }
        return end;
    }

    private static String shortened(String text) {
        int half = MAX_CHARACTERS / 2;
        return text.codePointCount(0, text.length()) <= MAX_CHARACTERS
                ? text
                : text.substring(0, text.offsetByCodePoints(0, half)) + "…"
                        + text.substring(text.offsetByCodePoints(text.length(), -half));
    }

    private static Font load() {
        try (InputStream file = file()) {
            return Font.createFont(Font.TRUETYPE_FONT, file);
        } catch (IOException | FontFormatException e) {
            // Java reads a font through a temporary file, and there may be nowhere to write one.
            return new Font("Liberation Sans", Font.PLAIN, 1);
        }
    }
}
