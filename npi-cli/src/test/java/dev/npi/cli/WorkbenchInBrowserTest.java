package dev.npi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.npi.core.spi.Analysis;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Uses {@code npi open} as a person would. The tests share one workbench and one browser, which the last one quits. */
@Tag("browser")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WorkbenchInBrowserTest {
    private static final Pattern TABLE = Pattern.compile("<table>.*?</table>", Pattern.DOTALL);

    @TempDir
    static Path folder;

    private static Path temporary;
    private static Process server;
    private static String address;
    private static WorkbenchTab page;

    @BeforeAll
    static void start() throws IOException {
        temporary = Files.createDirectory(folder.resolve("temporary"));
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        try (var jar = new ZipOutputStream(Files.newOutputStream(plugins.resolve("spares.jar")))) {
            jar.putNextEntry(new ZipEntry("META-INF/services/" + Analysis.class.getName()));
            jar.write(SparesPlugin.class.getName().getBytes(UTF_8));
        }
        Path home = Files.createDirectory(folder.resolve("home"));
        var command = new ProcessBuilder(
                Run.line("open", "-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + temporary, "-Duser.home=" + home));
        command.environment().putAll(Map.of("NPI_PLUGINS", plugins.toString(), "BROWSER", "true"));
        server = command.redirectError(folder.resolve("stderr").toFile()).start();
        page = new WorkbenchTab(folder);
        address = server.inputReader(UTF_8).readLine();

        // The user's browser is led there by a private file, which then goes.
        page.until("a file", () -> Stream.of(home.toFile().listFiles()).anyMatch(file -> file.length() > 0));
        Path signpost = home.toFile().listFiles()[0].toPath();
        assertThat(Files.getPosixFilePermissions(signpost)).containsOnly(OWNER_READ, OWNER_WRITE);
        page.open(signpost.toUri().toString());
        assertThat(page.script("return location.href")).isEqualTo(address);
        assertThat(signpost).doesNotExist();
    }

    @BeforeEach
    void open() {
        page.open(address);
    }

    @AfterEach
    void nothingWasBlockedOrBroke() {
        assertThat(page.errors()).isEmpty();
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.destroy();
        server.waitFor();
        page.close();
    }

    @Test
    void goesFromAWorkbookWithDatesThroughARefusalToAReport() throws IOException {
        page.assertAccessible();
        Path book = workbook();
        page.choose(book);
        page.click("#sheet option", "Pumps");
        assertThat(page.text("#doubts")).contains("This cannot be read yet");
        page.click("#doubts button", "Start date: Fitted");
        page.click("#reading-fold summary", "");
        page.type("#reading-as-of", "12312024");
        assertThat(page.text("#totals")).isEqualTo("12 units, 8 failed, 4 censored");
        page.click("#why-not", "do not suit");
        assertThat(page.text("#unsuited")).contains("only one group", "Which of several groups");

        page.click("#questions label", "Will the next unit survive?");
        page.type("#asked-at", "150");
        // Two of the twelve failed by then, and none was censored: 10/13 to 11/13.
        assertThat(page.text(".answer")).contains("150 days", "76.9%", "84.6%");
        page.find("figure svg", "Survival");
        page.assertAccessible();

        List.of("Web page", "PDF", "Excel", "PNG").forEach(kind -> page.click("#downloads button", kind));
        assertCommandGives(page.downloaded("pumps-survival.html"), book);
        try (PDDocument pdf =
                        Loader.loadPDF(page.downloaded("pumps-survival.pdf").toFile());
                var sheets = new ZipFile(page.downloaded("pumps-survival.xlsx").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("76.9%");
            assertThat(sheets.getEntry("xl/workbook.xml")).isNotNull();
        }
        assertThat(ImageIO.read(page.downloaded("pumps-survival.png").toFile())).isNotNull();
    }

    @Test
    void forecastsFromAPastedWarrantyChartOnATablet() throws IOException {
        page.resize(768);
        page.paste(Files.readString(Run.RESOURCES.resolve("inputs/nevada.csv")).replace(',', '\t'));
        assertThat(page.text("#doubts button")).contains("Warranty chart 500 units, 22 failed");
        page.assertAccessible();
        page.click("#doubts button", "Warranty chart");
        page.click("#questions label", "How many units will fail?");
        assertThat(page.text("#answer-problem")).contains("fill in Next");
        page.type("#asked-next", "-3");
        assertThat(page.text("#answer-problem .refusal")).contains("-3");
        assertThat(page.find("#downloads button", "PDF").isEnabled()).isFalse();
        page.type("#asked-next", "3");
        assertThat(page.text(".answer")).contains("Plan for", "478 units");
        page.click(".warning button", "Until age: 3");
        assertThat(page.text("#call")).isEqualTo("npi forecast pasted.tsv --nevada --next 3 --until-age 3");
        page.assertAccessible();

        page.click("#save-data", "");
        page.click("#downloads button", "Web page");
        assertCommandGives(page.downloaded("pasted-forecast.html"), page.downloaded("pasted.tsv"));
        page.click("#languages label", "Python");
        assertThat(page.text("#call")).endsWith("\"pasted.tsv\", nevada=True, next=3, until_age=3)");
    }

    @Test
    void worksByKeyboardAlone() {
        page.tabTo("#examples [value='insulating-fluid.csv']", Keys.ENTER);
        page.awaitReading();
        assertThat(page.text("#totals")).startsWith("20 units, 20 failed");
        // The arrows pass through other roles, and leave no trace of them.
        page.tabTo("[aria-label='Role of group']", Keys.UP, Keys.UP, Keys.DOWN, Keys.DOWN);
        assertThat(page.text("#changes .chip")).isEqualTo("Group: group ×");
        page.tabTo("#undo", Keys.ENTER);
        assertThat(page.text("#changes")).isEmpty();
        page.tabTo("#questions input", Keys.SPACE);
        page.tabTo("#asked-at", "2");
        page.tabTo("#asked-weibull", Keys.SPACE);
        assertThat(page.text("#call")).isEqualTo("npi survival insulating-fluid.csv --at 2 --weibull");
        page.tabTo("#copy", Keys.ENTER);
        page.until("a copy", () -> page.text("#copied").equals("Copied."));
        page.tabTo("#downloads [value=svg]", Keys.ENTER);
        assertThat(page.downloaded("insulating-fluid-survival.svg")).content().contains("<svg");
    }

    @Test
    void readsALogByItsMenusAndSwitches() {
        page.drop(
                "log.csv",
                "tag,day,what\nA,2024-01-01,p\nB,2024-01-01,p\nA,2024-03-01,q\nA,2024-06-01,q\nB,2024-09-01,p\n");
        page.click("#role-0 option", "Unit's id");
        page.click("#role-1 option", "End date");
        page.click("#role-2 option", "Status");
        page.click("[aria-label='What p means'] label", "Censored");
        page.click("#reading-fold summary", "");
        page.click("#reading-after-failure option", "stop");
        assertThat(page.text("#totals")).startsWith("2 units, 1 failed");
        page.click("#reading-after-failure option", "renew");
        assertThat(page.text("#totals")).startsWith("3 units, 2 failed");
    }

    @Test
    void takesAStructureFromABoxOrAFile() throws IOException {
        page.choose(Run.EXAMPLES.resolve("appliances.csv"));
        page.click("#questions label", "Will a system survive");
        page.type("#asked-structure", "FM9 or FM6");
        String typed = page.text(".answer");
        page.type("#asked-structure", "FM9 and FM6");
        assertThat(page.text(".answer")).isNotEmpty().isNotEqualTo(typed);
        page.pick("#asked-structure-file", Files.writeString(folder.resolve("plant.txt"), "FM9 or FM6"));
        page.until("the file", () -> page.text("#call").endsWith("appliances.csv --structure-file plant.txt"));
        assertThat(page.text(".answer")).isEqualTo(typed);
    }

    @Test
    void givesAPluginItsFormAndOutlivesItsMishaps() {
        page.choose(Run.EXAMPLES.resolve("appliances.csv"));
        page.click("#questions label", "How many spares");
        page.click("#asked-part option", "FM9");
        page.type("#asked-each", "2");
        assertThat(page.text(".answer")).isEqualTo("Stock 34 of FM9.");

        assertThat(page.text("#field-asked-mishap")).as("a rare option").isEmpty();
        page.click("#form summary", "More options");
        page.click("#asked-mishap option", "crash");
        assertThat(page.text("#result")).contains("The run crashed").doesNotContain("Stock");
        page.find("#asked-mishap option", "hang").click();
        page.until("progress", () -> !page.text("#activity").isEmpty());
        page.click("#cancel", "");
        assertThat(page.text("#result")).contains("cancelled");
        page.click("#asked-mishap option", "not set");
        page.reload();
        assertThat(page.text(".answer")).isEqualTo("Stock 34 of FM9.");
    }

    @Test
    void cellsAndNamesStayText() {
        String markup = "<img src=x onerror=alert(1)>";
        page.drop(markup + ".csv", "hours,mode,%1$s\n1,%1$s,%1$s\n2,</main><b>b,\n3,censored,\n".formatted(markup));
        page.click("#questions label", "Which failure mode will cause");
        for (String place : List.of("#file-name", "#grid th", "#grid td", "#statuses", "#form", ".first", "#call")) {
            assertThat(page.text(place)).as(place).contains(markup);
        }
        assertThat(page.script("""
                const roots = [document.querySelector("main"), document.getElementById("report").shadowRoot];
                return roots.flatMap((root) => [...root.querySelectorAll("img, b")]).length;
                """)).isEqualTo(0L);
    }

    @Test
    void showsNothingWithoutTheKey() {
        page.open(address.replaceFirst("#.*", ""));
        assertThat(page.text("body")).contains("lacks the workbench's key").doesNotContain("Drop a");
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void quitsAndLeavesNothing() throws InterruptedException {
        page.choose(Run.EXAMPLES.resolve("appliances.csv"));
        List<ProcessHandle> workers = server.children().toList();
        page.click("#quit", "");
        assertThat(server.waitFor(1, TimeUnit.MINUTES)).isTrue();
        assertThat(server.exitValue()).isZero();
        page.until("a farewell", () -> page.text("#notice").contains("has stopped"));
        assertThat(workers).isNotEmpty().noneMatch(ProcessHandle::isAlive);
        assertThat(temporary).isEmptyDirectory();
    }

    /** Runs the command that the page shows, and compares its tables with those downloaded and those on the page. */
    private static void assertCommandGives(Path downloaded, Path data) throws IOException {
        Path own = folder.resolve("own.html");
        String command = page.text("#call").substring("npi ".length());
        Run run = Run.of(command.replace(data.getFileName().toString(), "'" + data + "'") + " -o '" + own + "'");
        assertThat(run.code()).as(run.err()).isZero();
        List<String> tables = tables(Files.readString(own));
        assertThat(tables).isNotEmpty().isEqualTo(tables(Files.readString(downloaded)));
        assertThat(tables((String) page.script("return document.getElementById('report').shadowRoot.innerHTML")))
                .isEqualTo(tables);
    }

    private static List<String> tables(String html) {
        return TABLE.matcher(html).results().map(MatchResult::group).toList();
    }

    /** Twelve pumps on the second sheet. The first eight came out after 60, 120, ... days. */
    private static Path workbook() throws IOException {
        Path file = folder.resolve("pumps.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                var book = new Workbook(out, "test", "1.0")) {
            book.newWorksheet("About").value(0, 0, "The pumps of the north plant");
            Worksheet sheet = book.newWorksheet("Pumps");
            sheet.value(0, 0, "Fitted");
            sheet.value(0, 1, "Failed on");
            for (int row = 1; row <= 12; row++) {
                LocalDate fitted = LocalDate.of(2022, row, 1);
                sheet.value(row, 0, fitted);
                if (row <= 8) {
                    sheet.value(row, 1, fitted.plusDays(60L * row));
                }
            }
            sheet.range(1, 0, 12, 1).style().format("dd/mm/yyyy").set();
        }
        return file;
    }
}
