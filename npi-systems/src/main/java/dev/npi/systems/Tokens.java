package dev.npi.systems;

import static dev.npi.systems.Place.quoted;

import java.util.Locale;
import java.util.Set;

/** Cuts the text of a structure into words and signs, one ahead of its reader. */
final class Tokens {
    enum Kind {
        NAME,
        /** Digits alone, which are a count or a name by what follows them. */
        DIGITS,
        /** A keyword in lower case, or a sign. */
        SIGN,
        END
    }

    /** @param startsLine whether nothing but space and comments stands before it on its line */
    record Token(Kind kind, String text, Place place, boolean startsLine) {
        boolean is(String sign) {
            return kind == Kind.SIGN && text.equals(sign);
        }

        boolean isName() {
            return kind == Kind.NAME || kind == Kind.DIGITS;
        }

        String described() {
            return kind == Kind.END ? "the end" : quoted(text);
        }
    }

    private static final Set<String> KEYWORDS = Set.of("and", "or", "of", "network", "in", "out", "not", "xor");

    private final String text;
    private final String source;
    private int at;
    private int line = 1;
    private int column = 1;
    private Token ahead;

    Tokens(String text, String source) {
        this.text = text;
        this.source = source;
        ahead = read();
    }

    Token peek() {
        return ahead;
    }

    Token next() {
        Token token = ahead;
        ahead = read();
        return token;
    }

    /** Moves past a sign if it comes next, and says whether it did. */
    boolean skip(String sign) {
        return ahead.is(sign) && next().is(sign);
    }

    private Token read() {
        int lineBefore = line;
        skipSpace();
        boolean first = line > lineBefore;
        var place = new Place(source, line, column);
        int start = at;
        if (at == text.length()) {
            return new Token(Kind.END, "", place, first);
        }
        if (isLetter(at)) {
            return word(place, first);
        }
        if (text.charAt(at) == '"') {
            return new Token(Kind.NAME, inQuotes(place), place, first);
        }
        if (text.startsWith("--", at) || text.startsWith("->", at)) {
            advance();
        } else if ("(),;=".indexOf(text.charAt(at)) < 0) {
            int sign = text.codePointAt(at);
            boolean visible = !Character.isISOControl(sign) && Character.getType(sign) != Character.FORMAT;
            throw place.refusal(
                    (visible ? quoted(Character.toString(sign)) : String.format(Locale.ROOT, "U+%04X", sign))
                            + " has no meaning here. Join blocks with and, or and of, and the points of a network with -- or ->."
                            + " Put a name that has other signs in double quotes.");
        }
        advance();
        return new Token(Kind.SIGN, text.substring(start, at), place, first);
    }

    private Token word(Place place, boolean first) {
        int start = at;
        boolean digits = true;
        while (isLetter(at) || ((text.startsWith("-", at) || text.startsWith(".", at)) && isLetter(at + 1))) {
            digits &= '0' <= text.charAt(at) && text.charAt(at) <= '9';
            advance();
        }
        String word = text.substring(start, at);
        String lower = word.toLowerCase(Locale.ROOT);
        return KEYWORDS.contains(lower)
                ? new Token(Kind.SIGN, lower, place, first)
                : new Token(digits ? Kind.DIGITS : Kind.NAME, word, place, first);
    }

    private String inQuotes(Place place) {
        var name = new StringBuilder();
        for (advance(); !text.startsWith("\"", at) || text.startsWith("\"\"", at); advance()) {
            if (endsLine()) {
                throw place.refusal("This quote is not closed on its line.");
            }
            if (text.charAt(at) == '"') {
                advance();
            }
            name.appendCodePoint(text.codePointAt(at));
        }
        advance();
        return name.toString();
    }

    private void skipSpace() {
        boolean comment = false;
        while (at < text.length()) {
            char next = text.charAt(at);
            comment = next == '#' || (comment && !endsLine());
            if (!comment && !Character.isWhitespace(next) && !Character.isSpaceChar(next)) {
                return;
            }
            advance();
        }
    }

    private boolean endsLine() {
        return at == text.length() || text.charAt(at) == '\n' || text.charAt(at) == '\r';
    }

    private boolean isLetter(int index) {
        int letter = index < text.length() ? text.codePointAt(index) : ' ';
        int type = Character.getType(letter);
        return Character.isLetterOrDigit(letter)
                || letter == '_'
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }

    private void advance() {
        boolean newLine = endsLine() && !text.startsWith("\r\n", at);
        line += newLine ? 1 : 0;
        column = newLine ? 1 : column + 1;
        at += Character.charCount(text.codePointAt(at));
    }
}
