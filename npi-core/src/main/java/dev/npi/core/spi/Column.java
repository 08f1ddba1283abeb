package dev.npi.core.spi;

/** A named, typed column of a {@link Table}. */
public record Column(String name, Type type) {
    /** What a column holds. Any cell may also be null. */
    public enum Type {
        /** A {@code String}. */
        TEXT,
        /** A {@code Boolean}. */
        BOOLEAN,
        /** A {@code Long}. */
        COUNT,
        /** A {@code Double} on the data's time scale, which may be infinite. */
        TIME,
        /** A {@code Double} from 0 to 1. */
        PROBABILITY,
        /** Any other {@code Double}. People are shown it rounded. */
        NUMBER
    }

    /** Requires a name of lower-case letters, digits and underscores. */
    public Column {
        Identifiers.check(name);
    }

    /** Returns a column of names or words. */
    public static Column text(String name) {
        return new Column(name, Type.TEXT);
    }

    /** Returns a column of true and false. */
    public static Column flag(String name) {
        return new Column(name, Type.BOOLEAN);
    }

    /** Returns a column of whole numbers. */
    public static Column count(String name) {
        return new Column(name, Type.COUNT);
    }

    /** Returns a column of times. */
    public static Column time(String name) {
        return new Column(name, Type.TIME);
    }

    /** Returns a column of probabilities. */
    public static Column probability(String name) {
        return new Column(name, Type.PROBABILITY);
    }

    /** Returns a column of other numbers. */
    public static Column number(String name) {
        return new Column(name, Type.NUMBER);
    }
}
