package dev.npi.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.npi.core.Lifetimes;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunningUnitsTest {
    private static final String PARTS = """
            part,hours,status,count
            a,10,failed,1
            a,20,running,5
            a,20,scrapped,7
            b,15,failed,2
            b,30,scrapped,3
            """;
    private static final String DATED = """
            installed,ended,status,count
            2020-01-01,2020-09-01,failed,5
            2020-01-01,2020-01-31,censored,900
            2020-12-01,2020-12-31,censored,100
            """;
    private static final LifetimeReader BY_VALUE =
            LifetimeReader.create().withCommandWording().withCensored("running", "scrapped");
    private static final LifetimeReader BY_DATE = LifetimeReader.create()
            .withCommandWording()
            .withColumn(Role.START, "installed")
            .withColumn(Role.END, "ended");

    @Test
    void eachSubsetHasItsOwnRunningUnits() {
        LifetimeData data = read(BY_VALUE.withColumn(Role.BY, "part").withRunning("Running"), PARTS);

        assertThat(data.subsets().get("a").running()).contains(censored(20, 5));
        assertThat(data.subsets().get("b").running()).contains(censored(20, 0));
        assertThat(data.groups().running()).contains(censored(20, 5));
        assertThat(data.lifetimes().censored()).isEqualTo(15);
        assertThat(data.warnings()).isEmpty();
    }

    @Test
    void lateEntriesMayRunToo() {
        String text = "entry,hours,status\n5,10,failed\n5,20,running\n0,20,running\n5,20,scrapped\n";

        assertThat(read(BY_VALUE.withHistories().withRunning("running"), text)
                        .histories()
                        .orElseThrow()
                        .running())
                .contains(censored(20, 2));
    }

    @Test
    void severalValuesWarnOnlyThoseWhoAsk() {
        assertThat(read(BY_VALUE, PARTS).warnings()).isEmpty();
        LifetimeData data = read(BY_VALUE.withRunning(), PARTS);

        assertThat(data.warnings()).singleElement().asString().contains("\"running\", \"scrapped\"", "--running");
        assertThat(data.groups().running()).isEmpty();
    }

    @Test
    void earlyEndsWarnWithACureThatWorks() {
        assertThat(read(BY_DATE.withRunning(), DATED).warnings())
                .singleElement()
                .asString()
                .contains("900 units", "--as-of 2020-12-31 --running \"(open)\"");
        LifetimeData cured = read(BY_DATE.withAsOf(LocalDate.of(2020, 12, 31)).withRunning("(open)"), DATED);

        assertThat(cured.groups().running()).contains(censored(30, 100));
        assertThat(read(BY_DATE.withRunning(), DATED.replace("2020-01-31", "2020-12-20"))
                        .warnings())
                .isEmpty();
    }

    @Test
    void aUnitThatEndedAfterTheCutWasRunningThen() {
        String text = "installed,ended,status\n2020-01-01,2020-01-05,scrapped\n2020-01-01,2020-03-01,scrapped\n"
                + "2020-01-01,2020-03-01,failed\n2020-01-01,,running\n";
        LifetimeReader reader = BY_DATE.withCensored("running", "scrapped").withAsOf(LocalDate.of(2020, 1, 11));

        assertThat(read(reader.withRunning("running"), text).groups().running()).contains(censored(10, 3));
    }

    @Test
    void aValueThatNoCensoredUnitHasIsRefused() {
        for (String value : List.of("runing", "failed", "(open)")) {
            assertThatThrownBy(() -> read(BY_VALUE.withRunning("running", value), PARTS))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("--running lists \"" + value, "\"running\", \"scrapped\"");
        }
    }

    private static Lifetimes censored(double age, long units) {
        return Lifetimes.builder().censored(age, units).build();
    }

    private static LifetimeData read(LifetimeReader reader, String text) {
        return reader.read(
                List.of(Source.of("fleet.csv", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))));
    }
}
