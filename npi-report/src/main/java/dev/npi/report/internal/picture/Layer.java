package dev.npi.report.internal.picture;

/** What can be drawn of a curve. */
public enum Layer {
    BOUNDS,
    /** The paler band, whatever it stands for. */
    CONFIDENCE,
    ESTIMATE,
    MARKS
}
