package dev.npi.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.npi.core.spi.Words;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Short ways to write a file and to see what was read. In a text, " / " is a line end. */
final class Inputs {
    static final LifetimeReader READER = LifetimeReader.create();

    private Inputs() {}

    static LifetimeData read(LifetimeReader reader, byte[] bytes) {
        return reader.read(List.of(Source.of("f", new ByteArrayInputStream(bytes))));
    }

    static LifetimeData read(LifetimeReader reader, String text) {
        return read(reader, text.replace(" / ", "\n").getBytes(UTF_8));
    }

    static Inspection inspect(LifetimeReader reader, String text) {
        return reader.inspect(Source.of(
                "f", new ByteArrayInputStream(text.replace(" / ", "\n").getBytes(UTF_8))));
    }

    /** Returns, say, "1:seal 2+ 3:seal*4". */
    static String show(LifetimeData data) {
        return data.lifetimes()
                .observations()
                .map(units -> Words.number(units.time())
                        + units.mode()
                                .map(mode -> mode.equals("unspecified") ? "" : ":" + mode)
                                .orElse("+")
                        + (units.count() > 1 ? "*" + units.count() : ""))
                .collect(joining(" "));
    }

    static byte[] zip(Map<String, String> files) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(packed)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue().getBytes(UTF_8));
            }
        }
        return packed.toByteArray();
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
