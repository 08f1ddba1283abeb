package dev.npi.spark;

import dev.npi.core.spi.Analysis;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Finds an analysis by its name. */
final class Analyses {
    private static final Pattern OURS = Pattern.compile("dev\\.npi\\.\\w+\\.internal\\.\\w+");
    private static final Set<String> OF_THE_FIRST_RELEASE =
            Set.of("censor", "combine", "compare", "pool", "precedence", "risks", "survival");

    private Analyses() {}

    /** Returns the first of that name. One that we added after the first release gives way to a user's own. */
    static Analysis named(String name, Iterable<Analysis> all) {
        Map<String, Analysis> known = new TreeMap<>();
        all.forEach(found -> known.merge(found.name(), found, (first, later) -> givesWay(first) ? later : first));
        Analysis found = known.get(name);
        if (found == null) {
            throw new IllegalArgumentException(
                    "There is no analysis \"" + name + "\". The jars on the class path have " + known.keySet() + ".");
        }
        return found;
    }

    private static boolean givesWay(Analysis analysis) {
        return OURS.matcher(analysis.getClass().getName()).matches() && !OF_THE_FIRST_RELEASE.contains(analysis.name());
    }
}
