package dev.npi.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.primitives.ImmutableIntArray;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.source.Archive;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;

/**
 * The texts that a workbook's cells refer to by number. A column of remarks may bring millions that nobody needs, so
 * only the first are held, and the rest are looked up in a temporary file.
 */
final class SharedStrings {
    private static final int HELD_BYTES = 4 << 20;
    /** What a string costs besides its characters. */
    private static final int OVERHEAD = 48;

    private final List<String> held = new ArrayList<>();
    private ByteBuffer rest = ByteBuffer.allocate(0);
    /** Where each of the rest starts, and then where the last one ends. */
    private ImmutableIntArray starts = ImmutableIntArray.of(0);

    /** Takes in the part that lists them. */
    void read(Xml xml) throws IOException {
        for (int size = 0; xml.nextWithin(0, "si"); ) {
            if (size > HELD_BYTES) {
                storeRest(xml);
                return;
            }
            String text = xml.richText();
            held.add(text);
            size += OVERHEAD + 2 * text.length();
        }
    }

    String get(int index) {
        int stored = index - held.size();
        if (stored < 0) {
            return held.get(index);
        }
        if (stored >= starts.length() - 1) {
            throw Xml.damaged("a cell's text is missing");
        }
        byte[] text = new byte[starts.get(stored + 1) - starts.get(stored)];
        rest.get(starts.get(stored), text);
        return new String(text, UTF_8);
    }

    /** The mapping outlives the file's name, so nothing is left to clear up. */
    private void storeRest(Xml xml) throws IOException {
        try (var file = FileChannel.open(Archive.newTemporaryFile(), READ, WRITE, DELETE_ON_CLOSE)) {
            var out = new BufferedOutputStream(Channels.newOutputStream(file));
            ImmutableIntArray.Builder places = ImmutableIntArray.builder().add(0);
            int end = 0;
            do {
                byte[] text = xml.richText().getBytes(UTF_8);
                end += text.length;
                if (end < 0) {
                    throw new Problem("the workbook has more than 2 GB of text, the limit. Give the table as CSV.");
                }
                out.write(text);
                places.add(end);
            } while (xml.nextWithin(0, "si"));
            out.flush();
            starts = places.build();
            rest = file.map(FileChannel.MapMode.READ_ONLY, 0, end);
        }
    }
}
