package dev.npi.io;

/** Everything that the head of a source settles about reading its rows. The threads that read them share it. */
record Plan(Settings settings, Heading layout, Columns columns, Numbers numbers, Dates dates) {
    static Plan of(Block head, boolean workbook, Settings settings) {
        Heading layout = DialectSniffer.find(head, workbook, settings)
                .orElseThrow(() -> new Problem(
                        "the file is empty. It needs a header, such as time,status, and a row for each unit."));
        var columns = new Columns(layout, settings);
        return new Plan(
                settings,
                layout,
                columns,
                Numbers.of(layout, columns, head, settings),
                new Dates(layout, columns, head, settings));
    }
}
