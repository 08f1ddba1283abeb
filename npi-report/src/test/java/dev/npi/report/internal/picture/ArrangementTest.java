package dev.npi.report.internal.picture;

import static dev.npi.report.internal.picture.Sketch.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.report.internal.picture.Bands.Panel;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which series share a plot, and what they are called. */
class ArrangementTest {
    private static final SurvivalChart ONE = Sketch.curves(List.of("all"));
    private static final List<String> FIVE = List.of("v", "w", "x", "y", "z");

    @Test
    void aFewSubsetsShareAPlotWhoseLegendNamesTheirColumn() {
        Bands bands = Sketch.bands(Sketch.bySite(4, ONE), PLAIN);
        assertThat(bands.panels()).hasSize(1);
        assertThat(bands.looks()).containsExactly("s0", "s1", "s2", "s3");
        assertThat(bands.subject()).hasValue("site");
    }

    @Test
    void moreSubsetsGetAPanelEach() {
        assertThat(Sketch.bands(Sketch.bySite(5, ONE), PLAIN).panels())
                .extracting(Panel::heading)
                .containsExactly("site = s0", "site = s1", "site = s2", "site = s3", "site = s4");
    }

    @Test
    void subsetsThatAreNumbersComeInTheirOrder() {
        assertThat(Part.inOrder(List.of("10", "2"), subset -> subset)).containsExactly("2", "10");
    }

    @Test
    void manySeriesInAFewSubsetsGetAPanelForEachSeries() {
        Bands bands = Sketch.bands(Sketch.bySite(2, Sketch.curves(FIVE)), PLAIN);
        assertThat(bands.panels()).extracting(Panel::heading).isEqualTo(FIVE);
        assertThat(bands.looks()).containsExactly("s0", "s1");
    }

    @Test
    void panelsBeyondTheLimitAreCountedAndEachHasTheBaseline() {
        Bands bands = Sketch.bands(Sketch.bySite(7, Sketch.curves(FIVE).withBaseline()), PLAIN);
        assertThat(bands.panels())
                .hasSize(24)
                .allMatch(panel -> panel.baseline().isPresent());
        assertThat(bands.omitted()).isEqualTo(7 * 4 - 24);
        assertThat(bands.baselineName()).hasValue("v");
    }

    @Test
    void placesMakePanelsInWhichOneNameHasOneLook() {
        BandChart chart = band("1a", "1b", "2b")
                .withPlaces(name -> new BandChart.Place(name.substring(0, 1), name.substring(1)))
                .withPanelNames(NameKind.MODE);
        Bands bands = Sketch.bands(chart, PLAIN);
        assertThat(bands.panels()).extracting(Panel::heading).containsExactly("mode 1", "mode 2");
        assertThat(bands.panels().get(1).lines().get(0).look()).isEqualTo(1);
        assertThat(bands.looks()).as("a is labelled b, and not labelled again").containsExactly("b", "Second");
    }

    @Test
    void subsetsWithMarksOfTheirOwnStayApart() {
        List<Part> parts =
                List.of(new Part("s0", band("all").withMoment(1, "then"), ""), new Part("s1", band("all"), ""));
        assertThat(Sketch.bands(parts, PLAIN).panels())
                .extracting(panel -> panel.moments().size())
                .containsExactly(1, 0);
    }

    @Test
    void codesOfTwoKindsAreWhatTheChartSaysAndOthersAreGuessed() {
        SurvivalChart codes = Sketch.curves(List.of("1", "2"));
        assertThat(Sketch.bands(codes.withNames(NameKind.MODE), PLAIN).subject())
                .hasValue("cause");
        assertThat(Sketch.bands(codes.withNames(NameKind.GROUP), PLAIN).subject())
                .hasValue("arm");
        assertThat(Sketch.bands(codes, PLAIN).subject()).isEmpty();
        assertThat(Sketch.bands(Sketch.curves(List.of("a", "b")), PLAIN).subject())
                .hasValue("arm");
    }

    @Test
    void eachSubsetKeepsItsOwnCaption() {
        List<Part> parts = List.of(new Part("s0", ONE, "p = 0.2"), new Part("s1", ONE, "p = 0.01"));
        assertThat(Sketch.bands(parts, PLAIN).panels())
                .extracting(Panel::heading)
                .containsExactly("site = s0 (p = 0.2)", "site = s1 (p = 0.01)");
    }

    private static BandChart band(String... series) {
        return BandChart.of(
                "band",
                "Band",
                List.of(series),
                name -> Stream.of(new BandChart.Step(2, new ProbabilityBounds(0.2, 0.4), OptionalDouble.empty())));
    }
}
