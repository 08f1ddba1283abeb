package dev.npi.io.internal.table;

import dev.npi.io.internal.Limits;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Cuts text into blocks of whole rows, which threads can then read apart. */
final class BlockCutter {
    static final int HEAD_BYTES = 2 * Limits.CELL_BYTES;

    private static final int SMALL_BLOCKS = 12;
    private static final int SMALL_BLOCK_BYTES = 1 << 13;

    private final InputStream text;
    private final int blockBytes;
    /** Text that has been read and not handed out. */
    private final Block pending = new Block();

    private int handedOut;
    private boolean stopped;

    BlockCutter(InputStream text, Settings settings) {
        this.text = text;
        blockBytes = settings.value(Option.BLOCK_BYTES).map(Integer::parseInt).orElse(1 << 20);
    }

    /** Returns the start of the text, from which its dialect can be told. Call it first, and once. */
    Block head() throws IOException {
        pending.bytes = text.readNBytes(HEAD_BYTES);
        pending.length = pending.bytes.length;
        pending.last = pending.length < HEAD_BYTES;
        return pending;
    }

    /** Leaves out the first bytes of the head. */
    void skip(int bytes) {
        pending.length -= bytes;
        System.arraycopy(pending.bytes, bytes, pending.bytes, 0, pending.length);
    }

    /** Says whether all that is left fits one block. */
    boolean isShort() {
        return pending.last && pending.length <= blockBytes;
    }

    /** Makes {@link #next} return false from now on. */
    synchronized void stop() {
        stopped = true;
    }

    /** Fills a block with the next rows, and says whether there were any. */
    synchronized boolean next(Block block, Separator separator) throws IOException {
        if (stopped || (pending.last && pending.length == 0)) {
            return false;
        }
        block.length = 0;
        block.index = handedOut++;
        for (int size = isShort() ? pending.length + 1 : sizeOf(block.index); ; size *= 2) {
            fill(block, size);
            int end = block.last ? block.length : endOfWholeRows(block, separator);
            if (end > 0 || block.last) {
                putBack(block, end);
                return true;
            }
            if (size >= Limits.ROW_BYTES) {
                throw Limits.longRow();
            }
        }
    }

    /**
     * The first blocks are small. The compiler then sees blocks end before it compiles the reading of rows, and need not
     * do that again.
     */
    private int sizeOf(int index) {
        return index < SMALL_BLOCKS ? Math.min(blockBytes, SMALL_BLOCK_BYTES) : blockBytes;
    }

    private void fill(Block block, int size) throws IOException {
        if (block.bytes.length < size) {
            block.bytes = Arrays.copyOf(block.bytes, size);
        }
        int taken = Math.min(pending.length, size - block.length);
        System.arraycopy(pending.bytes, 0, block.bytes, block.length, taken);
        skip(taken);
        block.length += taken;
        if (!pending.last) {
            block.length += text.readNBytes(block.bytes, block.length, size - block.length);
            pending.last = block.length < size;
        }
        block.last = pending.last && pending.length == 0;
    }

    private void putBack(Block block, int end) {
        int rest = block.length - end;
        if (pending.bytes.length < pending.length + rest) {
            pending.bytes = Arrays.copyOf(pending.bytes, pending.length + rest);
        }
        System.arraycopy(pending.bytes, 0, pending.bytes, rest, pending.length);
        System.arraycopy(block.bytes, end, pending.bytes, 0, rest);
        pending.length += rest;
        block.length = end;
    }

    /** Without a quote in the block, any line end ends a row. With one, only reading the cells can tell. */
    private int endOfWholeRows(Block block, Separator separator) {
        if (!hasQuote(block)) {
            for (int end = block.length; end > 0; end--) {
                if (block.bytes[end - 1] == '\n') {
                    return end;
                }
            }
        }
        var cells = new TextRows(separator);
        cells.start(block.bytes, block.length, false);
        int end = 0;
        try {
            while (cells.nextRow()) {
                end = cells.position();
            }
            return end;
        } catch (Problem e) {
            // Whoever reads this block meets the same problem, and can say in which row.
            stopped = true;
            return block.length;
        }
    }

    /** Looks at eight bytes a step, as the other threads wait meanwhile. */
    private static boolean hasQuote(Block block) {
        long ones = 0x0101010101010101L;
        ByteBuffer bytes = ByteBuffer.wrap(block.bytes, 0, block.length);
        long zeroBytes = 0;
        while (bytes.remaining() >= Long.BYTES) {
            long quotesZeroed = bytes.getLong() ^ ('"' * ones);
            zeroBytes |= (quotesZeroed - ones) & ~quotesZeroed;
        }
        while (bytes.hasRemaining()) {
            zeroBytes |= bytes.get() == '"' ? -1 : 0;
        }
        return (zeroBytes & (ones << 7)) != 0;
    }
}
