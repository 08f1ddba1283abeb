package dev.npi.io.internal.table;

import java.io.IOException;

/** One thread's way through the rows of data. Threads take blocks of rows in turn, and each row goes to one of them. */
public interface Cursor extends AutoCloseable {
    /** Takes the next block that no thread has had, and says whether there was one. */
    boolean nextBlock() throws IOException;

    /** Moves to the next row of the block, and says whether there was one. */
    boolean nextRow();

    /** Returns the row, which is the same object after each move. */
    Row row();

    /** Returns a number that orders the rows: that of the current one, or of the one that could not be read. */
    long position();

    /** Lets the other threads finish their blocks, and gives them no more. */
    @Override
    void close();
}
