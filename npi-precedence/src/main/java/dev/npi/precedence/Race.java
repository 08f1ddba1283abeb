package dev.npi.precedence;

import dev.npi.core.Lifetimes;
import java.util.Collection;
import java.util.PriorityQueue;

/** A sweep over the times of several groups at once. */
final class Race {
    final Contestant[] contestants;
    private final PriorityQueue<Waiting> queue = new PriorityQueue<>();
    private final int[] arrived;
    private int arrivals;
    private double time;

    private record Waiting(double time, int group) implements Comparable<Waiting> {
        @Override
        public int compareTo(Waiting other) {
            return time == other.time ? Integer.compare(group, other.group) : Double.compare(time, other.time);
        }
    }

    Race(Collection<Lifetimes> groups) {
        contestants = groups.stream().map(Contestant::new).toArray(Contestant[]::new);
        arrived = new int[contestants.length];
        for (int group = 0; group < contestants.length; group++) {
            enqueue(group);
        }
    }

    /** Moves to the next time of any group, and says whether there was one. */
    boolean next() {
        for (int i = 0; i < arrivals; i++) {
            contestants[arrived[i]].leave();
            enqueue(arrived[i]);
        }
        arrivals = 0;
        while (!queue.isEmpty() && (arrivals == 0 || queue.element().time() == time)) {
            Waiting first = queue.remove();
            time = first.time();
            contestants[first.group()].arrive();
            arrived[arrivals++] = first.group();
        }
        return arrivals > 0;
    }

    /** Moves to the next time at which a unit of any group fails, and says whether there was one. */
    boolean nextFailure() {
        while (next()) {
            for (int i = 0; i < arrivals; i++) {
                if (contestants[arrived[i]].failureMass > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    double time() {
        return time;
    }

    /** Returns the number of groups that have a failure or a censoring now. */
    int arrivals() {
        return arrivals;
    }

    /** Returns the index of the {@code i}-th of the {@link #arrivals}. */
    int arrived(int i) {
        return arrived[i];
    }

    private void enqueue(int group) {
        if (contestants[group].nextTime() < Double.POSITIVE_INFINITY) {
            queue.add(new Waiting(contestants[group].nextTime(), group));
        }
    }
}
