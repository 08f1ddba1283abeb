package dev.npi.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.npi.competingrisks.CompetingRisks;
import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import dev.npi.io.LifetimeReader;
import dev.npi.io.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The stages of an analysis on a million rows, each beside the library routine that could have done its work. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(2)
public class Stages {
    private static final int ROWS = 1_000_000;

    private byte[] csv = new byte[0];
    private double[] times = new double[0];
    private Lifetimes sample = Lifetimes.ofFailures();

    @Setup
    public void generate() throws IOException {
        var text = new StringWriter();
        Generator.write(text, ROWS, false, 5, 0);
        csv = text.toString().getBytes(UTF_8);
        times = text.toString()
                .lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.substring(0, line.indexOf(','))))
                .toArray();
        sample = readOnOneThread();
    }

    @Benchmark
    public Lifetimes readOnOneThread() {
        return read(1);
    }

    @Benchmark
    public Lifetimes readOnTwoThreads() {
        return read(2);
    }

    /** The same result through a CSV library, with no detection and no checks. */
    @Benchmark
    public Lifetimes readWithFastCsv() throws IOException {
        Lifetimes.Builder builder = Lifetimes.builder();
        try (CsvReader<CsvRecord> rows = CsvReader.builder().ofCsvRecord(new ByteArrayInputStream(csv))) {
            rows.skipLines(1);
            for (CsvRecord row : rows) {
                double time = JavaDoubleParser.parseDouble(row.getField(0));
                if (row.getField(1).equals("0")) {
                    builder.censored(time);
                } else {
                    builder.failed(time, row.getField(1));
                }
            }
        }
        return builder.build();
    }

    @Benchmark
    public Lifetimes sortIntoLifetimes() {
        return Lifetimes.ofFailures(times);
    }

    /** The times alone, without their modes. */
    @Benchmark
    public double[] sortWithArraysSort() {
        double[] sorted = times.clone();
        Arrays.sort(sorted);
        return sorted;
    }

    @Benchmark
    public Map<String, ProbabilityBounds> sweepForCauses() {
        return CompetingRisks.of(sample).causes();
    }

    private Lifetimes read(int threads) {
        return LifetimeReader.create()
                .withThreads(threads)
                .read(List.of(Source.of("generated", new ByteArrayInputStream(csv))))
                .lifetimes();
    }
}
