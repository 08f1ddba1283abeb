package dev.npi.io;

import static dev.npi.io.Inputs.READER;
import static dev.npi.io.Inputs.read;
import static dev.npi.io.Inputs.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.npi.core.Histories;
import dev.npi.core.Lifetimes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files with several rows for a unit, whose id is in the column "k". */
class UnitLogTest {
    private static final LifetimeReader LOG = READER.withId("k");

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            => k,day,dead / a,1,0 / b,1,0 / a,2,1 / B,2,0                                => 2:1 2+
            STOP => k,t,mode / a,9,censored / a,6,shaft / a,4,seal / b,7,censored        => 4:seal 7+
            RENEW => k,t,mode / a,9,censored / a,6,shaft / a,4,seal / b,7,censored       => 2:shaft 3+ 4:seal 7+
            RENEW => k,t,status / a,0.1,1 / a,0.3,1 / b,0.2,1 / c,1,0                    => 0.1:1 0.2:1*2 1+
            STOP => k,t,status / a,5,0 / a,5,1                                           => 5:1
            STOP => group,k,t,status / x,1,5,1 / y,1,7,0                                 => 5:1 7+
            RENEW DATED => k,on,status / a,2024-01-01,0 / a,2024-01-11,1 / b,2024-01-21,0 => 10:1 10+ 20+
            RENEW DATED => k,on / a,2024-01-01 / a,2024-01-04 / a,2024-03-01             => 3 27+
            STOP DATED => k,on,status / a,2024-01-01,0 / a,2024-02-11,1                  => 30+
            RENEW DATED FITTED => k,fitted,on / a,2024-01-01,2024-01-06 / b,2024-01-30,  => 1+ 5 25+
            """)
    void reads(String settings, String text, String units) {
        assertThat(show(read(reader(settings).withStrict(), text))).isEqualTo(units);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            => k,t,status / a,4,1 / a,9,0                                       => some unit goes on after a failure
            STOP => k,t,status / a,4,1 / ,9,0                                   => row 3, column "k": the cell is blank
            STOP DATED => k,on,status / a,2024-01-01,0 / Printed by Ops,,       => column "on": the cell is blank
            STOP DATED => k,on / a,2024-01-01 / a,2024-01-04                    => its age is unknown
            STOP DATED => k,on,was / a,2024-01-01,neu / a,2024-01-04,Lager      => withColumn(Role.STATUS, "was").withCensored("neu")
            STOP DATED FITTED => k,fitted,on / a,2024-01-01, / a,2024-01-02,    => different starts
            RENEW => k,t,status / a,4,1 / a,4,1 / a,9,0                         => a life of length 0
            RENEW OPEN => k,on / a,2024-01-01 / a,2024-01-04                    => withAsOf(LocalDate.parse("2024-01-04"))
            STOP => k,t,status,x / a,0,1,30 / a,9,1,30 / b,0,0,50 / b,8,0,50    => withColumn(Role.TIME, "x")
            STOP => group,k,t,status / x,a,1,0 / y,a,2,1 / x,b,3,0 / y,c,3,1    => several of its values
            """)
    void doubts(String settings, String text, String message) {
        assertThat(Inputs.inspect(reader(settings).withStrict(), text).refusal())
                .get()
                .asString()
                .contains(message);
    }

    @Test
    void aRenewedUnitKeepsItsLateEntryOnlyInItsFirstLife() {
        Histories read = read(reader("RENEW").withHistories(), "k,start,stop,status / a,2,4,0 / a,4,8,1 / a,8,11,0")
                .histories()
                .orElseThrow();
        assertThat(List.of(read.failures(), read.censored(), read.enteredLate()))
                .containsExactly(1L, 1L, 1L);
    }

    @Property(seed = "23", tries = 100)
    void livesThatAreWrittenAsAShuffledLogAreReadBack(@ForAll long seed) {
        var random = new Random(seed);
        Lifetimes.Builder first = Lifetimes.builder();
        Lifetimes.Builder all = Lifetimes.builder();
        List<String> rows = new ArrayList<>();
        for (int unit = random.nextInt(8); unit >= 0; unit--) {
            int age = 0;
            for (int failures = random.nextInt(4); failures >= 0; failures--) {
                int life = 2 + random.nextInt(9);
                String mode = failures == 0 ? "censored" : random.nextBoolean() ? "seal" : "shaft";
                for (Lifetimes.Builder lives : age == 0 ? List.of(first, all) : List.of(all)) {
                    if (failures == 0) {
                        lives.censored(life, 1);
                    } else {
                        lives.failed(life, mode, 1);
                    }
                }
                rows.add(unit + "," + (age + 1) + ",running");
                age += life;
                rows.add(unit + "," + age + "," + mode);
            }
        }
        Collections.shuffle(rows, random);
        String text = "k,t,mode / " + String.join(" / ", rows);
        assertThat(read(reader("STOP"), text).lifetimes().observations())
                .containsExactlyElementsOf(first.build().observations().toList());
        assertThat(read(reader("RENEW"), text).lifetimes().observations())
                .containsExactlyElementsOf(all.build().observations().toList());
    }

    private static LifetimeReader reader(String settings) {
        return settings == null
                ? LOG
                : Calls.make(
                        LOG,
                        settings.replaceAll("STOP|RENEW", "withAfterFailure(AfterFailure.$0)")
                                .replace("DATED", "OPEN withAsOf(LocalDate.parse(\"2024-01-31\"))")
                                .replace("OPEN", "withColumn(Role.END, \"on\")")
                                .replace("FITTED", "withColumn(Role.START, \"fitted\")"));
    }
}
