package dev.npi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens the page in headless Chromium. */
@Tag("browser")
class PageInBrowserTest {
    /** The page allows no script, so a frame around it does the measuring. */
    private static final String HARNESS = """
            <iframe src="page.html" style="width: %dpx; height: 800px; border: 0" onload="
              const page = this.contentDocument;
              const seen = page.querySelector('.first').getBoundingClientRect().bottom <= 800;
              page.querySelectorAll('details').forEach(fold => fold.open = true);
              const plots = [...page.querySelectorAll('svg')].filter(plot => plot.getBoundingClientRect().width > 0);
              const texts = plots.flatMap(plot => [...plot.querySelectorAll('text')].map(text => [text, plot]));
              const ids = [...page.querySelectorAll('[id]')].map(element => element.id);
              document.title = [
                'plots=' + plots.length,
                'overflow=' + (page.documentElement.scrollWidth > page.documentElement.clientWidth),
                'legible=' + texts.every(([text]) => text.getBoundingClientRect().height >= 9),
                'clipped=' + texts.some(([text, plot]) => text.getBoundingClientRect().right > plot.getBoundingClientRect().right + 2),
                'injected=' + page.querySelectorAll('script, img').length,
                'fetched=' + this.contentWindow.performance.getEntriesByType('resource').length,
                'unique=' + (new Set(ids).size == ids.length),
                'named=' + page.querySelector('.answer').innerText.includes('script'),
                'seen=' + seen].join(' ')"></iframe>
            """;

    @TempDir
    Path folder;

    @Test
    void printsTheAnswerAChartAndATableOnOneSheet() throws Exception {
        Path page = folder.resolve("page.html");
        assertThat(Run.of("risks appliances.csv -o '" + page + "'").code()).isZero();
        assertThat(Files.readString(page)).contains("<summary>Survival just after each time");
        Path printed = folder.resolve("page.pdf");
        browse("--print-to-pdf=" + printed, page);
        try (PDDocument pdf = Loader.loadPDF(printed.toFile())) {
            assertThat(pdf.getNumberOfPages()).isOne();
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("most likely cause", "lower to upper bound", "Lower bound")
                    .doesNotContain("Survival just after each time");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {375, 1280})
    void fitsTheScreenAndLoadsNothing(int width) throws Exception {
        String data = Files.readString(Run.EXAMPLES.resolve("appliances.csv"))
                .replace("FM9", "<script>alert(1)</script><img src=x>")
                .replace("FM6", "Überhitzung der Ölpumpe bei niedriger Drehzahl im Dauerbetrieb");
        assertThat(Run.of("risks - -o '" + folder.resolve("page.html") + "'", data)
                        .code())
                .isZero();
        Path harness = Files.writeString(folder.resolve("harness.html"), HARNESS.formatted(width));
        assertThat(browse("--dump-dom", harness))
                .contains(
                        "<title>plots=5 overflow=false legible=true clipped=false injected=0 fetched=0 unique=true named=true seen="
                                + (width > 1000) + "</title>");
    }

    private String browse(String action, Path file) throws Exception {
        List<String> command = new ArrayList<>(List.of(Chromium.browser().toString()));
        command.addAll(Chromium.flags(folder.resolve("profile")));
        command.addAll(
                List.of("--allow-file-access-from-files", action, file.toUri().toString()));
        Path dom = folder.resolve("dom.html");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        browser.waitFor(2, TimeUnit.MINUTES);
        browser.destroyForcibly().waitFor();
        return Files.readString(dom);
    }
}
