package dev.npi.io.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns text in any encoding into text in which ASCII is itself. */
public final class TextDecoding {
    private static final int BUFFER = 1 << 16;

    private TextDecoding() {}

    static InputStream of(InputStream in, Signature start, @Nullable Charset given) throws IOException {
        if (start.is(0xEF, 0xBB, 0xBF)) {
            in.skipNBytes(3);
            return in;
        }
        Charset encoding = encoding(start, given);
        if (encoding == null && isBinary(start.bytes())) {
            throw binary();
        }
        return encoding == null ? in : transcode(in, encoding);
    }

    public static Problem binary() {
        return new Problem(
                "this is binary data, not text. Export it as CSV or .xlsx, or name the encoding with {}.",
                Option.ENCODING);
    }

    private static @Nullable Charset encoding(Signature start, @Nullable Charset given) {
        if (start.is(0xFF, 0xFE, 0, 0) || start.is(0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (start.is(0xFF, 0xFE) || start.is(0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        if (given != null) {
            return given;
        }
        // In UTF-16, every ASCII character has a zero byte, always on the same side.
        byte[] head = start.bytes();
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > head.length / 5 && Math.min(zeros[0], zeros[1]) <= head.length / 50) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return null;
    }

    private static boolean isBinary(byte[] head) {
        int controls = 0;
        for (byte b : head) {
            if (b == 0) {
                return true;
            }
            controls += 0 < b && b < '\t' ? 1 : 0;
        }
        return controls > 4 && controls > head.length / 100;
    }

    private static InputStream transcode(InputStream in, Charset encoding) {
        var reader = new InputStreamReader(in, encoding.newDecoder());
        return new ChunkStream() {
            private final char[] chars = new char[BUFFER + 1];

            @Override
            byte @Nullable [] nextChunk() throws IOException {
                try {
                    int count = reader.read(chars, 0, BUFFER);
                    if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
                        count += Math.max(0, reader.read(chars, count, 1));
                    }
                    return count < 0 ? null : new String(chars, 0, count).getBytes(UTF_8);
                } catch (CharacterCodingException e) {
                    throw new Problem(
                            "this is not valid {} text. Name its encoding with {}.", encoding, Option.ENCODING);
                }
            }
        };
    }
}
