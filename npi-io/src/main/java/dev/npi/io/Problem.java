package dev.npi.io;

import static java.util.stream.Collectors.joining;

import java.util.Collection;

/** What is wrong with the input, from code that does not know the file or the row. A caller that does adds them. */
final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int QUOTED_LENGTH = 60;

    /** The column, counting from 0, or -1 if it concerns no one column. */
    final int column;

    private final String text;

    Problem(String text) {
        this(-1, text);
    }

    Problem(int column, String text) {
        super(text, null, false, false);
        this.column = column;
        this.text = text;
    }

    /** Returns a value in quotes, shortened if it is long. */
    static String quote(String value) {
        return '"' + (value.length() > QUOTED_LENGTH ? value.substring(0, QUOTED_LENGTH) + "..." : value) + '"';
    }

    static String quoteAll(Collection<String> values) {
        int shown = 12;
        return values.stream().limit(shown).map(Problem::quote).collect(joining(", "))
                + (values.size() > shown ? " and " + (values.size() - shown) + " more" : "");
    }

    InputException at(String place) {
        return new InputException(place, text);
    }
}
