package dev.npi.io.internal.layout;

import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.value.Labels;
import java.util.OptionalLong;

/**
 * Looks for an id that repeats, in half a megabyte.
 *
 * <p>It keeps a hash of each id. When there are too many it keeps only those that start with one more zero bit, which is
 * a fair sample of the ids with all their rows. What is kept depends only on the set of ids, so it is the same with any
 * number of threads. Among more than {@link #MOST} ids it finds a habit of repeating, but may miss a single slip.
 */
final class IdSketch {
    static final int MOST = 30_000;

    /** The lowest bit of an entry says that its id was seen again, and the next keeps the entry from being 0. */
    private static final long REPEATED = 1;

    private static final long TAKEN = 2;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final int idColumn;
    private final int[] partingColumns;
    /** Hashes are taken in by the batch, which keeps the rare turns of that out of the code that reads a row. */
    private final long[] waiting = new long[1024];

    private int waitingCount;
    private long[] slots = new long[256];
    private int size;
    /** The leading bits that must be zero in a hash that is kept. */
    private long leading;

    /** An id need only be unique among the rows that agree in the parting columns. */
    IdSketch(int idColumn, int[] partingColumns) {
        this.idColumn = idColumn;
        this.partingColumns = partingColumns;
    }

    void add(Row row) {
        long hash = hash(row);
        if (hasId(row, hash)) {
            waiting[waitingCount++] = hash;
        }
        if (waitingCount == waiting.length) {
            takeInWaiting();
        }
    }

    /** Returns a well-mixed hash of a row's id, if it has one. */
    OptionalLong idOf(Row row) {
        long hash = hash(row);
        return hasId(row, hash) ? OptionalLong.of(mix(mix(hash))) : OptionalLong.empty();
    }

    /** Takes in the ids that another thread has seen, and returns this sketch. */
    IdSketch addAll(IdSketch other) {
        other.takeInWaiting();
        leading |= other.leading;
        rebuild(slots.length);
        for (long entry : other.slots) {
            if (entry != 0 && (entry & leading) == 0) {
                put(entry);
            }
        }
        return this;
    }

    boolean hasRepeat() {
        takeInWaiting();
        for (long entry : slots) {
            if ((entry & REPEATED) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Rows with no id are not one unit. A cell is decoded only if it has no digit and its hash would be kept. */
    private boolean hasId(Row row, long hash) {
        int from = row.from(idColumn);
        int last = row.to(idColumn) - 1;
        while (last >= from && (row.bytes()[last] < '0' || row.bytes()[last] > '9')) {
            last--;
        }
        return last >= from || (mix(mix(hash)) & leading) != 0 || !Labels.isNotKnown(row.text(idColumn));
    }

    private long hash(Row row) {
        long hash = hash(0, row, idColumn);
        for (int column : partingColumns) {
            hash = hash(hash, row, column);
        }
        return hash;
    }

    private void takeInWaiting() {
        for (int i = 0; i < waitingCount; i++) {
            long hash = mix(mix(waiting[i]));
            if ((hash & leading) == 0) {
                put((hash | TAKEN) & ~REPEATED);
            }
        }
        waitingCount = 0;
    }

    private void put(long entry) {
        int slot = slotOf(entry);
        if (slots[slot] != 0) {
            slots[slot] |= REPEATED;
            return;
        }
        slots[slot] = entry;
        size++;
        while (size > MOST) {
            leading = leading >> 1 | Long.MIN_VALUE;
            rebuild(slots.length);
        }
        if (2 * size > slots.length) {
            rebuild(4 * slots.length);
        }
    }

    private int slotOf(long entry) {
        int slot = (int) (entry >>> 2) & (slots.length - 1);
        while (slots[slot] != 0 && (slots[slot] | REPEATED) != (entry | REPEATED)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private void rebuild(int capacity) {
        long[] old = slots;
        slots = new long[capacity];
        size = 0;
        for (long entry : old) {
            if (entry != 0 && (entry & leading) == 0) {
                slots[slotOf(entry)] = entry;
                size++;
            }
        }
    }

    private static long hash(long seed, Row row, int column) {
        long hash = seed;
        for (int i = row.from(column), end = row.to(column); i < end; i++) {
            hash = (hash + row.bytes()[i]) * MIXER;
        }
        return (hash + 1) * MIXER;
    }

    private static long mix(long bits) {
        long product = bits * MIXER;
        return product ^ product >>> 32;
    }
}
