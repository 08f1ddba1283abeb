package dev.npi.core.spi;

/** What the names in a column or a chart stand for. A mode and a group may have one name, such as 1, and two labels. */
public enum NameKind {
    /** Failure modes. */
    MODE,
    /** Groups of units. */
    GROUP,
    /** The subsets that are analysed apart, as with {@code --by}. */
    SUBSET,
    /** The analysis's own words, which are neither. */
    WORDS
}
