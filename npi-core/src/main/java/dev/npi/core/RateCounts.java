package dev.npi.core;

/** The exact distribution of the failures among a few units that share a window, as its rates are added. */
final class RateCounts implements RateSink {
    /** Smaller chances are dropped, as arithmetic near the least double is very slow. */
    private static final double NEGLIGIBLE = 1e-290;

    private final int units;
    /** By number of failures, before the open run. */
    private double[] chances;

    /** The last rate of the open run. Rates that fall one by one are held until the run is broken. */
    private long last;

    private long length;

    RateCounts(int units) {
        this.units = units;
        chances = new double[units + 1];
        chances[0] = 1;
    }

    @Override
    public void add(long first, long more) {
        if (more > 0) {
            if (first != last - 1) {
                closeRun();
            }
            last = first - more + 1;
            length += more;
        }
    }

    RateCounts copy() {
        var copy = new RateCounts(units);
        copy.chances = chances();
        return copy;
    }

    /** Returns the chance of each number of failures, from none to all. */
    double[] chances() {
        closeRun();
        return chances.clone();
    }

    private void closeRun() {
        if (length > units) {
            addBetaBinomial();
        } else {
            for (long rate = last + length - 1; rate >= last; rate--) {
                addRate(rate);
            }
        }
        length = 0;
    }

    /** While s units are left, one more of them fails with probability s / (s + rate). */
    private void addRate(long rate) {
        double movingOn = 0;
        for (int failed = 0; failed < units; failed++) {
            double here = movingOn + chances[failed];
            if (here < NEGLIGIBLE) {
                chances[failed] = 0;
                movingOn = 0;
            } else {
                double left = units - failed;
                double part = 1 / (left + (double) rate);
                chances[failed] = here * ((double) rate * part);
                movingOn = here * (left * part);
            }
        }
        chances[units] += movingOn;
    }

    /** A run is one beta variable, whose counts come from Polya's urn at a cost that its length has no part in. */
    private void addBetaBinomial() {
        double[] after = new double[units + 1];
        double[] further = new double[units + 2];
        further[0] = 1;
        for (int left = 0; left <= units; left++) {
            double before = chances[units - left];
            double part = 1 / ((double) last + (double) length + left);
            for (int failed = left; failed >= 0; failed--) {
                double here = further[failed] < NEGLIGIBLE ? 0 : further[failed];
                after[units - left + failed] += before * here;
                further[failed + 1] += here * ((double) (length + failed) * part);
                further[failed] = here * ((double) (last + left - failed) * part);
            }
        }
        chances = after;
    }
}
