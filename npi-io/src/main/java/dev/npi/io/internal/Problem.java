package dev.npi.io.internal;

/**
 * What is or may be wrong with the input, from code that does not know the file. Thrown, it is a refusal. A caller
 * that knows the place adds it.
 */
public final class Problem extends RuntimeException {
    public static final long NO_ROW = -1;

    private static final long serialVersionUID = 1;

    private final int column;
    private final long position;
    private final transient Message message;

    /** Takes the text as {@link Message#of} does. */
    public Problem(String template, Object... arguments) {
        this(-1, template, arguments);
    }

    public Problem(int column, String template, Object... arguments) {
        this(column, NO_ROW, Message.of(template, arguments));
    }

    private Problem(int column, long position, Message message) {
        super(null, null, false, false);
        this.column = column;
        this.position = position;
        this.message = message;
    }

    /** Returns this problem in the row at a position. */
    public Problem at(long row) {
        return new Problem(column, row, message);
    }

    /** Returns the column, counting from 0, or -1 if it concerns no one column. */
    public int column() {
        return column;
    }

    /** Returns the position of the row, or {@link #NO_ROW}. */
    public long position() {
        return position;
    }

    public Message message() {
        return message;
    }
}
