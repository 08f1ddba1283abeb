package dev.npi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Pattern;

/** The standard streams, and whether a person is watching them. */
record Console(InputStream in, OutputStream out, OutputStream err, boolean outIsTerminal, boolean errIsTerminal) {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\n]]");

    /** Spells out the characters that could steer a terminal, all but the line end. */
    static String printable(String text) {
        return CONTROLS.matcher(text)
                .replaceAll(control ->
                        "\\\\u" + HexFormat.of().toHexDigits(control.group().charAt(0)));
    }

    /**
     * Says whether a write failed because its reader has gone. Java tells that only by the system's message, which is
     * in the user's language, so this breaks a pipe of its own to learn the message.
     */
    static boolean isBrokenPipe(IOException failure) {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException broken) {
            return Objects.equals(broken.getMessage(), failure.getMessage());
        }
    }

    void print(String text) throws IOException {
        out.write(text.getBytes(UTF_8));
        out.flush();
    }

    /** Writes a line to standard error. It may quote the user's data. */
    void tell(String line) {
        errRaw(printable(line) + "\n");
    }

    void errRaw(String text) {
        var stream = new PrintStream(err, true, UTF_8);
        stream.print(text);
        stream.flush();
    }
}
