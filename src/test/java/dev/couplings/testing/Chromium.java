package dev.couplings.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import io.restassured.RestAssured;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The installed Chromium, started once for all browser tests. Without it they are skipped, except in CI. */
public final class Chromium {
    private static Browser browser;

    private Chromium() {}

    /** A new visitor at a desk. Relative addresses go to the application under test. Close its context afterwards. */
    public static Page open() {
        return open(options -> options);
    }

    public static synchronized Page open(UnaryOperator<Browser.NewContextOptions> change) {
        if (browser == null) {
            Path executable = executable();
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            browser = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(executable));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
        }
        return browser.newContext(change.apply(new Browser.NewContextOptions()
                        .setBaseURL("http://localhost:" + RestAssured.port)
                        .setLocale("en-GB")
                        .setViewportSize(1440, 900)))
                .newPage();
    }

    /** axe finds no WCAG 2.2 AA violation, and on a phone nothing sticks out sideways. */
    public static void assertAccessible(Page page) {
        List<String> violations = new AxeBuilder(page)
                        // The same rules. The other mode opens a second page to join frames, which no page of ours has.
                        .setLegacyMode(true)
                        .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"))
                        .analyze()
                        .getViolations()
                        .stream()
                        .map(rule ->
                                rule.getId() + ": " + rule.getNodes().get(0).getHtml())
                        .toList();
        assertThat(violations).as(page.url()).isEmpty();
        var size = page.viewportSize();
        page.setViewportSize(360, 740);
        assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                .as("width of " + page.url())
                .isLessThanOrEqualTo(360);
        page.setViewportSize(size.width, size.height);
    }

    private static Path executable() {
        Stream<Path> onPath = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)));
        Optional<Path> found = Stream.concat(
                        Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of), onPath)
                .filter(Files::isExecutable)
                .findFirst();
        String missing = "Chromium was not found. Install it, or set CHROMIUM to its path.";
        if (System.getenv("CI") != null) {
            assertThat(found).as(missing).isPresent();
        }
        if (found.isEmpty()) {
            System.err.println("A browser test is skipped: " + missing);
        }
        Assumptions.assumeTrue(found.isPresent(), missing);
        return found.get();
    }
}
