package dev.npi.io.internal;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The choices of a reader. Only a fresh copy is ever changed. */
public final class Settings implements Cloneable {
    /** Only the rows in which a column has one of some values are read. */
    public record Condition(String header, List<String> values) {}

    /** The headers of the time and the status of one mode. */
    public record Endpoint(String mode, String time, String status) {}

    public Map<ColumnRole, String> columns = Map.of();
    public List<String> ignoredColumns = List.of();
    public List<String> censored = List.of();
    public List<String> failed = List.of();
    /** The censored values whose units still run. It is empty to be warned if some seem gone, and null if nobody cares. */
    public @Nullable List<String> running;

    public List<Condition> conditions = List.of();
    public List<Endpoint> endpoints = List.of();
    public boolean nevada;
    public boolean uncensored;
    public boolean skipIncomplete;
    public boolean strict;
    public boolean modesWanted = true;
    public boolean groupsWanted = true;
    public boolean checksums;
    public boolean histories;
    /** What a refusal of delayed entry or inspections advises. */
    public String historiesAdvice = "To read such data, use withHistories().";

    public @Nullable Boolean keepHiddenRows;
    public @Nullable Charset encoding;
    public @Nullable Character delimiter;
    public @Nullable Character decimalMark;
    public @Nullable String sheet;
    public @Nullable DateOrder dateOrder;
    public @Nullable LocalDate asOf;
    public AdviceStyle adviceStyle = AdviceStyle.JAVA;

    public int threads = Math.min(8, Runtime.getRuntime().availableProcessors());
    /** Small in tests, so that a small file crosses many blocks. */
    public int blockBytes = 1 << 20;

    public LongConsumer progress = bytes -> {};

    public Settings copy() {
        try {
            return (Settings) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    public boolean codingIsGiven() {
        return uncensored || !censored.isEmpty() || !failed.isEmpty();
    }

    public boolean names(ColumnRole role) {
        return columns.containsKey(role);
    }

    public boolean skipsHiddenRows() {
        return Boolean.FALSE.equals(keepHiddenRows);
    }
}
