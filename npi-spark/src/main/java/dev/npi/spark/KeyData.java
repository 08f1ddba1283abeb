package dev.npi.spark;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Collects the {@link Counts} of one key, which come in order of time. Past the limit it only remembers that. */
final class KeyData {
    private final int keyColumns;
    private final int maxDistinctTimes;
    private final Map<String, Lifetimes.Builder> groups = new HashMap<>();
    private final Lifetimes.@Nullable Builder running;
    private double lastTime = -1;
    private long distinctTimes;

    KeyData(int keyColumns, int maxDistinctTimes, boolean hasRunning) {
        running = hasRunning ? Lifetimes.builder() : null;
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
        Lifetimes.Builder group = groups.computeIfAbsent(name(counts, keyColumns + 1), name -> Lifetimes.builder());
        // The builder refuses a sum that overflowed as it does any that is too large.
        long count = counts.isNullAt(keyColumns + 3) ? Long.MAX_VALUE : counts.getLong(keyColumns + 3);
        if (counts.isNullAt(keyColumns + 2)) {
            group.censored(time, count);
            if (running != null && !counts.isNullAt(keyColumns + 4)) {
                running.censored(time, counts.getLong(keyColumns + 4));
            }
        } else {
            group.failed(time, name(counts, keyColumns + 2), count);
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
        GroupedLifetimes all =
                samples.isEmpty() ? GroupedLifetimes.of(Lifetimes.ofFailures()) : GroupedLifetimes.of(samples);
        return running == null ? all : all.withRunning(running.build());
    }

    /** Bytes that are not UTF-8 are named in hexadecimal, as decoding would make different ones alike. */
    private static String name(Row counts, int column) {
        byte[] bytes = (byte[]) counts.get(column);
        return Utf8.isWellFormed(bytes)
                ? new String(bytes, UTF_8)
                : "0x" + HexFormat.of().formatHex(bytes);
    }
}
