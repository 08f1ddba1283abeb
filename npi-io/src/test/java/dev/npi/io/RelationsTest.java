package dev.npi.io;

import static dev.npi.io.Inputs.READER;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No header but those of the time and the status means anything, so only the values can raise a doubt. */
class RelationsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            t,status,x / 100,F,24 / 100,S,11 / 200,F,24 / 200,S,23 / 300,F,17 / 300,S,14         => Role.COUNT, "x"
            t,status,x / 100,F,6 / 200,F,8 / 300,F,9 / 900,S,294                                 => Role.COUNT, "x"
            t,status,x / 763,1,326 / 807,0,396 / 328,1,90 / 663,1,181 / 541,0,381                => Role.ENTRY, "x"
            t,status,x / 80,0,0 / 671,0,0 / 575,0,256 / 300,1,0 / 662,1,411 / 297,1,0            => Role.ENTRY, "x"
            t,x,y / 5,40,0 / 10,55,3 / 15,30,2 / 20,70,8                                         => withTested("x")
            day,x,y,z / 0,20,0,0 / 2,15,4,1 / 4,3,15,2                                           => Role.WITHDRAWN, "z"
            entry,x,t,status / 5,125,120,1 / 10,160,150,0 / 20,60,40,1                           => Role.TIME, "x"
            lower,upper,x / 0,1,12 / 1,2,8 / 2,3,12 / 3,4,9                                      => Role.COUNT, "x"
            t,x / 4,8 / 13, / 21, / 12,15 / 4,11 / 13,22                                         => Role.UPPER, "x"
            t,n,failed / 100,20,0 / 200,20,3 / 300,20,7 / 400,20,12                              => withTested("n")
            t,n,status / 100,20,0 / 200,20,3 / 300,20,7 / 400,20,12                              => withTested("n")
            x,start,stop,status / 1,0,5,1 / 1,5,9,1 / 1,9,12,0 / 2,0,7,0 / 3,0,4,1 / 3,4,8,0     => withId("x")
            x,day,dead / 1,1,0 / 1,2,0 / 1,3,1 / 2,1,0 / 2,2,1 / 3,1,0 / 3,2,0 / 3,3,0           => withId("x")
            x,t,status / 1,1,1 / 1,5,1 / 2,2,0 / 2,7,0 / 3,3,1 / 3,4,1 / 4,1,0 / 4,9,0 / 5,2,1 / 5,8,1 / 6,3,0 / 6,6,0 => withId("x")
            t,mode,x / 5,seal,tak / 9,shaft,nie / 7,seal,nie / 3,seal,tak                        => Role.STATUS, "x"
            a,b,c,d,e,f / Jan,90,1,2,1,4 / Feb,50,,1,1,2 / Mär,70,,,3,3 / ,210,1,3,5,9           => withNevadaChart()
            """)
    void theValuesSuggestTheCure(String text, String cure) {
        assertThat(complaint(text)).get().asString().contains(cure);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t,status,x / 676,0,L0 / 563,1,L0 / 464,1,L0 / 246,1,L1 / 156,1,L1 / 676,0,L1 / 523,1,L2 / 446,1,L2 / 676,0,L2 / 108,1,L3 / 429,1,L3 / 363,1,L3",
                "x,t,status / 150,90,1 / 150,200,0 / 150,200,0 / 175,40,1 / 175,75,1 / 175,200,0 / 200,10,1 / 200,25,1 / 200,31,1",
                "x,y,days,status / 10,310,300,1 / 45,95,50,0 / 0,700,700,1 / 200,420,220,0 / 130,140,10,1",
                "t,status,x / 304,1,10 / 61,0,2 / 912,1,30 / 152,1,5 / 456,0,15",
                "lower,upper,x / 0,5,3 / 5,12,8 / 3,8,1 / 8,12,4 / 12,,2 / 5,8,9",
                "x,t,status / 150,90,1 / 150,200,0 / 175,40,1 / 175,75,1 / 175,120,0 / 200,10,1 / 200,25,1 / 200,60,0",
                "t,mode,x / 5,seal,A / 9,shaft,B / 7,seal,B / 3,seal,A",
                "t,mode,site / 5,seal,north / 9,shaft,south / 7,seal,south"
            })
    void aFactorOrAnotherUnitOfTimeSuggestsNothing(String text) {
        assertThat(complaint(text)).isEmpty();
    }

    private static Optional<String> complaint(String text) {
        return Inputs.inspect(READER.withHistories().withStrict(), text).refusal();
    }
}
