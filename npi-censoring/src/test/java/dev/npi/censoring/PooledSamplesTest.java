package dev.npi.censoring;

import static dev.npi.censoring.CensoringScheme.progressiveTypeI;
import static dev.npi.censoring.CensoringScheme.progressiveTypeII;
import static dev.npi.censoring.CensoringScheme.typeI;
import static dev.npi.censoring.CensoringScheme.typeII;
import static dev.npi.core.Lifetimes.ofFailures;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Cases A to F of SCHEMES, section 4, on the insulating fluid of Nelson (1982). */
class PooledSamplesTest {
    private static final Lifetimes X = ofFailures(0.49, 0.64, 0.82, 0.93, 1.08, 1.99, 2.06, 2.15, 2.57, 4.75);
    private static final Lifetimes Y = ofFailures(1.34, 1.49, 1.56, 2.10, 2.12, 3.83, 3.97, 5.13, 7.21, 8.71);
    private static final Lifetimes X_AT_FAILURES =
            progressiveTypeII(3, 1, 1, 0, 0).sample(10, ofFailures(0.49, 0.64, 0.93, 2.06, 2.15));
    private static final CensoringScheme AT_TIMES = progressiveTypeI(Map.of(1.5, 2L, 3.5, 1L));
    private static final Lifetimes Y_AT_TIMES =
            AT_TIMES.sample(10, ofFailures(1.34, 1.49, 1.56, 2.12, 3.83, 3.97, 7.21));

    @Test
    void caseA() {
        PooledSamples pooled = pool(
                X_AT_FAILURES, progressiveTypeII(3, 2, 0, 0, 0).sample(10, ofFailures(1.34, 1.56, 2.10, 3.83, 7.21)));
        assertThat(pooled.stages().map(Stage::withdrawn)).containsExactly(3L, 1L, 1L, 3L, 2L, 0L, 0L, 0L, 0L, 0L);
        assertPooled(pooled, SchemeType.PROGRESSIVE_TYPE_II, 10, 1, 20.0 / 21 * 16 / 17 * 14 / 15, 12);
        // The paper says that the pooled lower curve lies between those of the samples.
        assertThat(pooled.survival().at(0.1).lower())
                .isGreaterThan(pooled.ownSurvival("X").at(0.1).lower());
    }

    @Test
    void caseB() {
        PooledSamples pooled =
                pool(AT_TIMES.sample(10, ofFailures(0.49, 0.64, 0.82, 0.93, 1.08, 1.99, 2.15)), Y_AT_TIMES);
        assertThat(pooled.stages().filter(stage -> stage.withdrawn() > 0))
                .containsExactly(new Stage(1.5, 0, 4), new Stage(3.5, 0, 2));
        assertPooled(pooled, SchemeType.PROGRESSIVE_TYPE_I, 14, 2, 14.0 / 21 * 8 / 10, 7);
    }

    @Test
    void caseC() {
        Lifetimes y = typeII(4).applyTo(Y, 1);
        PooledSamples pooled = pool(typeI(y.lastTime()).applyTo(X, 1), y);
        assertPooled(pooled, SchemeType.TYPE_II, 11, 3, 10.0 / 21, 0);
        assertThat(pooled.ownSurvival("X").at(3).upper())
                .isLessThan(pooled.survival().at(3).upper());
    }

    @Test
    void caseD() {
        assertPooled(
                pool(X_AT_FAILURES, typeI(4).applyTo(Y, 1)),
                SchemeType.MIXED,
                12,
                3,
                20.0 / 21 * 16 / 17 * 14 / 15 * 6 / 13,
                5);
    }

    @Test
    void caseE() {
        assertPooled(
                pool(X_AT_FAILURES, Y_AT_TIMES),
                SchemeType.MIXED,
                12,
                3,
                20.0 / 21 * 16 / 17 * 14 / 15 * 11 / 13 * 5 / 9,
                4);
    }

    @Test
    void caseF() {
        assertPooled(pool(X, Y), SchemeType.COMPLETE, 20, 3, 7.0 / 21, 6);
    }

    private static PooledSamples pool(Lifetimes x, Lifetimes y) {
        return PooledSamples.of(GroupedLifetimes.of(Map.of("X", x, "Y", y)));
    }

    private static void assertPooled(
            PooledSamples pooled, SchemeType type, long failures, double time, double upper, int running) {
        assertThat(pooled.schemeType()).isEqualTo(type);
        assertThat(pooled.sample().units()).isEqualTo(20);
        assertThat(pooled.sample().failures()).isEqualTo(failures);
        assertThat(pooled.survival().at(time).upper()).isCloseTo(upper, within(1e-14));
        assertThat(pooled.survival().at(time).lower()).isCloseTo(upper * running / (running + 1), within(1e-14));
    }
}
