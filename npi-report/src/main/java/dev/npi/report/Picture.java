package dev.npi.report;

/** A chart whose numbers have been worked out, ready to be laid out at any width. */
interface Picture {
    Figure layOut(int width);
}
