package dev.npi.report.internal.writer;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/**
 * Keeps text until it is written: the first in memory, and the rest in a temporary file, which goes when the spool or the
 * process does. With nowhere to write, all stays in memory. Several threads may use it.
 */
final class Spool {
    /** Some text that was kept. */
    interface Kept {
        byte[] read() throws IOException;
    }

    private long room;
    private long end;
    private @Nullable FileChannel file;

    /** Takes the number of bytes to hold in memory. */
    Spool(long room) {
        this.room = room;
    }

    synchronized Kept keep(byte[] text) {
        if (text.length <= room) {
            room -= text.length;
            return () -> text;
        }
        try {
            return append(text);
        } catch (IOException e) {
            room = Long.MAX_VALUE;
            return () -> text;
        }
    }

    private Kept append(byte[] text) throws IOException {
        if (file == null) {
            file = FileChannel.open(Files.createTempFile("npi", null), READ, WRITE, DELETE_ON_CLOSE);
        }
        FileChannel channel = file;
        long start = end;
        int length = text.length;
        for (ByteBuffer rest = ByteBuffer.wrap(text); rest.hasRemaining(); ) {
            end += channel.write(rest, end);
        }
        return () -> {
            ByteBuffer bytes = ByteBuffer.allocate(length);
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, start + bytes.position()) < 0) {
                    throw new EOFException("a temporary file was cut short");
                }
            }
            return bytes.array();
        };
    }
}
