package dev.npi.systems;

/** Where something stands in the text of a structure. Lines and columns count from 1. */
record Place(String source, int line, int column) {
    /** The place of whatever is built in Java. */
    static final Place NOWHERE = new Place("", 0, 0);

    private static final int LONGEST_QUOTATION = 60;

    IllegalArgumentException refusal(String reason) {
        return new IllegalArgumentException(
                line == 0 ? reason : source + ", line " + line + ", column " + column + ": " + reason);
    }

    /** Returns a user's text in quotes, cut short if it is long. */
    static String quoted(String text) {
        return "\"" + (text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "..." : text) + "\"";
    }
}
