package dev.npi.io;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How one source was read, so that a misreading can be seen at once. */
public final class SourceSummary {
    private final String name;
    private final long rows;
    private final Map<Role, String> columns;
    private final List<String> unusedColumns;
    private final List<String> censoredValues;
    private final @Nullable String sha256;

    SourceSummary(String name, long rows, Columns columns, List<String> censoredValues, @Nullable String sha256) {
        this.name = name;
        this.rows = rows;
        this.columns = Collections.unmodifiableMap(columns.used());
        unusedColumns = columns.unused();
        this.censoredValues = List.copyOf(censoredValues);
        this.sha256 = sha256;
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

    /** Returns the headers of the other columns. */
    public List<String> unusedColumns() {
        return unusedColumns;
    }

    /** Returns the values that were taken to mean censored. */
    public List<String> censoredValues() {
        return censoredValues;
    }

    /** Returns the SHA-256 of the bytes in hexadecimal, if {@link LifetimeReader#withChecksums} asked for it. */
    public Optional<String> sha256() {
        return Optional.ofNullable(sha256);
    }
}
