package dev.npi.report.internal.picture;

import dev.npi.core.spi.Words;

/**
 * What stands above and below the plots of a picture.
 *
 * @param id the chart's name
 * @param title the text on top, which may be empty
 * @param caption the few words under it, which may be none
 * @param description what the picture shows, for those who cannot see it
 * @param omittedSubsets how many subsets there was no room for
 */
record Heading(String id, String title, String caption, String description, int omittedSubsets) {
    Figure start(double width) {
        var figure = new Figure(width, description);
        figure.paragraph(title, figure.isNarrow() ? Style.TEXT : Style.TITLE);
        figure.paragraph(caption, figure.isNarrow() ? Style.TINY : Style.TEXT);
        return figure;
    }

    /** Says what else there was no room for, if anything, and adds the bottom margin. */
    void finish(Figure figure, String omitted) {
        String subsets = omittedSubsets == 0 ? "" : Words.count(omittedSubsets, "more subset");
        String all = omitted + (omitted.isEmpty() || subsets.isEmpty() ? "" : " and ") + subsets;
        figure.paragraph(all.isEmpty() ? "" : "Not shown: " + all + ".", Style.ASIDE);
        figure.height += Style.MARGIN / 2;
    }
}
