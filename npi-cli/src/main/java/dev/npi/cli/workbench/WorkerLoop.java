package dev.npi.cli.workbench;

import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The far side of a {@link WorkerProcess}. Requests come on standard input and replies go to a file. Standard output
 * has only marked lines of news, as Java or a plug-in may write there too.
 */
public final class WorkerLoop {
    static final String READ = "npi-read ";
    static final String DONE = "npi-done ";

    private static final Logger LOG = LoggerFactory.getLogger(WorkerLoop.class);

    private final Engine engine;
    private final Path folder;
    private final PrintStream news;
    private int percent;

    /** Takes the folder that the server passed as the last argument. */
    public WorkerLoop(Engine engine, Path folder, PrintStream news) {
        this.engine = engine;
        this.folder = folder;
        this.news = news;
    }

    /** Returns when the server has gone, even in mid-run. It may have been killed, so this removes its uploads. */
    public void serve(InputStream requests) {
        ExecutorService runner = Executors.newSingleThreadExecutor();
        try (var in = new DataInputStream(requests)) {
            while (true) {
                Request request = Request.readFrom(in);
                runner.execute(() -> run(request));
            }
        } catch (IOException ended) {
            PrivateFolder.remove(folder);
        }
    }

    private void run(Request request) {
        int status = HTTP_INTERNAL_ERROR;
        percent = -1;
        try {
            status = reply(request);
        } catch (IOException e) {
            LOG.warn("The reply could not be written: {}", e.toString());
        } finally {
            news.println("\n" + DONE + status);
        }
    }

    private int reply(Request request) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(PrivateFolder.reply(folder)))) {
            engine.reply(request, out, this::tell);
            return HTTP_OK;
        } catch (IllegalArgumentException e) {
            return fail(Rejection.REFUSED, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            return fail(
                    HTTP_INTERNAL_ERROR,
                    "There is not enough memory. Start the workbench with more, as with JAVA_OPTS=-Xmx8g.");
        } catch (IOException | RuntimeException | Error e) {
            return fail(HTTP_INTERNAL_ERROR, "The run failed: " + e + ".");
        }
    }

    private int fail(int status, String message) throws IOException {
        Files.write(PrivateFolder.reply(folder), message.getBytes(UTF_8));
        return status;
    }

    private synchronized void tell(double share) {
        int now = (int) Math.min(100, 100 * share);
        if (now != percent) {
            percent = now;
            news.println("\n" + READ + now);
        }
    }
}
