package dev.tilewright.internal.it;

import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The Chromium on the PATH, headless. Playwright fetches no browser of its own. */
final class Chromium implements AutoCloseable {
    private static final List<String> NAMES = List.of("chromium", "chromium-browser", "google-chrome");
    private static final List<String> FLAGS = List.of(
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync");

    private final Playwright playwright;
    private final Browser browser;

    /** Skips the test where there is no Chromium, except in CI. */
    Chromium() {
        Path program = find().orElseGet(Chromium::missing);
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(program)
                        .setArgs(FLAGS));
    }

    /** Opens a link as a new visitor would, with nothing stored. */
    Tab open(URI link) {
        return new Tab(browser.newContext(new Browser.NewContextOptions().setViewportSize(1280, 800)), link);
    }

    /** Opens the studio with a token's link. */
    Tab open(Api caller, String page) {
        return open(caller.base().resolve("/#token=" + caller.token() + "&page=" + page));
    }

    @Override
    public void close() {
        playwright.close();
    }

    private static Optional<Path> find() {
        return NAMES.stream()
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    private static Path missing() {
        String notice = "The browser tests need Chromium on the PATH, and there is none.";
        if (System.getenv("CI") != null) {
            throw new AssertionError(notice);
        }
        System.err.println(notice + " They are skipped.");
        return abort(notice);
    }
}
