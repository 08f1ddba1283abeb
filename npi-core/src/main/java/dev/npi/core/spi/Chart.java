package dev.npi.core.spi;

import java.util.Optional;

/** What a picture should show, with nothing about how to draw it. Its numbers are worked out only if it is drawn. */
public sealed interface Chart permits SurvivalChart, BandChart, IntervalChart {
    /** Returns the name by which users ask for it: that of the table with the same numbers, if there is one. */
    String id();

    /** Returns what it shows, in plain words. */
    String title();

    /** Returns what the names of its series or bars stand for. If it does not say, a host has to guess. */
    default Optional<NameKind> names() {
        return Optional.empty();
    }

    /** Returns what the names of its own panels stand for, if it has any and says so. */
    default Optional<NameKind> panelNames() {
        return Optional.empty();
    }
}
