package dev.npi.report.internal.picture;

import static dev.npi.report.internal.picture.Sketch.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.Chart;
import dev.npi.core.spi.IntervalChart;
import dev.npi.core.spi.Overlay;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.report.internal.picture.Figure.Lettering;
import dev.npi.report.internal.picture.Settings.Size;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where things land on the sheet. */
class LayoutTest {
    private static final String LONG = "Overheating of the oil pump number %s at low speed in continuous service";

    private static final BandChart FAN = BandChart.of(
                    "fan",
                    "Fan",
                    List.of("all"),
                    name -> DoubleStream.of(0, 1, 2)
                            .mapToObj(time -> new BandChart.Step(
                                    time, new ProbabilityBounds(time / 8, time / 4), OptionalDouble.empty())))
            .withValues("Failures", 400)
            .withAcrossLabel(time -> time + " from now")
            .withBandLabel("expected")
            .withOuterBand(new BandChart.OuterBand(
                    "90% interval", (name, times) -> Collections.nCopies(times.length, new ProbabilityBounds(0, 0.75))))
            .withLevel(0.25, "stock")
            .withMoment(1, "audit")
            .withStepNames(List.of(
                    new BandChart.Mark(0.9, "seal and bearing"),
                    new BandChart.Mark(1, "shaft"),
                    new BandChart.Mark(2, "the last of all")));

    static Stream<Chart> charts() {
        return Stream.of(
                FAN,
                Sketch.curves(names(1)),
                Sketch.curves(names(4)),
                Sketch.curves(names(7)).withBaseline(),
                Sketch.curve(NextLifetime.of(Lifetimes.builder().build()).survival()),
                Sketch.curve(
                        NextLifetime.of(Lifetimes.ofFailures(1e-200, 1e300)).survival()),
                Sketch.curve(NextLifetime.of(Lifetimes.builder()
                                .failed(1)
                                .censored(9, 5_000_000_000L)
                                .build())
                        .survival()),
                IntervalChart.of(
                        "bars",
                        "Bars",
                        "Cost",
                        () -> names(3).stream().map(name -> new IntervalChart.Bar(name, -20, 1500))));
    }

    @ParameterizedTest
    @MethodSource("charts")
    void noTextLeavesTheSheetOrTouchesAnotherOrACurve(Chart chart) {
        for (Scale scale : chart instanceof SurvivalChart ? Scale.values() : new Scale[] {Scale.LINEAR}) {
            Picture picture = Sketch.picture(chart, PLAIN.with(own -> own.scale = scale));
            IntStream.of(300, 380, 760).forEach(width -> assertClear(picture.layOut(width, 1)));
        }
    }

    @ParameterizedTest
    @MethodSource("charts")
    void aChosenSizeIsFilledExactly(Chart chart) {
        Picture picture = Sketch.picture(chart, PLAIN);
        Figure figure = picture.layOut(new Size(700, 600));
        assertClear(figure);
        assertThat(figure.letterings.stream()
                        .mapToDouble(text -> text.box().getMaxY())
                        .max()
                        .orElseThrow())
                .isCloseTo(592, within(4.0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> picture.layOut(new Size(700, 90)))
                .withMessageContaining("needs a height of at least");
    }

    @ParameterizedTest
    @MethodSource("charts")
    void longNamesKeepEveryWordOnAPhone(Chart chart) {
        String all = String.join(" ", Sketch.texts(Sketch.picture(chart, PLAIN).layOut(380, 1)));
        List<String> names = chart instanceof IntervalChart ? names(3) : new Part("", chart, "").series();
        assertThat(all).doesNotContain("…");
        assertThat(names).allMatch(name -> name.equals("all") || all.contains(name));
    }

    @Test
    void aFanShowsCountsAndNamesBothBands() {
        assertThat(Sketch.texts(Sketch.picture(FAN, PLAIN).layOut(760, 1)))
                .contains("Failures", "Hours from now", "expected", "90% interval", "stock", "audit", "300", "shaft")
                .doesNotContain("400", "At risk");
    }

    @Test
    void theLegendNamesBothBandsAndSaysWhenMarksAreLeftOut() {
        Chart many = Sketch.curve(NextLifetime.of(Sketch.sample(1500, 1)).survival());
        assertThat(Sketch.texts(Sketch.picture(Sketch.curves(names(1)), PLAIN).layOut(760, 1)))
                .contains("NPI lower and upper", "90% confidence", "Kaplan-Meier", "censored");
        assertThat(Sketch.texts(Sketch.picture(many, PLAIN).layOut(760, 1)))
                .contains("(too many times to mark censoring)")
                .noneMatch(text -> text.contains("confidence"));
    }

    @ParameterizedTest
    @CsvSource({"LINEAR, 2000, 1", "LOG, 2000, 0", "LINEAR, 5, 0"})
    void aLogScaleIsSuggestedForCrushedTimes(Scale scale, double last, int notes) {
        Chart chart = Sketch.curve(
                NextLifetime.of(Lifetimes.ofFailures(0.5, 1, 2, 3, 4, last)).survival());
        assertThat(Sketch.picture(chart, PLAIN.with(own -> own.scale = scale)).advice())
                .hasSize(notes);
    }

    @Test
    void curvesThatShareAPlotGetFewerLayersUnlessMoreAreAskedFor() {
        Chart three = Sketch.curves(List.of("x", "y", "z"));
        assertThat(Sketch.texts(Sketch.picture(three, PLAIN).layOut(760, 1)))
                .contains("NPI lower and upper")
                .doesNotContain("90% confidence", "Kaplan-Meier", "censored");
        Settings classic = PLAIN.with(own -> own.layers = Set.of(Layer.ESTIMATE, Layer.CONFIDENCE));
        assertThat(Sketch.texts(Sketch.picture(three, classic).layOut(760, 1)))
                .contains("90% confidence", "Kaplan-Meier")
                .doesNotContain("NPI lower and upper", "censored");
    }

    @ParameterizedTest
    @ValueSource(ints = {55, 70, 85})
    void inOneColumnOfAJournalThePlotGetsTwoFifthsOfTheHeight(int millimetres) {
        var size = new Size(85 * 96 / 25.4, millimetres * 96 / 25.4);
        Figure figure = Sketch.picture(Sketch.curves(List.of("North plant", "South plant", "Imported")), PLAIN)
                .fittedTo(size)
                .layOut(size);
        assertClear(figure);
        assertThat(figure.patches.stream().map(Figure.Patch::clip).filter(Objects::nonNull))
                .isNotEmpty()
                .allMatch(plot -> plot.getBounds2D().getHeight() > 0.4 * size.height());
    }

    @Test
    void inOneColumnOfAJournalPanelsStandSideBySideIfTheyMust() {
        var size = new Size(85 * 96 / 25.4, 110 * 96 / 25.4);
        Figure figure = Sketch.picture(Sketch.curves(List.of("a", "c", "d", "e", "f", "g")), PLAIN)
                .fittedTo(size)
                .layOut(size);
        assertClear(figure);
        assertThat(figure.patches.stream()
                        .map(Figure.Patch::clip)
                        .filter(Objects::nonNull)
                        .map(plot -> plot.getBounds2D().getX())
                        .distinct())
                .hasSize(2);
    }

    @Test
    void aBarWithEqualEndsHasOneNumber() {
        Chart chart = IntervalChart.ofProbabilities(
                "bars", "Bars", Map.of("sure", new ProbabilityBounds(1, 1), "open", new ProbabilityBounds(0, 0.435)));
        assertThat(Sketch.texts(Sketch.picture(chart, PLAIN).layOut(760, 1))).contains("100%", "0% to 43.5%");
    }

    @ParameterizedTest
    @CsvSource({"LINEAR, false", "WEIBULL, true"})
    void aFitIsDrawnOnlyOnItsPaperAndALineWithNoValuesIsNotNamed(Scale scale, boolean drawn) {
        Chart chart = Sketch.curves(names(1))
                .withOverlay(
                        Overlay.smooth("fit", time -> Math.exp(-time / 100)).onlyOnWeibullScale())
                .withOverlay(Overlay.smooth("none", time -> Double.NaN));
        assertThat(Sketch.bands(chart, PLAIN.with(own -> own.scale = scale)).overlayLabels())
                .isEqualTo(drawn ? List.of("fit") : List.of());
    }

    @Test
    void aWeibullDistributionIsStraightOnItsScale() {
        var across = new Axis(Scale.LOG, 1, 100);
        var up = new Axis(Scale.WEIBULL, -Math.expm1(-1 / 2500.0), -Math.expm1(-4));
        DoubleStream.of(2, 10, 70)
                .forEach(time -> assertThat(up.position(-Math.expm1(-Math.pow(time / 50, 2))))
                        .isCloseTo(across.position(time), within(1e-12)));
    }

    private static void assertClear(Figure figure) {
        var sheet = new Rectangle2D.Double(0, 0, figure.width, figure.height);
        for (Lettering text : figure.letterings) {
            Rectangle2D box = text.box();
            var core = new Rectangle2D.Double(box.getX() + 1, box.getY() + 1, box.getWidth() - 2, box.getHeight() - 2);
            assertThat(sheet.contains(core)).as("%s is on the sheet", text).isTrue();
            assertThat(figure.letterings.stream().filter(other -> other.box().intersects(core)))
                    .containsExactly(text);
            assertThat(figure.patches.stream()
                            .filter(patch ->
                                    patch.clip() != null && patch.clip().intersects(core)))
                    .as("curves under %s", text)
                    .isEmpty();
        }
    }

    private static List<String> names(int count) {
        return IntStream.range(0, count).mapToObj(LONG::formatted).toList();
    }
}
