package dev.npi.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Runs typical commands on made-up data in the current folder. The start script has Java watch it once, and save the
 * classes that it loads in an archive which shortens every later start.
 */
final class Training {
    private static final int FEW = 40;
    private static final int MANY = 3000;
    /** Only a million rows bring out the classes that read and sort on several cores. */
    private static final int LARGE = 1_100_000;

    private Training() {}

    public static void main(String[] args) throws IOException {
        Main.configure();
        write("small", FEW, 2);
        write("many", MANY, 1201);
        write("large", LARGE, 1201);
        var silent = OutputStream.nullOutputStream();
        var npi = new Npi(new Console(InputStream.nullInputStream(), silent, silent, false, false), "");
        // One that needs an option is refused, which has loaded its first classes all the same.
        for (String analysis : Catalogue.load("").keySet()) {
            npi.run(analysis, "small");
            npi.run(analysis, "small", "--group=lot", "--format=json", "--chart=all");
        }
        npi.run("--describe");
        npi.run("risks", "large", "--format=json", "--table=causes");
        npi.run("risks", "many", "--by=lot", "--format=csv");
    }

    private static void write(String name, int rows, int lots) throws IOException {
        try (Writer out = Files.newBufferedWriter(Path.of(name))) {
            out.write("hours,status,lot\n");
            for (int i = 1; i < rows; i++) {
                out.write(i + ".5," + i % 6 + ",a" + i % lots + "\n");
            }
        }
    }
}
