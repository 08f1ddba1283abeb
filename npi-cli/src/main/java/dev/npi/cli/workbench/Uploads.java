package dev.npi.cli.workbench;

import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;

import com.google.common.base.Ascii;
import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** The files that the page has sent, in a private folder. Together they keep within a limit, and the oldest give way. */
final class Uploads {
    static final String GONE = "The workbench no longer has this file. Choose it again.";

    private static final int LONGEST_NAME = 255;

    private final Path folder;
    private final long limit;
    private final Map<String, Upload> byId = new HashMap<>();
    private final Deque<Stored> oldestFirst = new ArrayDeque<>();
    private long used;
    private int count;

    private record Stored(String id, Path path, long bytes) {}

    Uploads(Path folder, long limit) {
        this.folder = folder;
        this.limit = limit;
    }

    /** Offers a file that the user named when starting the workbench. It stays where it is. */
    synchronized String offer(Upload upload) {
        String id = String.valueOf(++count);
        byId.put(id, upload);
        return id;
    }

    /** Stores a file of a stated size, and returns its id. */
    String add(String name, long bytes, InputStream content) throws IOException {
        if (bytes > limit) {
            throw new Rejection(
                    HTTP_ENTITY_TOO_LARGE,
                    "The file is over the limit of " + limit / 1_000_000
                            + " MB. Zip it, or start with \"npi open FILE\", which has no limit.");
        }
        Path path = Files.createTempFile(folder, "upload", "");
        try (OutputStream out = Files.newOutputStream(path, StandardOpenOption.WRITE)) {
            if (ByteStreams.limit(content, bytes).transferTo(out) < bytes) {
                throw new IOException("only part of the file arrived");
            }
        } catch (IOException e) {
            Files.deleteIfExists(path);
            throw e;
        }
        return keep(new Upload(label(name), path), bytes);
    }

    synchronized Upload get(String id) {
        Upload upload = byId.get(id);
        if (upload == null) {
            throw new Rejection(HTTP_NOT_FOUND, GONE);
        }
        return upload;
    }

    synchronized Map<String, Upload> all() {
        return Map.copyOf(byId);
    }

    private synchronized String keep(Upload upload, long bytes) throws IOException {
        while (used + bytes > limit) {
            Stored oldest = oldestFirst.remove();
            byId.remove(oldest.id);
            used -= oldest.bytes;
            Files.deleteIfExists(oldest.path);
        }
        String id = offer(upload);
        oldestFirst.add(new Stored(id, upload.path(), bytes));
        used += bytes;
        return id;
    }

    /** A copied command will have this name in it, and must not take it for a path elsewhere. */
    private static String label(String name) {
        String last = name.replaceFirst("(?s).*[/\\\\]", "").replaceAll("\\p{Cc}", " ");
        return last.isBlank() ? "data" : Ascii.truncate(last, LONGEST_NAME, "");
    }
}
