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
import java.util.OptionalDouble;

/** One series of a chart, before it is known on which axis it will be drawn. */
interface Trace {
    /** Returns the traces of some series. Their paler bands cost most, and are worked out only if they are wanted. */
    static Map<Member, Trace> of(List<Member> members, boolean withOuter) {
        Table<Chart, Outline, Outlined> shared = HashBasedTable.create();
        return Maps.toMap(members, member -> {
            Chart chart = member.part().chart();
            return Outlined.outline(chart, member.series())
                    .map(outline -> shared.row(chart)
                            .computeIfAbsent(outline, own -> new Outlined(chart, own, withOuter))
                            .add(member.series()))
                    .orElseGet(() -> alone(chart, member.series(), withOuter));
        });
    }

    private static Trace alone(Chart chart, String name, boolean withOuter) {
        return chart instanceof SurvivalChart survival
                ? new CurveTrace(survival.curve(name), withOuter ? survival.confidenceLevel() : OptionalDouble.empty())
                : new StepTrace((BandChart) chart, name, withOuter);
    }

    /** Returns the least and the greatest of its times above 0. */
    DoubleSummaryStatistics times();

    /** Works out what there is to draw. */
    Series series(Thinning thinning);
}
