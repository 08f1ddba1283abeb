package dev.npi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The workbench's page in Chromium. Each deed returns when the page has caught up with it. */
final class WorkbenchTab implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final int MOST_TABS = 80;
    /** Finds what is shown, in the page or in the report, by a selector and some of its text. */
    private static final String FIND = """
            const report = document.getElementById("report")?.shadowRoot;
            const found = [document, report].flatMap((root) => [...(root?.querySelectorAll(arguments[0]) ?? [])])
              .filter((each) => (each.closest("select") ?? each).checkVisibility())
              .filter((each) => each.textContent.includes(arguments[1]));
            """;

    private final ChromeDriver driver;
    private final Path downloads;

    WorkbenchTab(Path folder) throws IOException {
        downloads = Files.createDirectory(folder.resolve("downloads"));
        var options = new ChromeOptions()
                .setBinary(Chromium.browser())
                .addArguments(Chromium.flags(folder.resolve("profile")))
                .addArguments("--lang=en-US", "--force-prefers-reduced-motion")
                .setExperimentalOption(
                        "prefs",
                        Map.of(
                                "download.default_directory",
                                downloads.toString(),
                                "profile.default_content_setting_values.automatic_downloads",
                                1));
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "SEVERE"));
        var service = new ChromeDriverService.Builder().usingDriverExecutable(Chromium.driver());
        driver = new ChromeDriver(service.build(), options);
        driver.manage().timeouts().scriptTimeout(PATIENCE);
    }

    /** Opens an address, with nothing remembered. */
    void open(String address) {
        script("try { sessionStorage.clear(); } catch {}");
        driver.get("about:blank");
        resize(1280);
        driver.get(address);
        until("the page", () -> !text("#choose, #notice").isEmpty());
    }

    void reload() {
        driver.navigate().refresh();
        awaitReading();
    }

    void resize(int width) {
        driver.manage().window().setSize(new Dimension(width, 1000));
    }

    void choose(Path file) {
        pick("#file", file);
        until(file, () -> text("#file-name").equals(file.getFileName().toString()));
        awaitReading();
    }

    void pick(String input, Path file) {
        driver.findElement(By.cssSelector(input)).sendKeys(file.toString());
    }

    void drop(String name, String content) {
        script("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[1]], arguments[0]));
                document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
                """, name, content);
        awaitReading();
    }

    void paste(String cells) {
        script("""
                const clipboardData = new DataTransfer();
                clipboardData.setData("text/plain", arguments[0]);
                document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
                """, cells);
        awaitReading();
    }

    void click(String selector, String words) {
        find(selector, words).click();
        settle();
    }

    /** Types over what a field holds. */
    void type(String selector, String text) {
        find(selector, "").sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
        settle();
    }

    /** Presses Tab until a control has the focus, and then some keys. */
    void tabTo(String selector, CharSequence... keys) {
        for (int tabs = 0; !(boolean) script("return document.activeElement.matches(arguments[0])", selector); tabs++) {
            assertThat(tabs).as("presses of Tab to reach " + selector).isLessThan(MOST_TABS);
            press(Keys.TAB);
        }
        for (CharSequence key : keys) {
            press(key);
            settle();
        }
    }

    /** Presses a key, and waits for nothing. */
    void press(CharSequence key) {
        new Actions(driver).sendKeys(key).perform();
    }

    WebElement find(String selector, String words) {
        var found = (WebElement) script(FIND + "return found[0] ?? null", selector, words);
        assertThat(found)
                .as(() -> selector + " with \"" + words + "\" in:\n" + text("main"))
                .isNotNull();
        return found;
    }

    /** Returns the text of all that is shown and matches. */
    String text(String selector) {
        return (String) script(FIND + "return found.map((each) => each.innerText).join(' ').trim()", selector, "");
    }

    /** Returns a file that the page has been asked for, once it has come. */
    Path downloaded(String name) {
        Path file = downloads.resolve(name);
        until(name, () -> file.toFile().length() > 0);
        return file;
    }

    /** Checks labels, roles and contrast with axe, and that the page does not scroll sideways. */
    void assertAccessible() throws IOException {
        if (!(boolean) script("return 'axe' in window")) {
            script(Resources.toString(Resources.getResource("axe.min.js"), UTF_8));
        }
        assertThat((List<?>) driver.executeAsyncScript("""
                const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"];
                axe.run({ runOnly: tags, preload: false, resultTypes: ["violations"] }).then(({ violations }) =>
                  arguments[0](violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html)}`)));
                """)).isEmpty();
        assertThat(script("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
    }

    /** Returns the errors since the last call. They include whatever the content policy has blocked. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches(".*/api/.* responded with a status of .*"))
                .toList();
    }

    Object script(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    void awaitReading() {
        until("a reading", () -> !text("#totals, #doubts").isEmpty());
        settle();
    }

    void settle() {
        until("an end of work", () -> (boolean) script("return !document.querySelector('[aria-busy=true]')"));
    }

    void until(Object what, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > PATIENCE.toNanos()) {
                throw new AssertionError("Waited in vain for " + what + " in:\n" + text("body"));
            }
            Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(50));
        }
    }

    @Override
    public void close() {
        driver.quit();
    }
}
