package dev.npi.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.ValueKind;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Gives each {@link Parameter#document} a second option, which names a file that holds its text. */
final class TextFiles {
    private static final int MOST_MEGABYTES = 4;

    private TextFiles() {}

    /** Returns the analysis's own options, each document followed by the option for its file. */
    static List<Parameter<?>> offeredBy(Analysis analysis) {
        return Parameter.inForce(analysis.parameters()).stream()
                .<Parameter<?>>flatMap(
                        own -> own.kind() == ValueKind.DOCUMENT ? Stream.of(own, fileOf(own)) : Stream.of(own))
                .toList();
    }

    static Parameter<Path> fileOf(Parameter<?> document) {
        return Parameter.single(
                        document.name() + "-file", "FILE", "Read --" + document.name() + " from this file.", Path::of)
                .withKind(ValueKind.FILE);
    }

    static String read(Path file) {
        checkArgument(Files.exists(file), "%s: there is no such file.", file);
        checkArgument(!Files.isDirectory(file), "%s: this is a folder. Name a file.", file);
        try (InputStream in = Files.newInputStream(file)) {
            return decode(file.toString(), in);
        } catch (IOException e) {
            throw new IllegalArgumentException(file + ": it cannot be read. Check its permissions.", e);
        }
    }

    /** Reads UTF-8, or UTF-16 that starts with its mark, as Windows saves "Unicode" text. */
    static String decode(String name, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes((MOST_MEGABYTES << 20) + 1);
        checkArgument(bytes.length <= MOST_MEGABYTES << 20, "%s: it is over the limit of %s MB.", name, MOST_MEGABYTES);
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        try {
            String text = (mark == 0xFEFF || mark == 0xFFFE ? UTF_16 : UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw new IllegalArgumentException(name + ": this is not text in UTF-8. Save it in that encoding.", e);
        }
    }
}
