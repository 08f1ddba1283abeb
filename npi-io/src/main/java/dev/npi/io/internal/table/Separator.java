package dev.npi.io.internal.table;

/**
 * What lies between the cells of a row.
 *
 * @param delimiter the character, or a space for aligned text
 * @param leastSpaces in aligned text, how many spaces part two cells, as a tab always does; otherwise 0
 */
public record Separator(char delimiter, int leastSpaces) {
    /** Aligned text in which a cell may hold single spaces. */
    static final Separator GAPS = new Separator(' ', 2);

    static final Separator BLANKS = of(' ');
    /** A file of one column. */
    static final Separator NONE = of('\n');

    static Separator of(char delimiter) {
        return new Separator(delimiter, delimiter == ' ' ? 1 : 0);
    }

    public boolean aligned() {
        return leastSpaces > 0;
    }

    /** Says whether giving its character as the delimiter yields this separator. */
    public boolean canBeGiven() {
        return leastSpaces < GAPS.leastSpaces && !isNone();
    }

    /** This spares every run the time that Java takes to make a record's first {@code equals}. */
    boolean isNone() {
        return delimiter == NONE.delimiter;
    }
}
