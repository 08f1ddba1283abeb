package dev.npi.io.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.io.ByteStreams;
import com.google.common.math.LongMath;
import dev.npi.io.internal.Limits;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Problem;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip file: a workbook, or one packed table. It is read from its end, so the bytes go through a temporary file. */
public final class Archive implements Closeable {
    /** A cell of 1 MB may take several times that in XML. */
    private static final int XML_RUN_BYTES = 6 * Limits.CELL_BYTES;

    private static final int BUFFER = 1 << 16;

    private final Path copy;
    private final ZipFile zip;
    /** Programs differ in the case and the slashes of a workbook's parts. */
    private final Map<String, ZipEntry> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private Archive(Path copy) throws IOException {
        this.copy = copy;
        // Names that are not marked as UTF-8 may be in any code page.
        zip = new ZipFile(copy.toFile(), ISO_8859_1);
        zip.stream()
                .filter(entry -> !entry.isDirectory())
                .forEach(entry -> files.put(entry.getName().replace('\\', '/'), entry));
    }

    static Archive of(InputStream in) throws IOException {
        Path copy = newTemporaryFile();
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                checkUnpacked(ByteStreams.limit(in, Limits.ARCHIVE_BYTES + 1).transferTo(out));
            }
            return new Archive(copy);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(copy);
            if (e instanceof IllegalArgumentException) {
                throw new ZipException(e.getMessage());
            }
            throw e;
        }
    }

    /** Makes an empty file that only this user can read. */
    public static Path newTemporaryFile() {
        String folder = System.getProperty("java.io.tmpdir");
        try {
            return Files.createTempFile(Path.of(folder), "npi", ".zip");
        } catch (IOException e) {
            throw new Problem(
                    "it must be copied to the temporary folder {}, which {}. Name another with -Djava.io.tmpdir=FOLDER, which the command takes in JAVA_OPTS.",
                    folder,
                    e instanceof NoSuchFileException ? "does not exist" : "cannot be written to");
        }
    }

    public boolean has(String name) {
        return files.containsKey(name);
    }

    /** Opens a file within. Its checksum is tested when it has been read to its end. */
    public InputStream open(String name) throws IOException {
        ZipEntry entry = files.get(name);
        if (entry == null) {
            throw new ZipException("the part " + Message.quote(name) + " is missing");
        }
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                int count = super.read(target, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("wrong checksum");
                }
                return count;
            }
        };
    }

    /** Says whether a file within holds an ASCII word, which is far quicker to learn than by parsing it. */
    public boolean mentions(String name, String word) throws IOException {
        try (InputStream in = open(name)) {
            String overlap = "";
            for (byte[] chunk = in.readNBytes(BUFFER); chunk.length > 0; chunk = in.readNBytes(BUFFER)) {
                String text = overlap + new String(chunk, ISO_8859_1);
                if (text.contains(word)) {
                    return true;
                }
                overlap = text.substring(Math.max(0, text.length() - word.length()));
            }
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        try {
            zip.close();
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    /** Opens the one file that is not a system's own, such as macOS adds. */
    InputStream openOnlyFile() throws IOException {
        if (has("mimetype") && has("content.xml")) {
            throw new Problem("this is an OpenDocument file. Save it as .xlsx, or export it as CSV.");
        }
        List<String> names = files.keySet().stream()
                .filter(name -> !name.matches("(.*/)?(__MACOSX/.*|\\.[^/]*|Thumbs\\.db)"))
                .toList();
        if (names.size() != 1) {
            throw new Problem(
                    "this zip archive holds {}, not one table. Unpack it, and name the files to read.",
                    names.isEmpty() ? "nothing" : Message.quoteAll(names));
        }
        return open(names.get(0));
    }

    /** Unpacks everything once before any parser sees it, as the sizes that a zip file states may be false. */
    void checkSize() throws IOException {
        long stated = 0;
        for (ZipEntry entry : files.values()) {
            stated = checkUnpacked(LongMath.saturatedAdd(stated, Math.max(0, entry.getSize())));
        }
        long unpacked = 0;
        for (String name : files.keySet()) {
            try (InputStream part = open(name)) {
                unpacked = measure(part, name.endsWith(".xml"), unpacked);
            }
        }
    }

    private static long measure(InputStream part, boolean xml, long before) throws IOException {
        byte[] buffer = new byte[BUFFER];
        long total = before;
        long sinceTag = 0;
        for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
            total = checkUnpacked(total + count);
            int last = count - 1;
            while (xml && last >= 0 && buffer[last] != '<') {
                last--;
            }
            sinceTag = last >= 0 ? count - last : sinceTag + count;
            if (sinceTag > XML_RUN_BYTES) {
                throw Limits.longCell();
            }
        }
        return total;
    }

    private static long checkUnpacked(long bytes) {
        if (bytes > Limits.ARCHIVE_BYTES) {
            throw new Problem(
                    "this workbook or zip archive unpacks to more than 2 GB, the limit. Give the table as CSV.");
        }
        return bytes;
    }
}
