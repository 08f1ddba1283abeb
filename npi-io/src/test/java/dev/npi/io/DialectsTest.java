package dev.npi.io;

import static dev.npi.io.Inputs.READER;
import static dev.npi.io.Inputs.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.npi.core.Lifetimes;
import dev.npi.io.internal.Option;
import java.io.IOException;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DialectsTest {
    private static final List<String> MODES =
            List.of("Verschleiß", "seal, outer", "2\" pipe", "a;b", "two\nlines", "usure");

    /** A random sample, and one way in which people might have saved it. */
    private static final class Saved {
        final SplittableRandom random;
        final Lifetimes.Builder expected = Lifetimes.builder();
        final byte[] bytes;

        Saved(long seed) throws IOException {
            random = new SplittableRandom(seed);
            String delimiter = any(List.of(",", ";", "\t", "|", "   "));
            String end = any(List.of("\n", "\r\n", "\r"));
            Locale locale = any(List.of(Locale.US, Locale.GERMANY));
            var numbers = new DecimalFormat(any(List.of("0.00", "#,##0.0#")), DecimalFormatSymbols.getInstance(locale));
            List<String> status = any(List.of(
                    List.of("1", "0"), List.of("F", "S"), List.of("Failed", "Suspended"), List.of("TRUE", "false")));
            List<List<String>> rows = new ArrayList<>();
            rows.add(List.of(
                    any(List.of("time", "Hours", "Time (h)")), "Status", any(List.of("mode", "Failure Cause")), "Qty"));
            for (int row = random.nextInt(1, 80); row > 0; row--) {
                double time = random.nextInt(300_000) / 100.0;
                int count = random.nextInt(1, 900);
                String mode = random.nextInt(3) == 0 ? "-" : any(MODES);
                expected.failed(time, mode, count);
                rows.add(List.of(
                        numbers.format(time), status.get(mode.equals("-") ? 1 : 0), mode, String.valueOf(count)));
            }
            int shift = random.nextInt(4);
            boolean quoteAll = random.nextBoolean();
            var text = new StringBuilder(random.nextInt(3) == 0 ? "Pump test of May" + end + end : "");
            for (List<String> row : rows) {
                List<String> cells = new ArrayList<>(row);
                Collections.rotate(cells, shift);
                text.append(cells.stream()
                                .map(cell -> cell(cell, delimiter, quoteAll))
                                .collect(joining(delimiter)))
                        .append(end.repeat(random.nextInt(9) == 0 ? 2 : 1));
            }
            String encoding = any(List.of("UTF-8", "windows-1252", "UTF-16LE", "UTF-16BE"));
            String mark = encoding.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "";
            byte[] plain = (mark
                            + (random.nextBoolean() ? text : text.toString().stripTrailing()))
                    .getBytes(Charset.forName(encoding));
            bytes = random.nextInt(4) == 0 ? Inputs.gzip(plain) : plain;
        }

        <T> T any(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }

        String cell(String cell, String delimiter, boolean quoteAll) {
            boolean quoted = quoteAll || cell.contains(delimiter) || cell.contains("\n") || cell.contains("\"");
            return (quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell) + (random.nextInt(9) == 0 ? " " : "");
        }

        LifetimeReader reader() {
            return READER.withThreads(any(List.of(1, 1, 3)))
                    .with(Option.BLOCK_BYTES.of(any(List.of("16", "101", "1048576"))));
        }
    }

    @Property(seed = "1", tries = 500)
    void whatIsWrittenInAnyDialectIsReadBack(@ForAll long seed) throws IOException {
        var saved = new Saved(seed);
        Lifetimes expected = saved.expected.build(mode -> Optional.of(mode).filter(MODES::contains));
        assertThat(read(saved.reader(), saved.bytes).lifetimes()).isEqualTo(expected);
    }

    @Property(seed = "2", tries = 1200)
    void aDamagedFileGivesAResultOrAnInputError(@ForAll long seed) throws IOException {
        var saved = new Saved(seed);
        byte[] whole = saved.random.nextInt(6) == 0
                ? WorkbookTest.workbook(book -> WorkbookTest.times(book.newWorksheet("S"), "5"))
                : saved.bytes;
        byte[] bytes = Arrays.copyOf(
                whole, saved.random.nextInt(4) == 0 ? 1 + saved.random.nextInt(whole.length) : whole.length);
        byte[] awkward = "\",;\t\n\r-+.e 0".getBytes(UTF_8);
        for (int i = saved.random.nextInt(1, 6); i > 0; i--) {
            bytes[saved.random.nextInt(bytes.length)] = saved.random.nextBoolean()
                    ? awkward[saved.random.nextInt(awkward.length)]
                    : (byte) saved.random.nextInt(256);
        }
        try {
            assertThat(read(saved.reader(), bytes).lifetimes().units()).isPositive();
        } catch (InputException e) {
            assertThat(e.getMessage()).matches("(?s)f[,:] .*\\.");
        }
    }
}
