package dev.npi.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.SurvivalCurve;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotterTest {
    private static final SurvivalCurve CURVE = NextLifetime.of(
                    Lifetimes.builder().failed(1).censored(2).failed(3).build())
            .survival();

    @TempDir
    Path folder;

    @Test
    void aPdfHasTheChosenSizeAndItsTextAsTextAndIsTheSameEachTime() throws IOException {
        Plotter plotter = Plotter.create().withTitle("Ölpumpe (Ω) насос").withSize(384, 288);
        assertThat(plotter.write(CURVE, folder.resolve("a.pdf"))).isEmpty();
        plotter.write(CURVE, folder.resolve("b.pdf"));
        assertThat(folder.resolve("a.pdf")).hasSameBinaryContentAs(folder.resolve("b.pdf"));
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("a.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Ölpumpe (Ω) насос", "95% confidence");
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(4 * 72);
            assertThat(pdf.getPage(0).getMediaBox().getHeight()).isEqualTo(3 * 72);
        }
    }

    @Test
    void theFailedShareRisesWhereSurvivalFalls() throws IOException {
        Plotter plotter = Plotter.create().withSize(400, 400).withXRange(0, 0.9);
        assertThat(meanHeightOfTheLines(plotter)).isLessThan(0.4);
        assertThat(meanHeightOfTheLines(plotter.withFailedShare())).isGreaterThan(0.6);
    }

    @Test
    void lettersThatNoFontHasAreReportedWhereFontsAreFixed() throws IOException {
        // A code point that Unicode has not assigned.
        Map<String, SurvivalCurve> curves = Map.of("a" + Character.toString(0x50000), CURVE);
        for (String file : new String[] {"a.png", "a.pdf"}) {
            assertThat(Plotter.create().write(curves, folder.resolve(file)))
                    .singleElement()
                    .asString()
                    .startsWith("Warning: No font");
        }
        assertThat(Plotter.create().write(curves, folder.resolve("a.svg"))).isEmpty();
    }

    @Test
    void anEmptyTitleLeavesOnlyTheDescription() throws IOException {
        Plotter.create().withTitle("").write(CURVE, folder.resolve("a.svg"));
        assertThat(Files.readString(folder.resolve("a.svg"))).containsOnlyOnce("Survival of the next unit");
    }

    @Test
    void aFileThatIsNoPictureIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Plotter.create().write(CURVE, folder.resolve("a.csv")))
                .withMessageContaining(".svg, .png or .pdf");
        assertThat(folder).isEmptyDirectory();
    }

    /** Returns 0 for the top of the picture, and 1 for the bottom. */
    private double meanHeightOfTheLines(Plotter plotter) throws IOException {
        plotter.write(CURVE, folder.resolve("a.png"));
        BufferedImage image = ImageIO.read(folder.resolve("a.png").toFile());
        assertThat(image.getHeight()).isEqualTo(1000);
        return IntStream.range(0, 1000)
                        .filter(y -> image.getRGB(800, y) == 0xFF0072B2)
                        .average()
                        .orElseThrow()
                / 1000;
    }
}
