package dev.npi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.npi.io.LifetimeReader;
import dev.npi.io.Source;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Shortens the start of the process. Most runs are small, and spend their time on running code for the first time. */
final class QuickStart {
    private static final String SAMPLE = "time,status\n1.5,1\n2.5,0\n3.5,1\n4.5,1\n";

    private QuickStart() {}

    static void begin(List<String> args, String pluginFolders) {
        if (args.contains(Commands.VERBOSE)) {
            return;
        }
        // SLF4J would report its provider, and any call that one thread logs while the other starts it.
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        if (args.size() > 1 && Runtime.getRuntime().availableProcessors() > 1) {
            var thread = new Thread(QuickStart::rehearseReading, "rehearsal");
            thread.setDaemon(true);
            thread.start();
        }
        // Our own code logs only for --verbose, so without a plug-in there is no need to start Logback.
        if (pluginFolders.isBlank() && Catalogue.isAllOurs()) {
            System.setProperty(LoggerFactory.PROVIDER_PROPERTY_KEY, "org.slf4j.helpers.NOP_FallbackServiceProvider");
        }
    }

    /** Has Java link the reader's code on another core, while the arguments are parsed. */
    private static void rehearseReading() {
        try {
            LifetimeReader.create()
                    .read(List.of(Source.of("sample", new ByteArrayInputStream(SAMPLE.getBytes(UTF_8)))));
        } catch (RuntimeException | OutOfMemoryError e) {
            // No answer depends on it, and the real reading reports its own faults.
        }
    }
}
