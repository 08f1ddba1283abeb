package dev.npi.cli.workbench;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A running workbench, which listens on the loopback address alone. Closing it removes all that was uploaded. */
public final class Workbench implements AutoCloseable {
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Visits visits = new Visits();
    private final Guard guard;
    private final Path folder;
    private final WorkerProcess worker;

    /**
     * How to start a workbench.
     *
     * @param port the port, or 0 for any that is free
     * @param temporary where its private folder goes
     * @param uploadLimit how many bytes of uploads it keeps
     * @param file a file to begin with, which has the id 1
     * @param worker the command of a Java process, which ends with a main class that serves a {@link WorkerLoop}
     * @param greeting what the page is told first
     */
    public record Setup(
            int port, Path temporary, long uploadLimit, Optional<Upload> file, List<String> worker, String greeting) {}

    /** Starts to listen. */
    public Workbench(Setup setup) throws IOException {
        // Otherwise each small reply waits some 40 ms for the one before it to be acknowledged.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            server = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), setup.port), 0);
        } catch (BindException e) {
            throw new IllegalArgumentException(
                    "Port " + setup.port + " is in use or not allowed. Choose another, or leave out --port.", e);
        }
        guard = new Guard(server.getAddress().getPort());
        folder = PrivateFolder.createIn(setup.temporary);
        worker = new WorkerProcess(setup.worker, folder);
        var uploads = new Uploads(folder, setup.uploadLimit);
        setup.file.ifPresent(uploads::offer);
        server.createContext("/", new Routes(guard, uploads, worker, visits, setup.greeting));
        server.setExecutor(threads);
        server.start();
    }

    /** Returns the address of the page, with its key. */
    public String address() {
        return guard.address();
    }

    /** Starts the worker now, so that the first request need not wait for it. */
    public void warmUp() throws IOException {
        worker.start();
    }

    /** Opens the page in the user's browser. */
    public void openBrowser() throws IOException {
        Path signpost = Browser.signpost(address(), folder);
        visits.atFirst(() -> PrivateFolder.remove(signpost));
        Browser.open(signpost);
    }

    /** Returns when the page asks to quit, or no page has been open for so long. */
    public void awaitEnd(Duration silence) throws InterruptedException {
        visits.awaitEnd(silence);
    }

    InetSocketAddress socket() {
        return server.getAddress();
    }

    @Override
    public synchronized void close() {
        if (!threads.isShutdown()) {
            server.stop(0);
            threads.shutdownNow();
            worker.close();
            visits.quit();
            PrivateFolder.remove(folder);
        }
    }
}
