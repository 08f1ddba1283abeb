package dev.npi.io;

import static dev.npi.io.Inputs.READER;
import static dev.npi.io.Inputs.read;
import static dev.npi.io.Inputs.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.npi.core.Lifetimes;
import dev.npi.io.internal.Option;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The properties draw single units, write them in a layout, and expect to read the same units. */
class LayoutsTest {
    private static final String DATED = "withColumn(Role.START, \"a\").withColumn(Role.END, \"b\")";

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            => Hours,Number Failed,Number Suspended / 1,1,0 / 2,0,1 / 3,2,         => 1 2+ 3*2            => Hours
            => t,mode,failures,lost / 1,a,2,3 / 2,b,0,0 / 3,censored,0,9           => 1:a*2 1+*3 3+*9     => t
            => t,failed,removed / 1,1,3 / 2,1,0                                    => 1:1 1+*3 2:1        => t
            => t,failed,removed / 1,1,3 / 2,0,5                                    => 1 1+*3 2+*5         => t
            => sex,DEATH_EVENT,time / 1,1,5 / 0,0,7                                => 5:1 7+              => time
            => Toaster Cycles,status / 90,F / 190,S                                => 90:F 190+           => Toaster Cycles
            withColumn(Role.TIME, "ptime") => ptime,pstat,futime,death / 3,1,9,0   => 3:1                 => ptime
            withColumn(Role.STATUS, "d2") => t1,t2,d1,d2 / 9,3,0,1                 => 3:1                 => t2
            withColumn(Role.SURVIVORS, "n") => day,n / 4,1 / 0,5 / 2,3             => 2*2 4*2 4+          => day
            withColumn(Role.SURVIVORS, "n") => day,n / 0,5 / 2,3 / 0,4 / 3,0       => 2*2 2+*3 3*4        => day
            withColumn(Role.SURVIVORS, "n") => day,n,lost / 0,5,0 / 2,1,3          => 2 2+*4              => day
            withColumn(Role.SURVIVORS, "n") => day,n,dead / 0,5,0 / 2,3,2 / 4,2,3  => 2*2 4 4+*2          => day
            withColumn(Role.SURVIVORS, "n").withoutGroups() => arm,day,n / a,0,5 / b,0,9 / A,2,3 / b,3,9 => 2*2 2+*3 3+*9 => day
            withColumn(Role.CENSORED_TIME, "seen") => days_to_death,seen,status / --,9,alive / 3,1,dead / 7,7,alive => 3:dead 7+ 9+ => Days
            withColumn(Role.CENSORED_TIME, "seen") => time,seen,mode / ,9, / 3,,a  => 3:a 9+              => Time
            withColumn(Role.CENSORED_TIME, "seen").withSkipIncomplete() => time,seen,status / ,9,0 / ,4,1 / 3,,1 => 3:1 9+ => Time
            withEndpoint("a", "h", "x").withEndpoint("b", "h", "y") => h,x,y,n / 5,1,1,2 / 6,0,1,1 / 7,0,0,3 => 5:a*2 6:b 7+*3 => h
            withEndpoint("a", "a_days", "x").withCensored("1") => a_days,x / 5,1 / 6,2 => 5+ 6:a          => Days
            withNevadaChart() => Period,Qty,2024-02,2024-03,Total / 2024-01,9,1,2,3 / 2024-02,5,-,1,1 / 2024-03,4,,, => 0+*4 1*2 1+*4 2*2 2+*6 => Months
            withNevadaChart() => Month,Sold,Feb,Mar,Apr,Remarks / Jan,9,1,0,0,ok / Mar,5,,,1, => 1*2 1+*4 3+*8 => Months
            withNevadaChart() => Q,Sold,b,a,c / a,9,1,0,0 / b,5,,1,0 / a,2,,,1     => 1*3 1+ 2+*4 3+*8    => Periods
            withNevadaChart().withRowsWhere("Month", "Feb") => Month,Sold,Feb,Mar / Jan,9,1,2 / Feb,5,,1 => 1 1+*4 => Months
            withNevadaChart() => group,Month,Sold,Feb,Mar / a,Jan,9,1,2 / b,Feb,5,,1 => 1*2 1+*4 2*2 2+*6 => Months
            withNevadaChart() => Month,Sold,a,b / Jan,9,1,2 / Feb,5,1,             => 1*2 1+*4 2*2 2+*6   => Months
            withNevadaChart() => Month,Sold,Feb / Jan,9,5 / Feb,4, / Mar,4,        => 0+*4 1*5 1+*4       => Months
            withNevadaChart() => Month,Sold,Feb,Mar / Jan,9,1,2 / Feb,5,,1 / Total,14,1,3 => 1*2 1+*4 2*2 2+*6 => Months
            withNevadaChart() => Cohort,x,Feb,Mar / Jan,9,1,2 / Feb,5,,1 / ,14,1,3  => 1*2 1+*4 2*2 2+*6   => Months
            withNevadaChart() => Lot,x,y,2021,2022 / A,2020,9,1,2 / B,2021,5,,1      => 1*2 1+*4 2*2 2+*6   => Periods
            withNevadaChart() => Shipped,1,2 / 9,1,2 / 5,0,1                       => 1*2 1+*4 2*2 2+*6   => Periods
            withNevadaChart() => Week,Model,Sold,2,3 / 1,a,9,1,2 / 2,a,5,,1        => 1*2 1+*4 2*2 2+*6   => Weeks
            withRowsWhere("k", "1", "(blank)").withRowsWhere("j", "X") => k,j,t / 1.0,x,5 / ,x,6 / 2,x,bad / 1,y,8 => 5 6 => t
            DATED => a,b / 10.1,10.4 / -3,4                                        => 0.3 7               => Days
            withColumn(Role.START, "year in").withColumn(Role.END, "year out") => year in,year out / 1990,1994 => 4 => Years
            DATED.withAsOf(LocalDate.parse("2021-03-10")) => a,b,status / 2021-03-01,2021-03-10,1 / 2021-03-02,2021-03-11,1 => 8+ 9:1 => Days
            DATED.withAsOf(LocalDate.parse("2021-03-10")) => a,b / 2021-03-01,__/__/____ / 2021-03-02,0000-00-00 / 2021-03-10 06:00, => 0+ 8+ 9+ => Days
            DATED.withAsOf(LocalDate.parse("2021-03-10")) => a,b / 2021-03-01T21:00-05:00,2021-03-10T21:00-05:00 / 2021-03-01T09:00+09:00,2021-03-11T01:00+09:00 => 9 9+ => Days
            DATED.withColumn(Role.CENSORED_TIME, "c") => a,b,c / 2021-03-01,2021-03-05,2021-03-02 / 2021-03-01,,2021-03-03 => 2+ 4 => Days
            DATED.withColumn(Role.CENSORED_TIME, "c").withAsOf(LocalDate.parse("2021-03-10")) => a,b,c / 2021-03-01,, / 2021-03-02,,2021-04-01 => 8+ 9+ => Days
            """)
    void reads(String calls, String text, String units, String timeLabel) {
        LifetimeData data = read(reader(calls), text);
        assertThat(show(data)).isEqualTo(units);
        assertThat(data.sources().get(0).timeLabel()).isEqualTo(timeLabel);
        LifetimeReader repeating = Calls.make(
                calls != null && calls.contains("withoutGroups") ? READER.withoutGroups() : READER,
                Inputs.inspect(reader(calls), text).settings());
        assertThat(read(repeating, text).groups()).isEqualTo(data.groups());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            => t,failures,suspensions / 1,2.5,0                                         => "2.5" is not a count
            => t,mode,failures,lost / 1,censored,2,0                                    => row 2, column "mode": the row counts failures
            withColumn(Role.FAILURES, "n").withColumn(Role.STATUS, "s") => t,n,s / 1,2,1 => different layouts
            withColumn(Role.FAILURES, "n").withCensored("0") => t,n / 1,2               => no status or mode column
            withColumn(Role.SURVIVORS, "n") => t,n / 0,5 / 1,3 / 2,4                    => row 4, column "n": the number left rises from 3 to 4
            withColumn(Role.SURVIVORS, "n") => t,n / 0,5 / 0,9 / 2,4 / 2,3              => two counts for the time 0
            withColumn(Role.SURVIVORS, "n") => t,n,lost / 0,5,0 / 1,4,2                 => falls by 1, but 2
            withColumn(Role.CENSORED_TIME, "seen") => time,seen,status / 3,9,alive      => earlier time of failure
            withColumn(Role.CENSORED_TIME, "seen") => time,seen,status / ,9,dead        => column "time": the cell is blank
            withColumn(Role.CENSORED_TIME, "seen") => time,seen / Unknown,9             => "Unknown" is a missing value
            withEndpoint("a", "t", "x") => t,x / 1,1 / 2,2                              => unclear which units are censored
            withEndpoint("a", "t", "x").withEndpoint("b", "u", "x") => t,u,x / 1,1,1    => a status of its own
            withNevadaChart() => Month,Sold,Feb,Mar,Apr / Jan,9,1,2,1 / Mar,5,,,1 / Feb,5,,1,1 => the row of "Feb" is out of order
            withColumn(Role.CENSORED_TIME, "seen") => time,seen,status / 3,,dead / ,9,vivo => "vivo" is taken for a failure
            withNevadaChart() => Month,Sold,Feb,Mar / Jan,9,1,2 / Feb,5,1,              => returns before the period
            withNevadaChart() => Month,Sold,Feb,Mar / Jan,9,5,7                         => more units are returned than the 9
            withNevadaChart() => Month,Sold,Feb,Mar / Jan,9,5, / Feb,4,,                => column "Mar": it is blank
            withNevadaChart() => Month,Sold,Feb,Mar / Jan,9,1,2 / Feb,5,,1 / Total,14,1,4 => row 4: this looks like a row of totals
            withRowsWhere("k", "3") => k,t / 1,5 / 2,6                                  => The first rows have "1", "2"
            withRowsWhere("k", "1").withRowsWhere("k", "2") => k,t / 1,5 / 2,6          => no unit meets every
            DATED => a,b / 5,2021-01-01                                                 => not a day number
            DATED => a,b / 240131,240201                                                => is not a date
            DATED => a,b / 2021-01-01,9999-12-31                                        => stands for no end
            DATED.withAsOf(LocalDate.parse("2021-03-10")) => a,b / 5,                   => cannot be compared with a date
            DATED.withAsOf(LocalDate.parse("2021-03-10")) => a,b / 2021-01-01,Unknown   => is a missing value
            DATED.withAsOf(LocalDate.parse("2021-03-10")) => a,b / 2021-01-01,#REF!     => the error "#REF!"
            DATED.withAsOf(LocalDate.parse("2021-03-10")) => a,b / 2021-04-01,2021-05-01 => is before the start
            """)
    void refuses(String calls, String text, String message) {
        assertThatThrownBy(() -> read(reader(calls), text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aBlankGroupIsAGroupUnlessItIsSkipped() {
        String text = "time,status,arm / 5,1,Y / 7,0, / 9,1,NA";
        assertThat(read(READER, text).groups().names()).containsExactly("(blank)", "Y");
        assertThat(read(READER, text).notes()).singleElement().asString().contains("2 rows with no group");
        assertThat(read(READER.withSkipIncomplete(), text).groups().names()).containsExactly("Y");
    }

    @Test
    void rowsThatAreLeftOutAreCounted() {
        assertThat(read(READER.withRowsWhere("k", "a", "z"), "k,t / a,5 / b,6 / c,7")
                        .notes())
                .containsExactly(
                        "Kept the rows where \"k\" is \"a\" or \"z\", and left out 2 rows.",
                        "No row has the value \"z\" that withRowsWhere(...) lists.");
    }

    @Property(seed = "3", tries = 60)
    void countsSideBySideAndNumbersLeftAreTheUnitsThatWereCounted(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        int last = random.nextInt(1, 9);
        int[] deaths = random.ints(random.nextInt(1, 60), 1, 12).toArray();
        Lifetimes.Builder expected = Lifetimes.builder();
        IntStream.of(deaths).forEach(day -> {
            if (day <= last) {
                expected.failed(day);
            } else {
                expected.censored(last);
            }
        });
        var counts = new StringBuilder("day,deaths,censored");
        var left = new StringBuilder("day,alive");
        for (int day = 0; day <= last; day++) {
            int now = day;
            long alive = IntStream.of(deaths).filter(death -> death > now).count();
            counts.append("\n" + day + ","
                    + IntStream.of(deaths).filter(death -> death == now).count() + "," + (day == last ? alive : 0));
            left.append("\n" + day + "," + alive);
        }
        assertThat(read(READER.withStrict(), counts.toString()).lifetimes()).isEqualTo(expected.build());
        assertThat(read(READER.withStrict().withColumn(Role.SURVIVORS, "alive"), left.toString())
                        .lifetimes())
                .isEqualTo(expected.build());
    }

    @Property(seed = "4", tries = 60)
    void aChartHoldsTheUnitsThatWereShipped(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        int today = random.nextInt(1, 8);
        Lifetimes.Builder expected = Lifetimes.builder();
        var chart = new StringBuilder("Period,Shipped");
        IntStream.rangeClosed(1, today).forEach(period -> chart.append(",P" + period));
        for (int shipped = 0; shipped < today; shipped++) {
            int[] lives = random.ints(random.nextInt(1, 30), 1, 15).toArray();
            int[] returns = new int[today + 1];
            for (int life : lives) {
                if (shipped + life <= today) {
                    returns[shipped + life]++;
                    expected.failed(life);
                } else {
                    expected.censored(today - shipped);
                }
            }
            chart.append("\nP" + shipped + "," + lives.length);
            for (int period = 1; period <= today; period++) {
                chart.append(period > shipped ? "," + returns[period] : ",");
            }
        }
        assertThat(read(READER.withStrict().withNevadaChart(), chart.toString()).lifetimes())
                .isEqualTo(expected.build());
    }

    @Property(seed = "5", tries = 60)
    void aUnitEndsAtTheFirstOfItsEndpoints(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        List<String> modes = List.of("z", "a", "m");
        Lifetimes.Builder expected = Lifetimes.builder();
        var text = new StringBuilder("z_t,z_s,a_t,a_s,m_t,m_s");
        for (int unit = random.nextInt(1, 40); unit > 0; unit--) {
            // One number orders the ends: by time, then failures before censorings, then by mode.
            int first = Integer.MAX_VALUE;
            for (int mode = 0; mode < 3; mode++) {
                int time = random.nextInt(1, 4);
                int censored = random.nextInt(2);
                text.append((mode == 0 ? "\n" : ",") + time + "," + (1 - censored));
                first = Math.min(first, 100 * time + 10 * censored + mode);
            }
            if (first % 100 >= 10) {
                expected.censored(first / 100);
            } else {
                expected.failed(first / 100, modes.get(first % 10));
            }
        }
        LifetimeReader reader = READER.withThreads(2).with(Option.BLOCK_BYTES.of("50"));
        for (String mode : modes) {
            reader = reader.withEndpoint(mode, mode + "_t", mode + "_s");
        }
        assertThat(read(reader, text.toString()).lifetimes())
                .isEqualTo(expected.build().withModes(modes));
    }

    private static LifetimeReader reader(String calls) {
        return Calls.make(READER, calls == null ? "" : calls.replace("DATED", DATED));
    }
}
