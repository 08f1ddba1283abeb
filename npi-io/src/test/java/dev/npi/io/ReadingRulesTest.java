package dev.npi.io;

import static dev.npi.io.Inputs.read;
import static dev.npi.io.Inputs.show;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.hash.Hashing;
import dev.npi.io.internal.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingRulesTest {
    private static final LifetimeReader READER = Inputs.READER.withCommandWording();
    private static final LifetimeReader DATED =
            READER.withColumn(Role.START, "in").withColumn(Role.END, "out");

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            Kilocycles / 3 / 1.5                                   => 1.5 3
            Standzeit / 1,5 / 2,25                                 => 1.5 2.25
            4 / 5+ / >6                                            => 4 5+ 6+
            Time to failure (h) / 7                                => 7
            futime,year,fustat / 5,1990,1 / 6,1991,0               => 5:1 6+
            time_days,Failure Mode / 1,Seal / 2, seal / 3,-        => 1:Seal 2:Seal 3+
            "time","status" / "1",5,1 / "2",6,0                    => 5:1 6+
            "","time" / "1",5 / "2",6                              => 5 6
            time status / 1 5 1 / 2 6 0                            => 5:1 6+
            time   failure mode / 5      seal leak / 6      none   => 5:seal leak 6+
            time|mode / ----|---- / 5|a                            => 5:a
            sep=; / time;status / 1.5;F / 2;S                      => 1.5:F 2+
            Life test, 3 May / Temperature,85 /  / hours,mode / 5,a => 5:a
            Time to failure / hours,status / 5,1 / 6,0             => 5:1 6+
            time,unit,status / 5,hours,failed / 6,hours,censored   => 5:failed 6+
            time,mode, / 5,a, / ,, / 6,b,                          => 5:a 6:b
            time,mode / 5,a / 6, / 7                               => 5:a 6+ 7+
            time,mode / 5, / 6,censored                            => 5 6+
            time,mode / 5,2" pipe / 6,"A" seal / 7,"x""y"          => 5:2" pipe 6:"A" seal 7:x"y
            time,mode / 5,'=1+1 / 6,'tis                           => 5:=1+1 6:'tis
            time,status / 5,death / 6,relapse / 7,alive            => 5:death 6:relapse 7+
            time,status / 5,1.000e+00 / 6,0.0                      => 5:1.000e+00 6+
            AVAL,CNSR / 5,0 / 6,1 / 7,2                            => 5 6+ 7+
            time,censored / 5,TRUE / 6,FALSE                       => 5+ 6
            time,status,cause / 5,1,a / 6,0,NA / 7,1,              => 5:a 6+ 7
            time,status,mode / 5,failed,0 / 6,censored,            => 5:0 6+
            time,qty / "1,234.5","2,000" / 7,1e+03                 => 7*1000 1234.5*2000
            time;qty / 1.234,5;2.000 / 1 000;1                     => 1000 1234.5*2000
            time;mode / 1,234;a / 2,500;a                          => 1.234:a 2.5:a
            time;mode;load / 1.234;a;0,5 / 950;a;0,7               => 950:a 1234:a
            group,time,status,mode,count / g,1,failed,'@a,2 / g,2,censored,,3 => 1:@a*2 2+*3
            2024-05-01,export / time,status / 1,1                  => 1:1
            time  status  mode / 5  failed  a / 6  censored        => 5:a 6+
            time,withdrawn / 5,2 / 6,                              => 5 5+*2 6
            time,status / １１,１ / ２．５,0                            => 2.5+ 11:１
            id,time,entry / 1,5,0 / 2,6,0 / 3,7+,0                 => 5 6 7+
            """)
    void reads(String text, String expected) {
        assertThat(show(read(READER, text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            ``                                        => the file is empty
            time,status                               => no units below the header
            Pumps /  / Hours,status / 2,1 / -3,1      => f, row 5, column "Hours": -3 is negative
            time / 1 / NaN                            => --skip-incomplete
            time / 1 / Inf                            => not a finite number
            time / 1 / 1e999                          => not finite
            time / 1 / 1d                             => not a finite number
            time / 1 / <5                             => left or interval
            time,count / 1,-2                         => "-2" is not a count
            time,count / 1,2.5                        => "2.5" is not a count
            time,count / 1,9007199254740993           => 2^53
            time,status / 1,5,1 / 1,7,0               => has 3 cells but the header has 2
            time;status / 1.234;1 / 950;0             => --decimal
            time;status / 1,5;1 / 2.5;0               => does not fit the decimal mark
            5,1 / 6,0                                 => --time 1
            a,b / 5,1                                 => The columns are "a", "b"
            hours,cycles / 5,1                        => "hours", "cycles" could each be the time
            Stress S\tCycles N / 280\t1500 / 290\t900   => "Stress S", "Cycles N"
            time,flag / 5,x / 6,y                     => column "flag": holds only "x", "y"
            Hours Lower,Hours Upper,status / 1,2,1    => interval censoring
            time,Status (0=failed) / 1,1 / 2,0        => --censored
            time,failed / 1,3 / 2,0                   => --failures
            time  mode  status / 5  a  1 / 6  0       => row 3: the row has 2 cells
            1,1 / 2,0 / time,status / 3,1             => the first row holds data
            time,cens / 5,1 / 6,0                     => --censored
            time,status / 5,F / 6,T                   => --censored
            time,status / 5,Failed / 6,Alive / 7,Sold => --censored
            time,status / 5,0 / 6,1 / 7,-1            => --censored
            time,outcome / 5,Failed / 6,In service    => --censored
            time,mode / 5,Bearing / 6,In service      => --censored
            time,status,mode / 5,1,a / 6,0,a          => row 3: the status "0" says censored, which contradicts
            time,status,mode / 5,1,0 / 6,0,0          => row 2: the status "1" says failed, which contradicts
            time,status / 5+,1 / 6,0                  => contradicts
            time,status / 5,interval / 6,0            => interval censoring
            entry,time,status / 2,5,1                 => delayed entry
            time,time2,status / 2,5,1                 => interval censoring
            time,mode / 5,"a / 6,b / 7,"c             => row 2: a quote opens
            time,mode / 5,unspecified / 6, / 7,alive  => which the data also use
            id,time / A,5 / B,6 / Total,11            => row 4: this looks like a row of totals
            """)
    void refuses(String text, String message) {
        assertThatThrownBy(() -> read(READER, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void optionsSettleTheCoding() {
        String text = "time,status / 1,Failed / 2,In service / 3,Suspended";
        assertThat(show(read(READER.withCensored("in service"), text))).isEqualTo("1:Failed 2+ 3+");
        assertThat(show(read(READER.withFailed("FAILED"), text))).isEqualTo("1:Failed 2+ 3+");
        assertThat(show(read(READER.withUncensored(), "time,status / 1,1 / 2,2")))
                .isEqualTo("1:1 2:2");
        assertThatThrownBy(() -> read(READER.withCensored("In servcie"), text))
                .hasMessageContaining("no row has the value");
        assertThatThrownBy(() -> read(READER.withUncensored(), text)).hasMessageContaining("contradicts --uncensored");
    }

    @Test
    void optionsSettleTheLayout() {
        assertThat(show(read(READER.withDecimal(','), "time;status / 1.234;1 / 950;0")))
                .isEqualTo("950+ 1234:1");
        assertThat(show(read(READER.withDelimiter(':'), "time:status / 5:1"))).isEqualTo("5:1");
        assertThat(show(read(READER.withColumn(Role.TIME, "2").withColumn(Role.STATUS, "1"), "1,5 / 0,6")))
                .isEqualTo("5:1 6+");
        assertThat(show(read(READER.withIgnoredColumns("n"), "time,n / 5,3"))).isEqualTo("5");
    }

    @Test
    void onlyTheColumnsInUseMatter() {
        String text = "time,status,mode,group,age / 1,1,a,,NA / 2,0,moved away,B,40 / ,1,a,B,50";
        LifetimeData data = read(READER.withoutModes().withoutGroups().withSkipIncomplete(), text);
        assertThat(show(data)).isEqualTo("1:1 2+");
        assertThat(data.notes()).contains("Skipped 1 incomplete row.").anyMatch(note -> note.contains("are pooled"));
        assertThat(data.sources().get(0).unusedColumns()).containsExactly("mode", "group", "age");
    }

    @Test
    void aSubsetHasOnlyItsOwnModes() {
        LifetimeData data = read(READER.withColumn(Role.BY, "site"), "site,time,mode,n / N,1,a,1 / n,2,b,0 / S,3,c,1");
        assertThat(data.subsets().get("N").pooled().modes()).containsExactly("a", "b");
        assertThat(data.subsets().get("S").pooled().modes()).containsExactly("c");
        assertThat(show(data)).isEqualTo("1:a 3:c");
    }

    @Test
    void aColumnThatMayHoldCountsIsPointedOut() {
        assertThat(read(READER, "time,status,weight / 1,1,70").notes())
                .singleElement()
                .asString()
                .contains("--count");
    }

    @Test
    void timesThatAlmostTieAreNoted() {
        assertThat(read(READER, "time / 0.3 / 0.30000000000000004").notes())
                .singleElement()
                .asString()
                .contains("12 digits");
    }

    @Test
    void severalFilesAreGroupsWithCommonLabels(@TempDir Path folder) throws IOException {
        Path lab = Files.writeString(folder.resolve("lab.csv"), "time,mode\n1,Seal\n");
        Path rig = Files.write(folder.resolve("rig.tsv.gz"), Inputs.gzip("cause\thours\nSEAL\t2\n".getBytes(UTF_8)));
        LifetimeData data = READER.withChecksums().read(lab, rig);
        assertThat(data.groups().names()).containsExactly("lab", "rig");
        assertThat(show(data)).isEqualTo("1:Seal 2:Seal");
        assertThat(data.sources().get(1).sha256())
                .contains(Hashing.sha256().hashBytes(Files.readAllBytes(rig)).toString());
        assertThatThrownBy(() -> READER.read(lab, lab)).hasMessageContaining("named twice");
        assertThatThrownBy(() -> READER.read(folder.resolve("none.csv"))).hasMessageContaining("no such file");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            2024-02-28;2024-03-01                         => 2
            28.02.2024;01.03.2024                         => 2
            28/02/2024;01/03/2024                         => 2
            2/28/2024 6:00 PM;3/1/2024 6:00 AM            => 1.5
            28-Feb-2024;Mar 1, 2024                       => 2
            28FEB2024;20240301                            => 2
            2024-03-30T12:00+01:00;2024-03-31T13:00+02:00 => 1
            """)
    void datesGiveDays(String row, String days) {
        assertThat(show(read(DATED, "in;out / " + row))).isEqualTo(days);
    }

    @Test
    void datesThatLeaveSomethingOpenNameTheOption() {
        String unclear = "in,out / 01/02/2024,03/02/2024 / 01/01/2024,";
        assertThatThrownBy(() -> read(DATED, unclear)).hasMessageContaining("--date-format");
        LifetimeReader dayFirst = DATED.withDateFormat("dd/MM/yyyy");
        assertThatThrownBy(() -> read(dayFirst, unclear)).hasMessageContaining("--as-of");
        assertThat(show(read(dayFirst.withAsOf(LocalDate.of(2024, 2, 11)), unclear)))
                .isEqualTo("2 41+");
        assertThatThrownBy(() -> read(DATED, "in,out / 2024-02-02,2024-02-01"))
                .hasMessageContaining("before the start");
        assertThatThrownBy(() -> read(DATED, "in,out / 2023-02-01,2023-02-29")).hasMessageContaining("not a date");
    }

    @Test
    void tenThousandModesAreTheLimit() {
        IntFunction<String> modes = count -> IntStream.range(0, count)
                .mapToObj(i -> "1,m" + i)
                .collect(joining("\n", "time,mode\n2,censored\n", ""));
        assertThat(read(READER, modes.apply(10_000)).lifetimes().modes()).hasSize(10_000);
        assertThatThrownBy(() -> read(READER, modes.apply(10_001))).hasMessageContaining("10,000 modes");
    }

    @Test
    void aProblemFarIntoAFileHasItsRowWithAnyNumberOfThreads() {
        String text = "time,mode\r\n" + "1,\"a\"\r\n\r\n".repeat(3000) + "x,a\r\n" + "y,a\r\n".repeat(3000);
        for (int threads : new int[] {1, 4}) {
            assertThatThrownBy(() -> read(READER.withThreads(threads).with(Option.BLOCK_BYTES.of("100")), text))
                    .hasMessageStartingWith("f, row 6002,");
        }
    }

    @Test
    void aGivenHeaderRowMayLookLikeData() {
        LifetimeReader reader =
                READER.withHeaderRow(2).withColumn(Role.TIME, "1").withUncensored();
        assertThat(show(read(reader, "time,status / 7,1 / 3,5 / 4,6"))).isEqualTo("5 6");
    }

    @Test
    void aColumnMayBeNamedByItsNumber() {
        assertThat(show(read(READER.withColumn(Role.TIME, "3"), "t,status,t / 7,1,2 / 3,0,5")))
                .isEqualTo("2:1 5+");
    }
}
