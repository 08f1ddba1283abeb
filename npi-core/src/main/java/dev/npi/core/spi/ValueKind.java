package dev.npi.core.spi;

/** What the value of a {@link Parameter} is, so that a host can offer a fitting control and the data's own names. */
public enum ValueKind {
    /** A line of text. It is also the kind of any value that no other describes. */
    TEXT,
    /** No value: the option is given or it is not. */
    FLAG,
    /** A number. */
    NUMBER,
    /** An age or a length of time, in the unit of the data. */
    TIME,
    /** A whole number, 0 or more. */
    COUNT,
    /** A date, written like 2025-12-31. */
    DATE,
    /** One of the parameter's {@link Parameter#choices}. */
    CHOICE,
    /** A failure mode of the data. */
    MODE,
    /** A group of the data. */
    GROUP,
    /** A column of the file. */
    COLUMN,
    /** A value of the file's status or mode column. */
    STATUS,
    /** One of those values that means censored. */
    CENSORED,
    /** A sheet of the workbook. */
    SHEET,
    /** The id of one of the analysis's tables. */
    TABLE,
    /** The id of one of the analysis's charts. */
    CHART,
    /** A text that may have many lines, and that a host may read from a file. */
    DOCUMENT,
    /** The path of a file on the host. */
    FILE
}
