package dev.npi.report.internal.picture;

/** A chart whose numbers have been worked out, ready to be laid out at any width. */
public interface Picture {
    Figure layOut(int width);
}
