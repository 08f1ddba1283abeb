package dev.npi.io;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.google.common.collect.ImmutableSortedMap;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.io.internal.layout.Bucket;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rows of one subset, from all sources and threads. */
final class SubsetRows {
    private static final int FEW_PIECES = 8;

    final String name;
    private int pieces;
    private boolean small = true;
    private boolean oneGroup = true;
    private @Nullable Piece last;
    private @Nullable GroupedLifetimes held;

    /** The mode that each provisional name stands for in one source, or none if it means censored. */
    interface Modes extends Function<String, Optional<String>> {}

    /** A link in a chain of buckets, in which those of one source stand together. */
    private record Piece(
            String group,
            Bucket rows,
            Modes modes,
            @Nullable Piece previous) {
        /** Sorts the whole chain into one sample, a source at a time. */
        Lifetimes sort() {
            Lifetimes all = null;
            for (Piece piece = this; piece != null; ) {
                Modes ofSource = piece.modes;
                Lifetimes.Builder units = Lifetimes.builder();
                for (; piece != null && piece.modes.equals(ofSource); piece = piece.previous) {
                    piece.rows.addTo(units);
                }
                Lifetimes own = units.build(ofSource);
                all = all == null ? own : all.merge(own);
            }
            return requireNonNull(all);
        }
    }

    SubsetRows(String name) {
        this.name = name;
    }

    void add(String group, Bucket rows, Modes modes) {
        small &= ++pieces <= FEW_PIECES && rows.isSmall();
        oneGroup &= last == null || last.group.equals(group);
        last = new Piece(group, rows, modes, last);
    }

    /** Says whether its rows are so few that they need not be {@linkplain #hold held} as a sample. */
    boolean isSmall() {
        return small;
    }

    /** Sorts the rows once and for all, and lets go of them. */
    void hold(boolean parallel) {
        held = sort(parallel);
        last = null;
    }

    GroupedLifetimes groups() {
        return held == null ? sort(false) : held;
    }

    private GroupedLifetimes sort(boolean parallel) {
        Piece all = requireNonNull(last);
        if (oneGroup) {
            return GroupedLifetimes.of(ImmutableSortedMap.of(all.group, all.sort()));
        }
        Map<String, Piece> byGroup = new HashMap<>();
        for (Piece piece = all; piece != null; piece = piece.previous) {
            byGroup.put(piece.group, new Piece(piece.group, piece.rows, piece.modes, byGroup.get(piece.group)));
        }
        List<Piece> groups = List.copyOf(byGroup.values());
        return GroupedLifetimes.of(
                (parallel ? groups.parallelStream() : groups.stream()).collect(toMap(Piece::group, Piece::sort)));
    }
}
