package dev.npi.io.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is or may be wrong with the input, from code that does not know the file. Thrown, it is a refusal. A caller
 * that knows the place adds it, and tries each {@link Offer} before it passes that on.
 */
public final class Problem extends RuntimeException {
    public static final long NO_ROW = -1;

    private static final long serialVersionUID = 1;

    /** A cure, and the start of a sentence that says when it is the right one, such as "If these are counts". */
    public record Offer(Message condition, Cure cure) {}

    private final int column;
    private final long position;
    private final transient Message message;
    private final transient List<Offer> offers;
    private final transient Message closing;

    /** Takes the text as {@link Message#of} does. */
    public Problem(String template, Object... arguments) {
        this(-1, template, arguments);
    }

    public Problem(int column, String template, Object... arguments) {
        this(column, NO_ROW, Message.of(template, arguments), List.of(), Message.EMPTY);
    }

    private Problem(int column, long position, Message message, List<Offer> offers, Message closing) {
        super(null, null, false, false);
        this.column = column;
        this.position = position;
        this.message = message;
        this.offers = offers;
        this.closing = closing;
    }

    /** Returns this problem in the row at a position. */
    public Problem at(long row) {
        return new Problem(column, row, message, offers, closing);
    }

    /** Adds a cure, which is less likely than those before it. {@link Cure#NONE} adds nothing. */
    public Problem offer(Cure cure, String condition, Object... arguments) {
        Stream<Offer> all =
                Stream.concat(offers.stream(), Stream.of(new Offer(Message.of(condition, arguments), cure)));
        return cure.choices().isEmpty() ? this : new Problem(column, position, message, all.toList(), closing);
    }

    /** Adds a last sentence, for what no known setting can do. */
    public Problem then(String template, Object... arguments) {
        return new Problem(column, position, message, offers, Message.of(" " + template, arguments));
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

    /** Returns the offers, of which those that throw rows away come last. */
    public List<Offer> offers() {
        return offers.stream()
                .sorted(Comparator.comparing(offer -> offer.cure.has(Option.SKIP_INCOMPLETE)))
                .toList();
    }

    /** Returns what follows the offers, with a space in front. */
    public Message closing() {
        return closing;
    }
}
