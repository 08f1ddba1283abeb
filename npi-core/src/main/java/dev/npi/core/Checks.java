package dev.npi.core;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import java.util.Collection;

/** The argument checks that the types of this package share. */
final class Checks {
    private static final int LISTED_NAMES = 30;

    private Checks() {}

    /** Returns a time that is finite and not negative, with -0.0 as 0.0 so that its bits sort. */
    static double time(double time) {
        if (!(time >= 0 && time < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("A time must be a finite number, 0 or more, but got " + time + ".");
        }
        return time + 0.0;
    }

    /** Like {@link #time}, for a question that may also be about the end of time. */
    static double timeOrInfinity(double time) {
        return time == Double.POSITIVE_INFINITY ? time : time(time);
    }

    static double fractionFailed(double fraction) {
        checkArgument(
                0 < fraction && fraction < 1,
                "A fraction failed must lie between 0 and 1, such as 0.5, but got %s.",
                fraction);
        return fraction;
    }

    static String name(String kind, String name) {
        checkArgument(!name.isBlank(), "A %s needs a name that is not blank.", kind);
        return name;
    }

    /** Returns the sum of two numbers of units, which must stay exact as a double. */
    static long addUnits(long units, long count) {
        checkArgument(count >= 0, "A count must be 0 or more, but got %s.", count);
        checkArgument(
                count <= Lifetimes.MAX_UNITS - units,
                "The counts add up to more than 2^53 units, which is the limit. Check the counts.");
        return units + count;
    }

    static IllegalArgumentException unknown(String kind, String name, Collection<String> known) {
        String listed = known.stream().limit(LISTED_NAMES).collect(joining(", "));
        String more = known.size() > LISTED_NAMES ? " and " + (known.size() - LISTED_NAMES) + " more" : "";
        String choices = known.isEmpty() ? "The data have none." : "The " + kind + "s are " + listed + more + ".";
        return new IllegalArgumentException("There is no " + kind + " \"" + name + "\". " + choices);
    }

    static Lifetimes running(Lifetimes units) {
        checkArgument(units.failures() == 0, "Running units must all be censored, but %s failed.", units.failures());
        return units;
    }
}
