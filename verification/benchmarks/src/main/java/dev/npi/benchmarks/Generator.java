package dev.npi.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;

/** Writes Weibull lifetimes as CSV, with a sixth of the units censored (status 0). The seed is fixed. */
public final class Generator {
    private Generator() {}

    /**
     * Takes the file, the number of rows, "distinct" or "tied", the number of modes, and that of parts or 0. With
     * "fleet" for the third, the units have distinct ages up to 1000, and the 70% that have not failed are censored.
     * "late" gives units that enter at some age, and "inspected" failures between two of 1,000 inspection times.
     */
    public static void main(String[] args) throws IOException {
        try (Writer out = Files.newBufferedWriter(Path.of(args[0]))) {
            long rows = Long.parseLong(args[1]);
            switch (args[2]) {
                case "fleet" -> writeFleet(out, rows, Integer.parseInt(args[3]));
                case "late" -> writeLate(out, rows);
                case "inspected" -> writeInspected(out, rows);
                default ->
                    write(out, rows, args[2].equals("tied"), Integer.parseInt(args[3]), Integer.parseInt(args[4]));
            }
        }
    }

    static void write(Writer out, long rows, boolean tied, int modes, int parts) throws IOException {
        var random = new SplittableRandom(1);
        out.write(parts > 0 ? "time,status,part\n" : "time,status\n");
        for (long row = 0; row < rows; row++) {
            double time = life(random);
            out.write(tied ? Long.toString((long) Math.ceil(time)) : distinct(time));
            out.write("," + (random.nextInt(6) == 0 ? 0 : 1 + random.nextInt(modes)));
            out.write(parts > 0 ? ",p" + random.nextInt(parts) + "\n" : "\n");
        }
    }

    private static void writeFleet(Writer out, long rows, int modes) throws IOException {
        var random = new SplittableRandom(1);
        out.write("time,status\n");
        for (long row = 0; row < rows; row++) {
            double life = life(random);
            double age = random.nextDouble(1000);
            out.write(distinct(Math.min(life, age)) + "," + (life > age ? 0 : 1 + random.nextInt(modes)) + "\n");
        }
    }

    private static void writeLate(Writer out, long rows) throws IOException {
        var random = new SplittableRandom(1);
        out.write("entry,time,status\n");
        for (long row = 0; row < rows; ) {
            double entry = Math.max(0, random.nextDouble(-100, 1000));
            double life = life(random);
            if (life > entry + 1e-5) {
                out.write(distinct(entry) + "," + distinct(Math.min(life, entry + 500))
                        + (life > entry + 500 ? ",0\n" : ",1\n"));
                row++;
            }
        }
    }

    private static void writeInspected(Writer out, long rows) throws IOException {
        var random = new SplittableRandom(1);
        out.write("lower,upper\n");
        for (long row = 0; row < rows; row++) {
            long lower = Math.min(999, (long) (life(random) / 3));
            out.write(Math.max(0, lower - random.nextInt(20)) + ","
                    + (lower == 999 ? "" : Math.min(1000, lower + 1 + random.nextInt(20))) + "\n");
        }
    }

    private static double life(SplittableRandom random) {
        return 1000 * Math.pow(-Math.log(1 - random.nextDouble()), 1 / 1.5);
    }

    private static String distinct(double time) {
        return BigDecimal.valueOf(Math.round(time * 1e6), 6).toPlainString();
    }
}
