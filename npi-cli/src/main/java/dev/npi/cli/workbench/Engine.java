package dev.npi.cli.workbench;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.DoubleConsumer;

/** Does what the page asks for, one request at a time. */
public interface Engine {
    /**
     * Writes the reply.
     *
     * @param progress takes the share of a file that has been read so far, if one is read
     * @throws IllegalArgumentException to refuse, with a message for the user
     */
    void reply(Request request, OutputStream out, DoubleConsumer progress) throws IOException;
}
