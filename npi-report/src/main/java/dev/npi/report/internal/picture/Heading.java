package dev.npi.report.internal.picture;

/**
 * What stands above and below the plots of a picture.
 *
 * @param id the chart's name
 * @param title the text on top, which may be empty
 * @param description what the picture shows, for those who cannot see it
 * @param omittedSubsets the subsets that there was no room for, such as "3 more subsets", or ""
 */
record Heading(String id, String title, String description, String omittedSubsets) {
    Figure start(double width) {
        var figure = new Figure(width, description);
        figure.paragraph(title, Style.TITLE);
        return figure;
    }

    /** Says what else there was no room for, if anything, and adds the bottom margin. */
    void finish(Figure figure, String omitted) {
        String all = omitted + (omitted.isEmpty() || omittedSubsets.isEmpty() ? "" : " and ") + omittedSubsets;
        figure.paragraph(all.isEmpty() ? "" : "Not shown: " + all + ".", Style.ASIDE);
        figure.height += Style.MARGIN / 2;
    }
}
