package dev.npi.core.spi;

/** What a picture should show, with nothing about how to draw it. Its numbers are worked out only if it is drawn. */
public sealed interface Chart permits SurvivalChart, BandChart, IntervalChart {
    /** Returns the name by which users ask for it: that of the table with the same numbers, if there is one. */
    String id();

    /** Returns what it shows, in plain words. */
    String title();
}
