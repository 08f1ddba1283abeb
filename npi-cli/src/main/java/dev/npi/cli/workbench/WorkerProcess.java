package dev.npi.cli.workbench;

import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.EvictingQueue;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The process that reads and analyses. It stays warm between requests and keeps what it has read. Java cannot stop a
 * thread, so only a process of its own lets any run be cancelled, and lets the server outlive any crash.
 */
final class WorkerProcess implements AutoCloseable {
    private static final int REMEMBERED_CANCELS = 100;

    private final List<String> command;
    private final Path folder;
    private final Object turn = new Object();
    private final Queue<String> cancelled = EvictingQueue.create(REMEMBERED_CANCELS);
    private @Nullable Process process;
    private @Nullable String running;
    private boolean closed;
    private volatile int percent;

    /** The status and the body of a reply. Whoever gets it must remove the file. */
    record Reply(int status, Path body) {}

    WorkerProcess(List<String> command, Path folder) {
        this.command = new ArrayList<>(command);
        // A killed process leaves its temporary files, which may hold the user's data.
        this.command.add(command.size() - 1, "-Djava.io.tmpdir=" + folder);
        this.command.add(folder.toString());
        this.folder = folder;
    }

    /** Starts the process, unless it is there. */
    synchronized Process start() throws IOException {
        if (closed) {
            throw new IOException("the workbench has stopped");
        }
        if (process == null || !process.isAlive()) {
            process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        }
        return process;
    }

    /** Waits for its turn and for the reply. The page names each run, so that it cancels none but its own. */
    Reply ask(String run, Request request) throws IOException {
        synchronized (turn) {
            Process worker = begin(run);
            OptionalInt status = exchange(worker, request);
            end(run, status.isPresent());
            Path body = Files.createTempFile(folder, "reply", "");
            Files.move(PrivateFolder.reply(folder), body, StandardCopyOption.REPLACE_EXISTING);
            return new Reply(status.orElseThrow(), body);
        }
    }

    /** Returns how much of its file a run has read, from 0 to 100, or -1 if it has not begun to read one. */
    synchronized int percent(String run) {
        return run.equals(running) ? percent : -1;
    }

    synchronized void cancel(String run) {
        cancelled.add(run);
        if (run.equals(running)) {
            kill();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        kill();
    }

    private synchronized Process begin(String run) throws IOException {
        checkNotCancelled(run);
        Process worker = start();
        running = run;
        percent = -1;
        return worker;
    }

    /** Returns the status, unless the process ended first. */
    private OptionalInt exchange(Process worker, Request request) {
        try {
            request.writeTo(new DataOutputStream(worker.getOutputStream()));
            BufferedReader news = worker.inputReader(UTF_8);
            for (String line = news.readLine(); line != null; line = news.readLine()) {
                if (line.startsWith(WorkerLoop.READ)) {
                    percent = Integer.parseInt(line.substring(WorkerLoop.READ.length()));
                } else if (line.startsWith(WorkerLoop.DONE)) {
                    return OptionalInt.of(Integer.parseInt(line.substring(WorkerLoop.DONE.length())));
                }
            }
            return OptionalInt.empty();
        } catch (IOException ended) {
            return OptionalInt.empty();
        }
    }

    private synchronized void end(String run, boolean replied) throws IOException {
        running = null;
        if (!replied) {
            kill();
            start();
            checkNotCancelled(run);
            throw new Rejection(HTTP_INTERNAL_ERROR, "The run crashed. Your data and settings are kept.");
        }
    }

    private void checkNotCancelled(String run) {
        if (cancelled.contains(run)) {
            throw new Rejection(Rejection.CANCELLED, "The run was cancelled.");
        }
    }

    private void kill() {
        if (process != null) {
            process.destroyForcibly();
            // onExit() needs a free thread of the common pool, and waitFor() gives up when the server stops.
            while (process.isAlive()) {
                Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(1));
            }
            process = null;
        }
    }
}
