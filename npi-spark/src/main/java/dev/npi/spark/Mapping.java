package dev.npi.spark;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The choices of a {@link Fleet}. Only a fresh copy is ever changed. */
final class Mapping implements Cloneable {
    final String time;

    @Nullable
    String status;

    @Nullable
    String mode;

    @Nullable
    String count;

    @Nullable
    String group;

    List<String> keys = List.of();
    List<String> censored = List.of();
    boolean nullCensored;
    boolean uncensored;
    /** The step of the grid, or 0 for none. */
    double grid;

    int maxDistinctTimes = 2_000_000;

    Mapping(String time) {
        this.time = time;
    }

    Mapping copy() {
        try {
            return (Mapping) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
