package dev.npi.cli;

import dev.npi.core.spi.Analysis;
import dev.npi.io.LifetimeData;
import java.lang.ref.Reference;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;

/** Says what took the memory of a run that had too little, and how that run could do with less. */
final class MemoryShortage extends OutOfMemoryError {
    private static final long serialVersionUID = 1L;
    private static final int MEGABYTE = 1 << 20;
    private static final int PATIENCE_SECONDS = 30;

    private MemoryShortage(String whatTookIt, OutOfMemoryError cause) {
        super(whatTookIt);
        initCause(cause);
    }

    /** Returns the message for any such error, whether or not it is known what took the memory. */
    static String explain(OutOfMemoryError error) {
        return "out of memory. Java may use " + Runtime.getRuntime().maxMemory() / MEGABYTE
                + " MB; give it more, as with JAVA_OPTS=-Xmx8g."
                + (error instanceof MemoryShortage ? " " + error.getMessage() : "");
    }

    /** Takes the names of the input options that were given. */
    static MemoryShortage inReading(Set<String> given, OutOfMemoryError cause) {
        return new MemoryShortage("The data took it, before they were all read. " + smallerData(given), cause);
    }

    /** Weighs the data, which are all that is left once the run has been given up, to tell them from the answer. */
    static MemoryShortage inAnswering(
            LifetimeData data, Set<String> given, Analysis analysis, boolean drawing, OutOfMemoryError cause) {
        long held = weigh(data);
        String share = "The data take about " + held / MEGABYTE + " MB, and " + analysis.name() + " took the rest";
        long limit = Runtime.getRuntime().maxMemory();
        if (given.contains("by") && held < limit / 2) {
            return new MemoryShortage(
                    share + ", with an answer for each value of --by. One table as --format csv needs least.", cause);
        }
        // An analysis works with a few copies of its data, so even a quarter of the memory is much.
        if (held > limit / 4) {
            return new MemoryShortage(share + ". " + smallerData(given), cause);
        }
        return new MemoryShortage(
                share + (drawing ? ", with its pictures" : "")
                        + ". Ask for less at once: fewer values of its options, or one --table"
                        + (drawing ? ", --chart or a smaller --size." : "."),
                cause);
    }

    private static long weigh(LifetimeData data) {
        try {
            // Other threads may still be at work on their share of the answer.
            ForkJoinPool.commonPool().awaitQuiescence(PATIENCE_SECONDS, TimeUnit.SECONDS);
            Runtime java = Runtime.getRuntime();
            java.gc();
            return java.totalMemory() - java.freeMemory();
        } finally {
            Reference.reachabilityFence(data);
        }
    }

    private static String smallerData(Set<String> given) {
        if (given.contains("id")) {
            return "With --id every row is held; --where keeps only some.";
        }
        return (given.contains("by") ? "Each value of --by takes memory, and so does each" : "Memory goes to each")
                + " distinct time; --where keeps only some rows, and rounding the times makes fewer differ.";
    }
}
