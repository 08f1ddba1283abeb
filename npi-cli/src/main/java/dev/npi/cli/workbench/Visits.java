package dev.npi.cli.workbench;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** What the page has shown of itself: whether it has come, whether it is still there, and whether it asked to quit. */
final class Visits {
    private final CompletableFuture<Boolean> first = new CompletableFuture<>();
    private final CountDownLatch quit = new CountDownLatch(1);
    private volatile long last = System.nanoTime();

    void count() {
        last = System.nanoTime();
        first.complete(true);
    }

    void quit() {
        first.complete(false);
        quit.countDown();
    }

    /** Does something at the first visit, or at the end if there is none. */
    @SuppressWarnings("FutureReturnValueIgnored") // The action reports its own failure.
    void atFirst(Runnable action) {
        first.thenRun(action);
    }

    /** Returns when the page asks to quit, or has been silent for so long. */
    void awaitEnd(Duration silence) throws InterruptedException {
        long left = silence.toNanos();
        while (left > 0 && !quit.await(left, TimeUnit.NANOSECONDS)) {
            left = silence.toNanos() - (System.nanoTime() - last);
        }
    }
}
