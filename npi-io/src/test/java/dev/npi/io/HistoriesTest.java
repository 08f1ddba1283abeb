package dev.npi.io;

import static dev.npi.io.Inputs.READER;
import static dev.npi.io.Inputs.read;
import static dev.npi.io.Inputs.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.npi.core.Histories;
import dev.npi.io.internal.Option;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Delayed entry and inspections. */
class HistoriesTest {
    private static final LifetimeReader FIELD = READER.withHistories();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "entry,time,status / 0,5,1 / 2,7,1 / 3,9,0",
                "start,stop,event / 0,5,1 / 2,7,1 / 3,9,0",
                "entry age,exit age,status / 0,5,1 / 2,7,1 / 3,9,0",
                "Hours;Status;Truncation Hours / 5;F;0 / 7,0;F;2,0 / 9;S;3",
                "entry,time / 0,5 / 2,7 / 3,9+",
                "entry,lower,upper / 0,5,5 / 2,7,7 / 3,9,"
            })
    void readsDelayedEntry(String text) {
        assertReads(
                text, Histories.builder().failed(5, 1).failedAfterEntry(2, 7, 1).censoredAfterEntry(3, 9, 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lower,upper / 0,3 / 2,6 / 5,5 / 8,Inf",
                "Hours Lower,Hours Upper / ,3 / 2,6 / 5,5 / 8,",
                "lower_bound,upper_bound / NA,3 / 2,6 / 5,5 / 8,-1",
                "lower,upper,status / 0,3,1 / 2,6,1 / 5,5,1 / 8,,0",
                "left,right,censoring / 3,3,Left / 2,6,Interval / 5,5,Failed / 8,8,Right",
                "Load Lower,Load Upper,status,count / ,3,Left,1 / 2,6,Interval,1 / 1,2,Interval,0 / 5,5,Exact,1 / 8,,Right,1"
            })
    void readsIntervals(String text) {
        assertReads(
                text,
                Histories.builder()
                        .failedBetween(0, 3, 1)
                        .failedBetween(2, 6, 1)
                        .failed(5, 1)
                        .censored(8, 1));
    }

    @Test
    void leftMeansFailedByThenUnlessItIsListedAsAFailure() {
        assertReads(
                "time,status / 5,Left / 7,Failed / 9,Right",
                Histories.builder().failedBetween(0, 5, 1).failed(7, 1).censored(9, 1));
        String staff = "months,status / 5,left / 9,censored";
        assertThat(read(FIELD, staff).warnings()).singleElement().asString().contains("withFailed(\"left\")");
        assertThat(show(read(FIELD.withFailed("left"), staff))).isEqualTo("5:left 9+");
    }

    @ParameterizedTest
    @ValueSource(strings = {"entry,time / 0,5 / 0,9+", "lower,upper / 5,5 / 9,", "entry,time,count / 0,5,1 / ,9+,1"})
    void dataThatTurnOutPlainStayPlain(String text) {
        for (LifetimeReader reader : List.of(READER, FIELD)) {
            LifetimeData data = read(reader, text);
            assertThat(show(data)).isEqualTo("5 9+");
            assertThat(data.histories()).isEmpty();
            assertThat(data.historySubsets()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"entry,time / 0,5 / 2,7", "lower,upper / 5,5 / 2,7", "time,status / 5,Right / 7,Left"})
    void theyNeverPassForLifetimes(String text) {
        assertThatThrownBy(() -> read(READER, text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("row 3", "withHistories()");
        assertThatThrownBy(() -> read(FIELD.withoutHistories("Ask us."), text)).hasMessageContaining("Ask us.");
        LifetimeData data = read(FIELD, text);
        assertThatIllegalStateException().isThrownBy(data::lifetimes);
        assertThatIllegalStateException().isThrownBy(data::subsets);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            entry,time / 0,5 / 7,7                                  => row 3, column "entry": the entry at 7 is not before
            entry,time / 1,5 / ,7                                   => row 3, column "entry"
            entry,time / 1,5 / -2,7                                 => row 3, column "entry": -2 is negative
            lower,upper / 1,2 / 5,3                                 => row 3: the lower age 5 is above
            lower,upper,count / 1,2,1 / ,,1                         => row 3: both the lower and the upper
            lower,upper / 1,2 / Inf,3                               => row 3, column "lower"
            lower,upper,status / 1,2,1 / 3,4,0                      => row 3: the upper age says failed
            lower,upper,status / 1,,0 / 3,,1                        => row 3: the time or the missing end says censored
            lower,upper,status / 1,2,Interval / 3,,Interval         => row 3: the status "Interval" contradicts
            lower,upper,status / 1,2,Interval / 3,4,Left            => row 3: the status "Left" contradicts
            entry,lower,upper / 0,1,2 / 0,4, / 1,4,                 => row 4, column "entry": with this row the data have both
            entry,time,status / 1,4,Right / 0,3,Left                => row 3, column "entry": with this row the data have both
            time,truncation hours,truncation type / 5,1,Left / 4,9,Right => row 3, column "truncation type": "Right" means right truncation
            time,right truncation / 5,Inf / 4,9                     => row 3, column "right truncation": "9" means right truncation
            start,time,status / 2,5,1                               => use withColumn(Role.ENTRY, "start")
            entry,time / 1,50 / 2,30 / 3,70                         => use withColumn(Role.ENTRY, "entry")
            time,truncation / 50,1 / 30,0                           => use withColumn(Role.ENTRY, "truncation")
            start,lower,upper / 0,1,2 / 2,3,4                       => row 3, column "start": "2" suggests delayed entry
            left,right / 1,2 / 3,9                                  => use withColumn(Role.LOWER, "left").withColumn(Role.UPPER, "right")
            """)
    void refuses(String text, String message) {
        assertThatThrownBy(() -> read(FIELD, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            1,5,9,1 / 2,0,4,0 / 1,0,5,0 => false
            1,0,5,0 / 1,7,9,1 / 2,0,4,0 => false
            1,0,5,0 / 1,4,9,1 / 2,0,4,0 => true
            1,0,5,1 / 1,5,9,1 / 2,0,4,0 => true
            1,0,5,1 / 1,5,9,0 / 2,0,4,0 => true
            1,0,5,0 / 1,0,9,1 / 2,0,4,0 => true
            """)
    void anIdMayRepeatOnlyAlongOneLife(String rows, boolean doubted) {
        assertThat(read(FIELD, "id,start,stop,event / " + rows).warnings())
                .hasSize(doubted ? 1 : 0)
                .allMatch(warning -> warning.contains("overlap"));
    }

    @Test
    void subsetsAreOfOneKindAndKeepTheirModes() {
        LifetimeData data = read(
                FIELD.withColumn(Role.BY, "site"),
                "site,group,entry,time,mode / a,x,0,5,seal / a,y,0,6,censored / b,x,2,7,shaft / b,x,1,8,censored");
        assertThat(data.historySubsets()).containsOnlyKeys("a", "b");
        assertThat(data.historySubsets().get("a").modes()).containsExactly("seal");
        assertThat(data.historySubsets().get("b").enteredLate()).isEqualTo(2);
        assertThat(data.histories().orElseThrow().modes()).containsExactly("seal", "shaft");
        assertThat(data.histories().orElseThrow().units()).isEqualTo(4);
        assertThat(data.notes()).anyMatch(note -> note.matches("The groups .*x.*y.* are pooled."));
    }

    @Test
    void tooManyInspectionTimesAreRefused() {
        var text = new StringBuilder("lower,upper");
        IntStream.rangeClosed(1, Histories.MAX_INSPECTION_TIMES)
                .forEach(age -> text.append(" / " + age + "," + (age + 1)));
        assertThatThrownBy(() -> read(FIELD, text.toString()))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("f: There are more than");
    }

    @Test
    void threadsChangeNothing() {
        var random = new Random(1);
        var text = new StringBuilder("entry,time,status");
        Histories.Builder expected = Histories.builder();
        for (int row = 0; row < 5000; row++) {
            int entry = random.nextInt(4);
            int time = entry + 1 + random.nextInt(7);
            boolean failed = random.nextBoolean();
            text.append(" / " + entry + "," + time + "," + (failed ? 1 : 0));
            expected.failedAfterEntry(entry, time, failed ? 1 : 0).censoredAfterEntry(entry, time, failed ? 0 : 1);
        }
        LifetimeReader reader = FIELD.withThreads(4).with(Option.BLOCK_BYTES.of("256"));
        assertSame(read(reader, text.toString()).histories().orElseThrow(), expected.build());
    }

    private static void assertReads(String text, Histories.Builder expected) {
        assertSame(read(FIELD.withStrict(), text).histories().orElseThrow(), expected.build());
    }

    private static void assertSame(Histories actual, Histories expected) {
        assertThat(actual).hasToString(expected.toString());
        for (double age = 0; age < 11; age += 0.5) {
            assertThat(actual.survival().at(age)).isEqualTo(expected.survival().at(age));
        }
    }
}
