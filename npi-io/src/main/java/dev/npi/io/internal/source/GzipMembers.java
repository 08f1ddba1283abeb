package dev.npi.io.internal.source;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks gzip one member at a time. Left to go on to a later member by itself, {@link GZIPInputStream} takes one whose
 * header is damaged or cut short for the end of the file.
 */
final class GzipMembers extends ChunkStream {
    private static final int BUFFER = 1 << 16;
    private static final int HAS_CHECKSUM = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;

    private final PushbackInputStream packed;
    private final DataInputStream fields;
    private final Inflater inflater = new Inflater(true);
    private final CRC32 checksum = new CRC32();
    private final byte[] input = new byte[BUFFER];
    private final byte[] output = new byte[BUFFER];
    private int inputLength;

    GzipMembers(InputStream stored) throws IOException {
        packed = new PushbackInputStream(new BufferedInputStream(stored), BUFFER);
        fields = new DataInputStream(packed);
        readHeader();
    }

    @Override
    byte @Nullable [] nextChunk() throws IOException {
        if (inflater.finished() && !nextMember()) {
            return null;
        }
        if (inflater.needsInput()) {
            inputLength = packed.read(input);
            if (inputLength < 0) {
                throw new EOFException();
            }
            inflater.setInput(input, 0, inputLength);
        }
        try {
            int length = inflater.inflate(output);
            checksum.update(output, 0, length);
            return length == BUFFER ? output : Arrays.copyOf(output, length);
        } catch (DataFormatException e) {
            throw new ZipException(e.getMessage());
        }
    }

    @Override
    public void close() {
        inflater.end();
    }

    /** Checks the member that has ended, and says whether another follows. Padding after the last does no harm. */
    private boolean nextMember() throws IOException {
        packed.unread(input, inputLength - inflater.getRemaining(), inflater.getRemaining());
        if (Integer.reverseBytes(fields.readInt()) != (int) checksum.getValue()
                || Integer.reverseBytes(fields.readInt()) != (int) inflater.getBytesWritten()) {
            throw new ZipException("wrong checksum");
        }
        int next = packed.read();
        while (next == 0 || next == '\n' || next == '\r') {
            next = packed.read();
        }
        if (next < 0) {
            return false;
        }
        packed.unread(next);
        inflater.reset();
        checksum.reset();
        readHeader();
        return true;
    }

    /** Passes over a header, as RFC 1952 lays it out. */
    private void readHeader() throws IOException {
        if (fields.readUnsignedShort() != 0x1F8B || fields.readByte() != 8) {
            throw new ZipException("not gzip");
        }
        int flags = fields.readUnsignedByte();
        fields.readFully(new byte[6]);
        if ((flags & HAS_EXTRA) != 0) {
            fields.readFully(new byte[Character.reverseBytes(fields.readChar())]);
        }
        for (int texts = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
            texts -= fields.readByte() == 0 ? 1 : 0;
        }
        if ((flags & HAS_CHECKSUM) != 0) {
            fields.readFully(new byte[2]);
        }
    }
}
