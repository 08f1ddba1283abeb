package dev.npi.io.internal.table;

/** A buffer of text. All but the head of a source hold whole rows only. */
final class Block {
    byte[] bytes = new byte[0];
    int length;
    /** Whether the text ends here. */
    boolean last;
    /** The place among the blocks of its source, from 0. */
    int index;
}
