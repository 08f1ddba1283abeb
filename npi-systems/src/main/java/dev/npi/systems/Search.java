package dev.npi.systems;

import java.util.function.IntPredicate;

/** Bisection. */
final class Search {
    private Search() {}

    /** Returns the first index below {@code size} from which a test holds, or else {@code size}. */
    static int first(int size, IntPredicate reached) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (reached.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
