package dev.npi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds for all the awkward inputs: their doubts need no telling header, and their cures work. */
class TrapsTest {
    private static final Path INPUTS = Run.RESOURCES.resolve("inputs");

    /** The new headers are meaningless for every column that is not needed to read the file at all. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            running-totals.csv    => aa,day,bb,cc,dd            =>                                => --survivors bb --failures cc
            number-alive.csv      => day,aa                     =>                                => --survivors aa
            frequencies.csv       => aa,bb,cc                   => --lower aa --upper bb          => --count cc
            frequencies.csv       => aa,bb,cc                   =>                                => --lower aa --upper bb
            interval-failures.csv => lower,upper,aa             =>                                => --count aa
            failures-only.csv     => aa,bb,days,cc              => --failures cc                  => --withdrawn bb
            inspected.csv         => hours,aa,bb                => --count bb                     => --tested aa
            chart-by-age.csv      => aa,bb,cc,dd,ee,ff          =>                                => --nevada
            nevada.csv            => aa,bb,cc,dd,ee             =>                                => --nevada
            two-end-dates.csv     => aa,bb,cc,dd                => --start bb --end cc --as-of 2023-12-31 => --censored-time dd
            entry-exit-time.csv   => entry,aa,time,status       => --time time                    => --time aa
            entry-w.csv           => time,status,aa             =>                                => --entry aa
            wrong-pair.csv        => aa,bb,survtime,cc          => --status bb --censored 0       => --time aa
            randid.csv            => aa,bb,status,time          =>                                => --id aa
            end-count-0.csv       => aa,days,count,event        => --censored End                 => --id aa
            repairs-long.csv      => aa,hours,event             =>                                => --id aa
            work-orders.csv       => aa,bb,event                =>                                => --id aa --end bb
            blank-two-modes.csv   => hours,aa                   => --status aa                    => (blank)
            """)
    void aDoubtOutlivesItsHeaders(String file, String headers, String options, String cure) throws IOException {
        String text = Files.readString(INPUTS.resolve(file)).replaceFirst(".*", headers);
        Run.of("survival - --strict " + (options == null ? "" : options), text).assertRefused(cure);
    }

    @Test
    void everyCureOfEveryMessageIsReadAndGivesWhatItSays() throws IOException {
        int followed = 0;
        for (String arguments : readings()) {
            Run run = Run.of("inspect " + arguments + " --format json");
            for (JsonNode cures : run.code() == Npi.OK ? run.json().findValues("cures") : List.<JsonNode>of()) {
                for (JsonNode cure : cures) {
                    String kept = arguments;
                    for (JsonNode option : cure.get("without")) {
                        kept = kept.replaceFirst(" --" + option.get("name").asText() + "( (\"[^\"]*\"|[^-]\\S*))?", "");
                    }
                    String command = "survival " + kept + " " + cure.get("text").asText() + " --format json";
                    JsonNode read = Run.of(command).json().get("input");
                    assertThat(read.get("units")).as(command).isEqualTo(cure.get("units"));
                    assertThat(read.get("failures")).as(command).isEqualTo(cure.get("failures"));
                    followed++;
                }
            }
        }
        assertThat(followed).isGreaterThan(80);
    }

    /** Returns each file of the lists alone, and with each set of options that it has there. */
    private static List<String> readings() throws IOException {
        Set<String> readings = new TreeSet<>();
        for (String list : List.of("expected.csv", "layouts.csv", "histories.csv", "shapes.csv")) {
            try (var csv = CsvReader.builder().ofNamedCsvRecord(INPUTS.resolve(list))) {
                csv.forEach(row -> {
                    String arguments = row.getField("arguments").replaceAll("^\\S+ | --at \\S+", "");
                    readings.addAll(List.of(arguments, arguments.replaceFirst(" .*", "")));
                });
            }
        }
        return new ArrayList<>(readings);
    }
}
