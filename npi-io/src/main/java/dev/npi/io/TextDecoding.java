package dev.npi.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The first step: from stored bytes to text in which ASCII is itself, so that it can be split without decoding.
 *
 * @param stream UTF-8, or an unknown code page that {@link Labels#decode} deals with
 * @param sheet the name of the sheet, if the text comes from a workbook
 */
record TextDecoding(InputStream stream, @Nullable String sheet) implements Closeable {
    private static final int PEEK = 4096;
    private static final int BUFFER = 1 << 16;

    static TextDecoding open(InputStream stored, Settings settings) throws IOException {
        var in = new PushbackInputStream(stored, PEEK);
        byte[] head = peek(in);
        if (startsWith(head, 0x1F, 0x8B)) {
            in = new PushbackInputStream(new GZIPInputStream(in, BUFFER), PEEK);
            head = peek(in);
        }
        if (startsWith(head, 'P', 'K', 3, 4)) {
            return Workbook.open(in, settings);
        }
        if (startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new Problem("this is an old .xls or a password-protected workbook. Save it as plain .xlsx or CSV.");
        }
        if (settings.sheet != null) {
            throw new Problem("this is not a workbook. Leave out --sheet.");
        }
        if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
            in.skipNBytes(3);
            return new TextDecoding(in, null);
        }
        Charset encoding = encoding(head, settings.encoding);
        if (encoding == null && isBinary(head)) {
            throw binary();
        }
        return new TextDecoding(encoding == null ? in : transcode(in, encoding), null);
    }

    static Problem binary() {
        return new Problem(
                "this is binary data, not text. Give CSV, TSV or .xlsx, or name the encoding with --encoding.");
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }

    private static byte[] peek(PushbackInputStream in) throws IOException {
        byte[] head = in.readNBytes(PEEK);
        in.unread(head);
        return head;
    }

    private static boolean startsWith(byte[] head, int... signature) {
        return head.length >= signature.length
                && IntStream.range(0, signature.length).allMatch(i -> head[i] == (byte) signature[i]);
    }

    private static @Nullable Charset encoding(byte[] head, @Nullable Charset given) {
        if (startsWith(head, 0xFF, 0xFE, 0, 0) || startsWith(head, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(head, 0xFF, 0xFE) || startsWith(head, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        if (given != null) {
            return given;
        }
        // In UTF-16, every ASCII character has a zero byte, always on the same side.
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
                    throw new Problem("this is not valid " + encoding + " text. Name its encoding with --encoding.");
                }
            }

            @Override
            public void close() throws IOException {
                reader.close();
            }
        };
    }
}
