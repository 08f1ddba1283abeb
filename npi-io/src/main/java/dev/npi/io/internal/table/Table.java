package dev.npi.io.internal.table;

import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.source.Archive;
import dev.npi.io.internal.source.Content;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Rows of cells under a heading, from text or from a sheet. */
public interface Table {
    /** Finds the table in some content, or refuses if there is none. */
    static Table of(Content content, Settings settings, HeaderSense sense) throws IOException {
        Optional<Archive> workbook = content.workbook();
        return workbook.isPresent()
                ? SheetTable.choose(new Workbook(workbook.get()), settings, sense)
                : new TextTable(content.text(), settings, sense);
    }

    /** Returns the names of the sheets that show, or none if the content is text. */
    static List<String> sheets(Content content) throws IOException {
        Optional<Archive> workbook = content.workbook();
        return workbook.isEmpty()
                ? List.of()
                : new Workbook(workbook.get())
                        .sheets.stream()
                                .filter(Workbook.Sheet::visible)
                                .map(Workbook.Sheet::name)
                                .toList();
    }

    static Problem empty() {
        return new Problem("the file is empty. It needs a header, such as time,status, and a row for each unit.");
    }

    Heading heading();

    /** Returns the name of the sheet, or nothing for text. */
    Optional<String> sheet();

    /** Returns what parts the cells of text, or nothing for a sheet. */
    Optional<Separator> separator();

    /**
     * Shows the rows of data in the first 2 MB to a visitor until it returns false, and says whether it saw the last row
     * of the table. A bad row ends the visit quietly. Call it before {@link #cursor}.
     */
    boolean visitHead(Predicate<Row> visitor);

    /** Returns the table that other settings would find, of which only the head may be visited. */
    Table again(Settings settings, HeaderSense sense) throws IOException;

    /** Says whether several threads could share the rows. */
    boolean isWorthThreads();

    /** Returns a cursor for one thread. The rows can be gone through once. */
    Cursor cursor() throws IOException;

    /** Gives the cursors no more blocks. */
    void stop();

    /** Returns the number that a user sees beside the row at a position, once all rows before it have been read. */
    long rowNumber(long position);
}
