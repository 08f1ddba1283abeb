package dev.npi.io;

/**
 * What lies between the cells of a row.
 *
 * @param delimiter the character, or a space for aligned text
 * @param leastSpaces in aligned text, how many spaces part two cells, as a tab always does; otherwise 0
 */
record Separator(char delimiter, int leastSpaces) {
    static final Separator COMMA = of(',');
    static final Separator SEMICOLON = of(';');
    /** Aligned text in which a cell may hold single spaces. */
    static final Separator GAPS = new Separator(' ', 2);

    static final Separator BLANKS = new Separator(' ', 1);
    /** A file of one column. */
    static final Separator NONE = of('\n');

    static Separator of(char delimiter) {
        return new Separator(delimiter, 0);
    }

    boolean aligned() {
        return leastSpaces > 0;
    }
}
