package dev.npi.report.internal.picture;

import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.Chart;
import dev.npi.core.spi.SurvivalChart;
import java.util.DoubleSummaryStatistics;

/** One series of a chart, before it is known on which axis it will be drawn. */
interface Trace {
    static Trace of(Chart chart, String name) {
        return chart instanceof SurvivalChart survival
                ? new CurveTrace(survival.curve(name), survival.confidenceLevel())
                : new StepTrace((BandChart) chart, name);
    }

    /** Returns the least and the greatest of its times above 0. */
    DoubleSummaryStatistics times();

    /** Works out what there is to draw. */
    Series series(Thinning thinning);
}
