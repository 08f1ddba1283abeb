package dev.npi.spark;

import static com.google.common.base.Preconditions.checkArgument;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.Row;

/** Collects the {@link Counts} of one key, which come in order of time. Past the limit it only remembers that. */
final class KeyData {
    private final int keyColumns;
    private final int maxDistinctTimes;
    private final Map<String, Lifetimes.Builder> groups = new HashMap<>();
    private double lastTime = -1;
    private long distinctTimes;

    KeyData(int keyColumns, int maxDistinctTimes) {
        this.keyColumns = keyColumns;
        this.maxDistinctTimes = maxDistinctTimes;
    }

    void add(Row counts) {
        double time = counts.getDouble(keyColumns);
        distinctTimes += time == lastTime ? 0 : 1;
        lastTime = time;
        if (distinctTimes > maxDistinctTimes) {
            groups.clear();
            return;
        }
        Lifetimes.Builder group = groups.computeIfAbsent(counts.getString(keyColumns + 1), name -> Lifetimes.builder());
        long count = counts.getLong(keyColumns + 3);
        if (counts.isNullAt(keyColumns + 2)) {
            group.censored(time, count);
        } else {
            group.failed(time, counts.getString(keyColumns + 2), count);
        }
    }

    void checkLimit() {
        checkArgument(
                distinctTimes <= maxDistinctTimes,
                "There are more than %s distinct times, the limit for one key. Round them with withTimeGrid, or raise it"
                        + " with withMaxDistinctTimes.",
                maxDistinctTimes);
    }

    GroupedLifetimes build() {
        checkLimit();
        Map<String, Lifetimes> samples = new HashMap<>();
        groups.forEach((name, group) -> samples.put(name, group.build()));
        return samples.isEmpty() ? GroupedLifetimes.of(Lifetimes.ofFailures()) : GroupedLifetimes.of(samples);
    }
}
