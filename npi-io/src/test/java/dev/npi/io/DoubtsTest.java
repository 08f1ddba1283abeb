package dev.npi.io;

import static dev.npi.io.Inputs.READER;
import static dev.npi.io.Inputs.read;
import static dev.npi.io.Inputs.show;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.npi.io.internal.Option;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each case gives the calls made so far, a file, and what should come of it. */
class DoubtsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            => year,dtime,death / 1992,18,0 / 1984,45,1                   => refused => 18+ 45:1
            => month,tenure,event / 1,50,1 / 7,70,0 / 3,20,1              => warned  => 20:1 50:1 70+
            => t,rfstime,status / 1,50,1 / 2,70,0 / 3,20,1                => warned  => 20:1 50:1 70+
            => time,hours,status / 2024-01-05,5,1 / 2024-01-09,7,0        => refused => 5:1 7+
            => t,life_hrs,status / 1,50,1 / 2,70,0 / 3,20,1               => refused => 20:1 50:1 70+
            => sex,tenure,Churn / f,3,Yes / m,9,No / f,14,No              => refused => 3:Yes 9+ 14+
            => in,out,status / 2020-01-01,2020-01-03,F                    => refused => 2:F
            => t,status / 1,0 / 2,Dead / 3,Withdrew consent               => warned  => 1+ 2:Dead 3+
            => t,mode / 1,Seal / 2,No fault found / 3,                    => warned  => 1:Seal 2+ 3+
            => t,status / 1,Dead / 2,Alive / 3,[Not Available]            => warned  => 1:Dead 2+ 3+
            => t,status / 1,Dead / 2,Alive / 3,Unknown                    => refused => 1:Dead 2+
            => t,outcome / 1,Dead / 2,Alive / 3,Not recorded              => warned  => 1:Dead 2+ 3+
            => t,mode / 1,Seal / 2,-- / 3,Shaft                           => warned  => 1:Seal 2+ 3:Shaft
            => t,mode / 1,Seal / 5,Xq / 5,Xq                              => warned  => 1:Seal 5+*2
            => t,mode / 1,Gizmo / 2,Widget                                => warned  => 1:Gizmo 2:Widget
            => t,outcome / 5,1 / 20,2 / 30,2                              => warned  => 5:1 20+ 30+
            => t,risk,relapsed / 1,high,1 / 2,low,0 / 3,low,1             => warned  => 1:1 2+ 3:1
            => t,status / 5,2 / 9,1 / 6,2                                 => refused => 5:2 6:2 9+
            => t,cens / 5,1 / 9,0                                         => refused => 5:1 9+
            => t,censored / 5,1 / 3,0                                     => refused => 3 5+
            => t,status / 5,T / 3,F                                       => refused => 3+ 5:T
            => t,state,death / 5,NY,1 / 3,CA,0                            => refused => 3+ 5:1
            => t,sex,arrest,married / 5,1,1,0 / 3,0,0,1                   => refused => 3+ 5:1
            => t,supplier / 5,A / 3,B                                     => refused => 3 5
            => t,active / 5,1 / 3,0                                       => refused => 3 5+
            => t,failed / 5,1 / 9,                                        => refused => 5:1 9+
            => t,censored / 5,yes / 9,                                    => refused => 5+ 9
            => t,failures / 5,2 / 9,3                                     => refused => 5*2 9*3
            => t,failed / 5,3 / 9,0                                       => refused => 5*3
            => t,status,units / 5,F,2 / 9,S,40                            => warned  => 5:F*2 9+*40
            => t,status,suspensions / 5,1,2 / 9,1,0                       => warned  => 5:1 5+*2 9:1
            => n,t,status / 1,5,1 / 2,7,0 / 3,2,1 / 4,9,1                 => warned  => 2:1 5:1 7+ 9:1
            => t,death,withdrawn / 5,1,0 / 7,0,1 / 9,0,0                  => warned  => 5:1 7+ 9+
            => day,alive / 0,9 / 2,5 / 4,4                                => refused => 2*4 4 4+*4
            => day,flies / 0,9 / 2,5 / 4,4                                => refused => 2*4 4 4+*4
            => day,n / 0,9 / 2,5 / 4,4                                    => warned  => 2*4 4 4+*4
            => kind,day,alive / a,0,5 / b,0,4 / a,2,3 / b,2,4             => refused => 2*2 2+*7
            => day,alive,dead,censored / 1,8,2,0 / 2,4,3,1                => refused => 1*2 2*3 2+*5
            => Month,Sold,Feb,Mar / Jan,9,1,2 / Feb,5,,1                  => refused => 1*2 1+*4 2*2 2+*6
            => failure time,suspension time / 5, / ,7                     => refused => 5 7+
            => a_hours,a_event,b_hours,b_event / 5,1,7,1 / 9,0,8,1        => refused => 5:a 8:b
            => OS,OS.time,PFI,PFI.time / 1,30,1,10 / 0,50,1,20            => warned  => 30:1 50+
            => id,PARAMCD,AVAL,CNSR / 1,PFS,2,0 / 1,OS,3,0 / 2,OS,4,1     => warned  => 3 4+
            => id,enum,t,status / a,2,9,0 / a,1,4,1 / b,1,7,0             => warned  => 4:1 7+
            withColumn(Role.TIME, "rtime") => rtime,recur,dtime,death / 3,1,9,0 / 8,0,8,1 => refused => 3:1 8+
            withColumn(Role.STATUS, "recur") => time,rtime,recur / 9,3,1 / 8,8,0          => warned  => 3:1 8+
            withColumn(Role.TIME, "Temp80") => Temp80,Cens80,Cens90 / 3,1,0 / 8,0,1       => refused => 3:1 8+
            withColumn(Role.STATUS, "c") => t,c / 3,1 / 8,0                               => warned  => 3:1 8+
            withColumn(Role.TIME, "followup") => vital_status,days_to_death,followup / dead,30,2 / alive,,9 => warned => 9+ 30:dead
            withSkipIncomplete() => t,failed / 5,1 / 9,                                   => warned  => 5:1 9+
            """)
    void followingTheFirstAdviceGivesTheRightUnits(String calls, String text, String end, String units) {
        LifetimeReader reader = Calls.make(READER, calls);
        Inspection first = Inputs.inspect(reader, text);
        assertThat(first.refusal().isPresent() ? "refused" : first.warnings().isEmpty() ? "read" : "warned")
                .isEqualTo(end);
        for (int step = 0; step < 3 && complaint(reader, text).isPresent(); step++) {
            String message = complaint(reader, text).orElseThrow();
            assertThat(message).doesNotContainPattern("--[a-z]");
            reader = Calls.make(reader, Calls.firstAdviceIn(message));
        }
        assertThat(show(read(reader.withStrict(), text))).isEqualTo(units);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            => t0,time,status / 0,5,0 / 2,9,1                               => "t0": it is never above the time
            => hours at install,hours,status / 0,5,0 / 2,9,1                => delayed entry
            => Hours,status,Truncation Hours / 5,1,2                        => truncation
            => time1,time2,status / 0,5,1 / 2,7,0                           => delayed entry
            => id,visit,t,status / 1,1,3,0 / 1,2,6,1 / 2,1,3,0 / 2,2,6,0    => withId("id")
            => time,n.risk,n.event / 5,23,2 / 8,21,2 / 9,17,1               => starts with 23 units, but "n.event" accounts for only 5
            => time,n.risk,n.event,n.censor / 5,23,2,0 / 8,21,2,1           => account for only 5
            => t,seal failures,shaft failures / 1,2,0 / 2,1,4               => Put all failures in one column
            => t,cumulative failures / 1,2 / 2,5                            => running total
            => day,% alive / 0,100 / 1,90 / 2,40                            => share of units
            => time,status / 5,1 / ,0 / 12,1                                => withSkipIncomplete() would make lives look too short
            => group,t,status / A,1,1 / ,2,1 / B,2,1 / ,4,0                 => each name stands in only one row
            => t,mode / 1,Seal / 2,ｃｅｎｓｏｒｅｄ / 3,censored                  => reads like survival
            withSkipIncomplete().withColumn(Role.START, "a").withColumn(Role.END, "b").withColumn(Role.CENSORED_TIME, "c") => a,b,c / 1/1/2020,2/1/2020, / 1/1/2020,, / 1/1/2020,,1/20/2020 => skipped 1 row with no end
            => t,status,left_censored / 1,1,0 / 2,1,1 / 3,0,0               => marks left censoring
            => t,status,zensiert / 1,1,0 / 2,1,1                            => no unit is read as censored
            => t,mode / 1,Seal / 2,#SPILL! / 3,                             => Correct the formula
            => t,status,window_start / 5,1,0 / 9,0,2                        => delayed entry
            => Month,Shipped,2024-02,2024-03 / 2024-01,9,1,2 / 2024-02,5,,1 => withNevadaChart()
            withNevadaChart() => Month,Sold,Jan,Feb / Jan,9,1,2 / Feb,5,,1  => is given the age 1
            withRowsWhere("k", "OS") => k,t / OS,5 / OS.,6 / PFS,7          => withRowsWhere("k", "OS", "OS.")
            withSkipIncomplete().withEndpoint("a", "t", "x") => t,x / 5,1 / ,0 / ,0 => skipped 2 of the 2 censored rows
            => machine,hours,status / A,90,F / A,40,F / A,10,S / B,70,S     => the id "A" stands in several rows
            => patient,t,status,N / p1,5,1,2 / p2,7,0,1                     => each row has an id of its own
            withColumn(Role.TIME, "age_exit") => age_entry,age_exit,status / 60,75,1        => delayed entry
            withColumn(Role.TIME, "L") => L,R,status / 1,3,1 / 2,5,1                        => ends of an interval
            withColumn(Role.FAILURES, "failed") => t,inspected,failed / 4,9,0 / 8,20,4      => left or interval censoring
            withColumn(Role.TIME, "PFS_MONTHS") => OS_MONTHS,PFS_MONTHS,vital_status / 9,5,Dead / 7,7,Alive => "OS_MONTHS"
            withColumn(Role.START, "a").withColumn(Role.END, "b") => a,b,qty / 0,5,2 / 5,9,3 => intervals between inspections
            withEndpoint("a", "days", "x").withEndpoint("b", "months", "y") => days,x,months,y / 5,1,1,0 => different units
            withSkipIncomplete() => time,status / 5,1 / ,0 / 12,1                           => skipped 1 of the 1 censored rows
            withSkipIncomplete() => time,status / ,1 / ,1 / 3,1 / 7,0 / 9,0                 => 2 of the 3 rows of failures
            withSkipIncomplete() => arm,t,status / a,1,1 / a,3,0 / a,4,1 / a,5,0 / b,,1 / b,,0 => rows of the group "b"
            withSkipIncomplete().withColumn(Role.START, "a").withColumn(Role.END, "b") => a,b / 2020-01-01,2020-02-01 / 2020-01-01, => withAsOf(...)
            """)
    void whatNoSettingCanCureIsStillPointedOut(String calls, String text, String message) {
        assertThat(complaint(Calls.make(READER, calls), text)).get().asString().contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,status / 1,0 / 2,1 / 3,1 / 4,0 / 5,1 / 6,1",
                "hours,status / 1990,1 / 2010,0 / 2000,1 / 1980,1 / 2020,1",
                "year,status / 1,1 / 4,0 / 2,1",
                "id,time,status,age,year,weight / 1,400,1,61,1992,70 / 2,700,0,55,1988,82",
                "lot_id,hours,status / 1,10,1 / 1,25,1 / 2,40,0 / 2,30,0",
                "group,id,time,status / a,1,5,1 / a,2,6,0 / b,1,7,1 / b,2,8,0",
                "id,time,status / 1,5,1 / ,6,0 / ,7,1 / NA,7,1 / NA,8,0 / 2,8,0",
                "rig number,system number,device number,t,status / 1,1,1,5,1 / 1,1,2,6,0 / 1,2,1,7,1 / 1,3,1,7,1",
                "days,status,start weight / 750,1,60 / 700,0,62",
                "machine,hours,status / 1,50,0 / 2,70,1 / 1,20,1 / 3,90,0 / 2,10,1",
                "week,hospital days,status / 60,3,1 / 8,9,0 / 21,5,1",
                "install_day,removal_day,days,status / 7,127,120,1 / 50,200,150,0 / 10,50,40,1",
                "age at entry,days,status / 60,750,1 / 62,700,0",
                "time,status,wait time,transplant / 50,1,3,1 / 70,0,9,0",
                "time,status,smoking_years,smoking_status / 50,1,3,1 / 70,0,9,0",
                "Cycles,Charge Time (hours),status / 500,1,F / 700,2,S / 900,2,F",
                "stress,cycles,status / 300,10,1 / 250,20,1 / 200,30,1 / 150,40,1 / 100,50,0",
                "id,time,status,prior failures / 1,5,1,0 / 2,7,0,3",
                "days,status,number of tumours / 10,1,2 / 30,0,5",
                "group,time,status,mode,count / g,1,failed,#SPILL!,1 / g,2,failed,Suspend,2 / g,3,failed,0:LIVING,3 / g,4,failed,AWD,4",
                "t,mode / 1,FM1 / 2,FM6 / 3,FM9",
                "t,failure mode / 1,Seal / 2,Shaft crack / 3,Unknown",
                "t,mode / 1,Not working / 2,No output / 3,Lost signal / 4,Suspension arm / 5,Running gear / 6,censored",
                "t,cause / 1,Non-relapse mortality / 2,Died without relapse / 3,Non-critical failure / 4,Passed away / 5,alive",
                "t,status,cause / 1,1,a / 2,0,[Not Applicable] / 3,0,Alive with disease",
                "DFS_MONTHS,DFS_STATUS / 5,0:DiseaseFree / 7,1:Recurred/Progressed",
                "#Id\tOS (Months)\tOS / #STRING\tNUMBER\tSTRING / #1\t1\t1 / ID\tOS_MONTHS\tOS_STATUS / a\t5\t0:LIVING"
            })
    void anOrdinaryFileRaisesNoWarning(String text) {
        assertThat(complaint(READER, text)).isEmpty();
    }

    @Test
    void aFewSkippedRowsOfEitherOutcomeRaiseNoWarning() {
        String text = rows("time,status", 200, i -> (i % 41 == 0 ? "" : 7 * i) + "," + (i % 3 == 0 ? 0 : 1));
        assertThat(read(READER.withSkipIncomplete(), text).warnings()).isEmpty();
    }

    @Test
    void aStrictReaderThrowsTheWarning() {
        String text = "t,status / 1,Alive / 2,Alive with disease";
        String warning = read(READER, text).warnings().get(0);
        assertThat(warning).startsWith("f, column \"status\": ").contains("withCensored(\"Alive with disease\")");
        assertThatThrownBy(() -> read(READER.withStrict(), text))
                .isInstanceOf(InputException.class)
                .hasMessage(warning);
    }

    @Test
    void idsThatRepeatFarApartAreFoundAmongMoreThanAreKept() {
        int units = 70_000;
        String twice = rows("id,time,status", 2 * units, i -> "P" + i % units + "," + (5 + i % 97) + "," + i % 2);
        String once = rows("id,time,status", 2 * units, i -> "P" + i + "," + (5 + i % 97) + "," + i % 2);
        LifetimeReader threaded = READER.withThreads(3).with(Option.BLOCK_BYTES.of("10000"));
        assertThat(read(threaded, twice).warnings())
                .isEqualTo(read(READER.withThreads(1), twice).warnings())
                .singleElement()
                .asString()
                .contains("an id stands in several rows");
        assertThat(read(threaded, once).warnings()).isEmpty();
    }

    @Test
    void warningsAndNotesAreTheSameWithAnyNumberOfThreads() {
        String text = rows(
                "id,arm,time,status",
                6000,
                i -> (i == 5990 ? 8 : i) + "," + (i % 2 == 0 ? "a" : "B") + "," + (i > 4000 && i % 3 == 0 ? "" : i % 50)
                        + "," + (i % 3 == 0 ? "alive" : i == 5000 ? "AWD" : "dead"));
        LifetimeData alone = read(READER.withSkipIncomplete().withThreads(1), text);
        LifetimeData shared = read(READER.withSkipIncomplete().withThreads(4).with(Option.BLOCK_BYTES.of("300")), text);
        assertThat(alone.warnings()).hasSize(3).isEqualTo(shared.warnings());
        assertThat(alone.notes()).isEqualTo(shared.notes());
        assertThat(alone.groups()).isEqualTo(shared.groups());
    }

    private static Optional<String> complaint(LifetimeReader reader, String text) {
        return Inputs.inspect(reader.withStrict(), text).refusal();
    }

    private static String rows(String header, int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(joining("\n", header + "\n", "\n"));
    }
}
