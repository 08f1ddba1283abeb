package dev.npi.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import dev.npi.competingrisks.internal.IncidenceAnalysis;
import dev.npi.competingrisks.internal.RisksAnalysis;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Report;
import java.util.List;
import org.junit.jupiter.api.Test;

class AnalysesTest {
    private record Own(String name, String summary, List<Parameter<?>> parameters) implements Analysis {
        @Override
        public Report run(GroupedLifetimes data, Arguments arguments) {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void aUsersAnalysisWinsOnlyOverOursOfALaterRelease() {
        var own = new Own("incidence", "", List.of());
        var risks = new RisksAnalysis();
        List<Analysis> all = List.of(new IncidenceAnalysis(), risks, own, new Own("risks", "", List.of()));
        assertThat(Analyses.named("incidence", all)).isSameAs(own);
        assertThat(Analyses.named("incidence", Lists.reverse(all))).isSameAs(own);
        assertThat(Analyses.named("risks", all)).isSameAs(risks);
    }
}
