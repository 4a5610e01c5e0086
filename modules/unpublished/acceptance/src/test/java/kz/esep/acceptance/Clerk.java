package kz.esep.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kz.esep.testkit.Ran;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.Sleeper;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A person at headless Chromium on a small laptop, with a desk in a process of its own. */
record Clerk(Process desk, String address, ChromeDriver browser) implements AutoCloseable {
    /** The page of a 1366 x 768 screen, below the browser's own bars. */
    private static final Map<String, Object> SCREEN =
            Map.of("width", 1366, "height", 650, "deviceScaleFactor", 1, "mobile", false);

    private static final Path PICTURES = Path.of("target/screenshots");

    /** Starts the built jar in a small heap, with its temporary files in the folder's {@code tmp}. */
    static Clerk at(Path folder) throws IOException {
        return withOptions(folder, Ran.SHORT_RUN);
    }

    /** Like {@link #at(Path)}, for work that is long enough to repay the optimising compiler. */
    static Clerk forLongWork(Path folder) throws IOException {
        return withOptions(folder, Ran.LONG_RUN, "-XX:+UseSerialGC");
    }

    private static Clerk withOptions(Path folder, Object... options) throws IOException {
        return at(
                folder,
                "en",
                Ran.java(),
                options,
                "-Xmx128m",
                "-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("tmp")),
                "-jar",
                System.getProperty("esep.jar"));
    }

    /** Starts a desk with a ledger of the firm. */
    static Clerk sharing(String ledger, Path folder) throws IOException {
        return start(folder, "en", ledger, Ran.java(), Ran.SHORT_RUN, "-jar", System.getProperty("esep.jar"));
    }

    static Clerk at(Path folder, String language, Object... command) throws IOException {
        return start(folder, language, "ledger.db", command);
    }

    private static Clerk start(Path folder, String language, String ledger, Object... command) throws IOException {
        Ran.needs("chromium");
        Ran.needs("chromedriver");
        var starting = new ProcessBuilder(
                Ran.words(command, "serve", "--no-browser", "--ledger", ledger, "--today", "2024-06-14"));
        starting.environment().put("LC_ALL", "C");
        starting.environment().put("XDG_DATA_HOME", folder.resolve("data").toString());
        Process desk = starting.directory(folder.toFile())
                .redirectError(folder.resolve("errors").toFile())
                .start();
        try {
            String address = desk.inputReader(UTF_8).readLine();
            assertThat(address)
                    .as(Files.readString(folder.resolve("errors")))
                    .matches("http://127\\.0\\.0\\.1:\\d+/\\w{32}/");
            var clerk = new Clerk(desk, address, chromium(folder, language));
            clerk.open("");
            return clerk;
        } catch (RuntimeException | AssertionError e) {
            desk.destroy();
            throw e;
        }
    }

    private static ChromeDriver chromium(Path folder, String language) throws IOException {
        var options = new ChromeOptions()
                .setBinary(Ran.onPath("chromium").orElseThrow().toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        // The address bar would load two pages of its own.
                        "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup",
                        "--accept-lang=" + language);
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption(
                "prefs",
                Map.of(
                        "download.default_directory",
                        Files.createDirectories(folder.resolve("downloads")).toString()));
        var browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(
                                Ran.onPath("chromedriver").orElseThrow().toFile())
                        .build(),
                options);
        browser.executeCdpCommand("Emulation.setDeviceMetricsOverride", SCREEN);
        return browser;
    }

    void open(String path) {
        browser.get(address + path);
    }

    WebElement find(String selector) {
        return until(() -> browser.findElement(By.cssSelector(selector)));
    }

    void follow(String link) {
        until(() -> browser.findElement(By.partialLinkText(link))).click();
    }

    void choose(String input, Path... files) {
        find(input).sendKeys(Stream.of(files).map(Path::toString).collect(joining("\n")));
    }

    /** Types over what a field holds. */
    void type(String field, String text) {
        find(field).clear();
        find(field).sendKeys(text);
    }

    void paste(String rows) {
        find("#rows").click();
        browser.executeCdpCommand("Input.insertText", Map.of("text", rows));
    }

    /** Presses a button or link, and waits until its page is gone. */
    void press(String selector) {
        WebElement control = find(selector);
        control.click();
        until(() -> ExpectedConditions.stalenessOf(control).apply(browser));
        sees("");
    }

    boolean has(String selector) {
        return !browser.findElements(By.cssSelector(selector)).isEmpty();
    }

    /** Drags files or folders from the desktop onto the page. */
    void drop(Path... files) {
        Map<String, Object> data = Map.of(
                "items",
                List.of(),
                "files",
                Stream.of(files).map(Path::toString).toList(),
                "dragOperationsMask",
                1);
        find("form.drop");
        for (String step : List.of("dragEnter", "dragOver", "drop")) {
            browser.executeCdpCommand(
                    "Input.dispatchDragEvent", Map.of("type", step, "x", 400, "y", 300, "data", data));
        }
    }

    /** Waits for words, and returns all that the page then says. */
    String sees(String words) {
        return until(() -> Optional.of(browser.executeScript(
                                "return document.readyState == 'complete' ? document.querySelector('main').innerText : ''")
                        .toString()
                        .replaceAll("[\\s\\h]+", " "))
                .filter(text -> text.contains(words))
                .orElse(null));
    }

    /** Each look costs the browser time, so a long wait looks less and less often. */
    <T> T until(Supplier<T> condition) {
        var looks = new AtomicInteger();
        Sleeper longerEachTime =
                step -> Thread.sleep(step.multipliedBy(looks.incrementAndGet()).toMillis());
        return new WebDriverWait(
                        browser, Duration.ofMinutes(4), Duration.ofMillis(50), Clock.systemUTC(), longerEachTime)
                .ignoring(WebDriverException.class)
                .withMessage(browser::getPageSource)
                .until(any -> condition.get());
    }

    /**
     * Checks in each language that this page and its amounts fit the screen, and that its fields have labels, and leaves its pictures in target/.
     *
     * @param inSight selectors, each of which must match something, and only what can be seen without scrolling
     */
    void inspect(String name, String... inSight) throws IOException {
        // Each tab has a size of its own.
        browser.executeCdpCommand("Emulation.setDeviceMetricsOverride", SCREEN);
        String page = browser.getCurrentUrl().replaceFirst("[?&]lang=..", "");
        for (String language : List.of("ru", "kk", "en")) {
            browser.get(page + (page.contains("?") ? "&" : "?") + "lang=" + language);
            until(() -> browser.findElements(By.id("working")).isEmpty());
            assertThat(browser.executeScript("""
                    return [document.documentElement.lang, document.documentElement.scrollWidth <= innerWidth,
                        [...document.querySelectorAll('td.n')].every(amount => amount.getBoundingClientRect().right <= innerWidth),
                        [...document.querySelectorAll('input:not([type=hidden]), select, textarea')].every(field => field.labels.length)]""")).as(name).isEqualTo(List.of(language, true, true, true));
            photograph(name + "-" + language);
            for (String selector : inSight) {
                assertThat(browser.executeScript("""
                        const all = [...document.querySelectorAll(arguments[0])];
                        return all.length > 0 && all.every(each => {
                            const box = each.getBoundingClientRect();
                            return each.contains(document.elementFromPoint(box.right - 4, box.bottom - 4));
                        })""", selector))
                        .as("%s of %s in %s", selector, name, language)
                        .isEqualTo(true);
            }
        }
    }

    void photograph(String name) throws IOException {
        Files.write(
                Files.createDirectories(PICTURES).resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }

    @Override
    public void close() {
        try {
            browser.quit();
        } finally {
            desk.destroy();
            desk.onExit().join();
        }
    }
}
