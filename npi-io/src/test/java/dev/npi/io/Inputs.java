package dev.npi.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.npi.core.spi.Words;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.GZIPOutputStream;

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

    static byte[] gzip(byte[] bytes) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
