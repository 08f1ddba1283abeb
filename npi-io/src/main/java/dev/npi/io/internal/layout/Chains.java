package dev.npi.io.internal.layout;

import dev.npi.io.internal.meaning.Coding;
import dev.npi.io.internal.meaning.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Checks that the start-stop rows of each id are one life: no two overlap, and none follows a failure. Past {@link #MOST}
 * rows it keeps a fair sample of the ids, as {@link IdSketch} does, which is the same with any number of threads.
 */
final class Chains {
    private static final int MOST = 100_000;

    private final List<Link> links = new ArrayList<>();
    /** The leading bits that must be zero in the hash of an id that is kept. */
    private long leading;

    private record Link(long id, double entry, double time, Outcome outcome) {}

    void add(long id, double entry, double time, Outcome outcome) {
        if ((id & leading) == 0) {
            links.add(new Link(id, entry, time, outcome));
            thin();
        }
    }

    /** Takes in the rows that another thread has seen, and returns these chains. */
    Chains addAll(Chains other) {
        leading |= other.leading;
        links.addAll(other.links);
        links.removeIf(link -> (link.id & leading) != 0);
        thin();
        return this;
    }

    boolean areBroken(Coding coding) {
        links.sort(Comparator.comparingLong(Link::id)
                .thenComparingDouble(Link::entry)
                .thenComparingDouble(Link::time));
        return IntStream.range(1, links.size()).anyMatch(i -> {
            Link earlier = links.get(i - 1);
            Link later = links.get(i);
            return earlier.id == later.id && (later.entry < earlier.time || !coding.isCensored(earlier.outcome));
        });
    }

    private void thin() {
        while (links.size() > MOST && leading != -1) {
            leading = leading >> 1 | Long.MIN_VALUE;
            links.removeIf(link -> (link.id & leading) != 0);
        }
    }
}
