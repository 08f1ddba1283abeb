package dev.npi.cli.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.DoubleConsumer;

/** A worker that does as the field {@code do} says. */
final class ScriptedWorker {
    static final List<String> COMMAND = List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider",
            "-Dslf4j.internal.verbosity=ERROR",
            "-cp",
            System.getProperty("java.class.path"),
            ScriptedWorker.class.getName());

    private ScriptedWorker() {}

    public static void main(String[] args) {
        new WorkerLoop(ScriptedWorker::reply, Path.of(args[0]), System.out).serve(System.in);
        System.exit(0);
    }

    private static void reply(Request request, OutputStream out, DoubleConsumer progress) throws IOException {
        System.out.print("chatter with no end of line");
        switch (request.field("do")) {
            case "refuse" -> throw new IllegalArgumentException("No.");
            case "throw" -> throw new IllegalStateException("a bug");
            case "crash" -> Runtime.getRuntime().halt(3);
            case "hang" -> {
                progress.accept(0.42);
                new Semaphore(0).acquireUninterruptibly();
            }
            default -> {
                Upload file = request.upload(request.field("file"));
                out.write((file.name() + Files.readString(file.path()) + request.options()).getBytes(UTF_8));
            }
        }
    }
}
