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
     */
    public static void main(String[] args) throws IOException {
        try (Writer out = Files.newBufferedWriter(Path.of(args[0]))) {
            if (args[2].equals("fleet")) {
                writeFleet(out, Long.parseLong(args[1]), Integer.parseInt(args[3]));
                return;
            }
            write(
                    out,
                    Long.parseLong(args[1]),
                    args[2].equals("tied"),
                    Integer.parseInt(args[3]),
                    Integer.parseInt(args[4]));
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

    private static double life(SplittableRandom random) {
        return 1000 * Math.pow(-Math.log(1 - random.nextDouble()), 1 / 1.5);
    }

    private static String distinct(double time) {
        return BigDecimal.valueOf(Math.round(time * 1e6), 6).toPlainString();
    }
}
