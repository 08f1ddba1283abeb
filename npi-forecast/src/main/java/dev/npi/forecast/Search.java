package dev.npi.forecast;

import java.util.function.LongPredicate;

/** Bisection over whole numbers. */
final class Search {
    private Search() {}

    /** Returns the least number from 0 on that passes a test which all greater ones pass, or {@code end} if less. */
    static long least(long end, LongPredicate test) {
        long low = 0;
        long high = end;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
