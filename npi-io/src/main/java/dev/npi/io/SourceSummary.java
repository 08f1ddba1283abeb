package dev.npi.io;

import dev.npi.io.internal.layout.Harvest;
import dev.npi.io.internal.meaning.Columns;
import dev.npi.io.internal.value.Labels;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How one source was read, so that a misreading can be seen at once. */
public final class SourceSummary {
    private final String name;
    private final long rows;
    private final Map<Role, String> columns;
    private final List<String> unusedColumns;
    private final List<String> censoredValues;
    private final String timeLabel;
    private final @Nullable String sha256;

    SourceSummary(SourceReading reading, Harvest harvest) {
        Columns known = reading.attempt.evidence.columns();

        name = reading.name;
        rows = harvest.findings().rows();
        columns = Collections.unmodifiableMap(known.roles());
        unusedColumns = IntStream.range(0, known.size())
                .filter(column -> !known.isUsed(column))
                .mapToObj(reading.attempt.evidence::name)
                .filter(header -> !header.isEmpty())
                .toList();
        censoredValues = harvest.findings().codings().stream()
                .flatMap(coding -> coding.censoredValues().stream())
                .map(Labels::listed)
                .distinct()
                .toList();
        timeLabel = harvest.timeLabel();
        sha256 = reading.sha256;
    }

    /** Returns the name of the source. */
    public String name() {
        return name;
    }

    /** Returns the number of rows of data that were used. */
    public long rows() {
        return rows;
    }

    /** Returns the header of the column that has each role. */
    public Map<Role, String> columns() {
        return columns;
    }

    /** Returns the headers of the columns that were not read. */
    public List<String> unusedColumns() {
        return unusedColumns;
    }

    /** Returns the values that were taken to mean censored. */
    public List<String> censoredValues() {
        return censoredValues;
    }

    /** Returns what the times are, for an axis: the header of their column, or else their unit, such as "Days". */
    public String timeLabel() {
        return timeLabel;
    }

    /** Returns the SHA-256 of the bytes in hexadecimal, if {@link LifetimeReader#withChecksums} asked for it. */
    public Optional<String> sha256() {
        return Optional.ofNullable(sha256);
    }
}
