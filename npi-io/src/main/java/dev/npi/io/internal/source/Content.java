package dev.npi.io.internal.source;

import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a source holds once it is unpacked: text, or the parts of a workbook. Its bytes tell which, and not its name. */
public final class Content implements Closeable {
    private static final int PEEK = 4096;

    private final Deque<Closeable> opened = new ArrayDeque<>();
    private InputStream text = InputStream.nullInputStream();
    private @Nullable Archive workbook;

    /** Unpacks the stored bytes, which it leaves open. Call it once. */
    public void open(InputStream stored, Settings settings) throws IOException {
        open(stored, settings, false);
    }

    /** Returns the parts of the workbook, if it is one. */
    public Optional<Archive> workbook() {
        return Optional.ofNullable(workbook);
    }

    /** Returns UTF-8, or text in an unknown code page in which ASCII is itself, so that it splits without decoding. */
    public InputStream text() {
        return text;
    }

    @Override
    public void close() throws IOException {
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
    }

    private void open(InputStream stored, Settings settings, boolean inArchive) throws IOException {
        var in = new PushbackInputStream(stored, PEEK);
        Signature start = peek(in);
        if (start.is(0x1F, 0x8B)) {
            in = new PushbackInputStream(closedLater(new GzipMembers(in)), PEEK);
            start = peek(in);
        }
        if (start.is('P', 'K', 3, 4)) {
            Archive archive = closedLater(Archive.of(in));
            if (archive.has("[Content_Types].xml")) {
                archive.checkSize();
                workbook = archive;
            } else if (inArchive) {
                throw new Problem("this is a zip archive within another. Unpack it.");
            } else {
                open(closedLater(archive.openOnlyFile()), settings, true);
            }
            return;
        }
        start.refuseOtherFormats();
        if (settings.has(Option.SHEET)) {
            throw new Problem("this is not a workbook. Leave out {}.", Option.SHEET);
        }
        text = TextDecoding.of(
                in, start, settings.value(Option.ENCODING).map(Charset::forName).orElse(null));
    }

    private <T extends Closeable> T closedLater(T resource) {
        opened.push(resource);
        return resource;
    }

    private static Signature peek(PushbackInputStream in) throws IOException {
        byte[] head = in.readNBytes(PEEK);
        in.unread(head);
        return new Signature(head);
    }
}
