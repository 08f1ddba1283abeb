package dev.npi.report.internal.picture;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Maps;
import com.google.common.collect.Table;
import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.Chart;
import dev.npi.core.spi.Outline;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.report.internal.picture.Arrangement.Member;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;

/** One series of a chart, before it is known on which axis it will be drawn. */
interface Trace {
    static Map<Member, Trace> of(List<Member> members) {
        Table<Chart, Outline, Outlined> shared = HashBasedTable.create();
        return Maps.toMap(members, member -> {
            Chart chart = member.part().chart();
            return Outlined.outline(chart, member.series())
                    .map(outline -> shared.row(chart)
                            .computeIfAbsent(outline, own -> new Outlined(chart, own))
                            .add(member.series()))
                    .orElseGet(() -> alone(chart, member.series()));
        });
    }

    private static Trace alone(Chart chart, String name) {
        return chart instanceof SurvivalChart survival
                ? new CurveTrace(survival.curve(name), survival.confidenceLevel())
                : new StepTrace((BandChart) chart, name);
    }

    /** Returns the least and the greatest of its times above 0. */
    DoubleSummaryStatistics times();

    /** Works out what there is to draw. */
    Series series(Thinning thinning);
}
