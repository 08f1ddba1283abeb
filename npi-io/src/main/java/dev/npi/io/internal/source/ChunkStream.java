package dev.npi.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A stream of bytes that are made a chunk at a time. */
abstract class ChunkStream extends InputStream {
    private byte @Nullable [] chunk = new byte[0];
    private int position;

    /** Returns the next chunk, or null at the end. */
    abstract byte @Nullable [] nextChunk() throws IOException;

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        while (chunk != null && position == chunk.length) {
            chunk = nextChunk();
            position = 0;
        }
        if (chunk == null) {
            return -1;
        }
        int count = Math.min(length, chunk.length - position);
        System.arraycopy(chunk, position, target, offset, count);
        position += count;
        return count;
    }
}
