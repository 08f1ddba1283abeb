package dev.npi.combine.planted;

import com.google.common.collect.ImmutableList;
import dev.npi.core.planted.Entangled;
import dev.npi.precedence.Precedence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Breaks the rules on purpose, to show that each can fail. Nothing calls it. */
public final class Violations {
    static int calls;

    private Violations() {}

    /** Has a type of Guava's deep in its signature. */
    public static List<ImmutableList<String>> run(Precedence sibling, Entangled core) throws IOException {
        java.util.logging.Logger.getGlobal().info(Files.readString(Path.of("file")));
        System.out.println(sibling.toString() + core);
        System.exit(calls++);
        return List.of();
    }
}
