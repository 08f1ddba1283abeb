package dev.npi.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Table;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class BandEndTest {
    @Test
    void aBandThatEndsAtItsLastStepLeavesTheRestOfThePlotEmpty() throws IOException {
        var bounds = new ProbabilityBounds(0, 1);
        BandChart chart = BandChart.of(
                "band",
                "Band",
                List.of("all"),
                name -> Stream.of(0.0, 1.0).map(time -> new BandChart.Step(time, bounds, OptionalDouble.empty())));
        assertThat(tinted(chart.withEndAtLastStep())).isPositive().isLessThan(tinted(chart) / 5);
    }

    /** Counts the pixels that are not grey, on an axis ten times as long as the band. */
    private static long tinted(BandChart chart) throws IOException {
        Report report = Report.builder()
                .table(Table.of("t", "T", List.of(), Stream::empty))
                .chart(chart)
                .build();
        var out = new ByteArrayOutputStream();
        Format.PNG.write(
                Document.builder("x")
                        .report(GroupedLifetimes.of(Lifetimes.ofFailures(1)), report)
                        .plotter(Plotter.create().withXRange(0, 10))
                        .build(),
                out);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
        return IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(rgb -> (rgb & 0xFF) != (rgb >> 16 & 0xFF))
                .count();
    }
}
