package dev.tilewright.internal.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.assertj.core.api.Assertions;

/**
 * The studio in a browser tab. Closing it fails the test if the page logged an error, broke its content security
 * policy, called another origin, or turned {@link #MARKUP} into elements.
 */
final class Tab implements AutoCloseable {
    static final String MARKUP = "<b id=injected>bold</b> & \"co\"";

    private static final double PATIENCE_MILLIS = 120_000;
    private static final String WATCH = """
            addEventListener("securitypolicyviolation", (e) => console.error(`Policy: ${e.violatedDirective}`));
            new MutationObserver(() => document.getElementById("injected") && console.error("Markup was parsed"))
              .observe(document, { childList: true, subtree: true });
            """;
    private static final String DROP = """
            ([name, text]) => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File([text], name));
              document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
            }
            """;

    final Page page;
    private final BrowserContext context;
    private final List<String> faults = new ArrayList<>();
    private Predicate<String> refusal = fault -> false;

    Tab(BrowserContext context, URI link) {
        this.context = context;
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        context.setDefaultTimeout(PATIENCE_MILLIS);
        context.addInitScript(WATCH);
        page = context.newPage();
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                faults.add(message.text() + " at " + message.location());
            }
        });
        page.onRequest(request -> {
            if (request.url().startsWith("http")
                    && !request.url().startsWith(link.resolve("/").toString())) {
                faults.add("A request to " + request.url());
            }
        });
        page.navigate(link.toString());
    }

    void goTo(String pageName) {
        page.getByRole(AriaRole.NAVIGATION)
                .locator("a", new Locator.LocatorOptions().setHasText(pageName))
                .click();
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    /** Waits until this text can be seen. */
    void sees(String text) {
        assertThat(page.getByText(text)
                        .filter(new Locator.FilterOptions().setVisible(true))
                        .first())
                .isVisible();
    }

    void press(String... keys) {
        for (String key : keys) {
            page.keyboard().press(key);
        }
    }

    /** Presses the arrow keys for moves in LURD notation. */
    void walk(String moves) {
        Map<Character, String> arrows = Map.of('l', "ArrowLeft", 'u', "ArrowUp", 'r', "ArrowRight", 'd', "ArrowDown");
        moves.chars().forEach(move -> press(arrows.get((char) Character.toLowerCase(move))));
    }

    void drop(String fileName, String content) {
        assertThat(page.locator(".drop-zone")).isVisible();
        page.evaluate(DROP, List.of(fileName, content));
    }

    /** Exports the levels that the page is about, and returns the file's text. */
    String export(String format) {
        button("Export").click();
        page.locator("input[value=" + format + "]").check();
        Path file = page.waitForDownload(() -> button("Download").click()).path();
        assertThat(page.locator("dialog")).hasCount(0);
        return Program.read(file);
    }

    /** Checks that the server refused a request, which a browser logs as an error, and forgives that status. */
    void wasRefused(int status) {
        refusal = fault -> fault.contains("status of " + status);
        page.waitForCondition(() -> faults.stream().anyMatch(refusal));
    }

    /** Forgives the errors that a browser logs when the test drops its requests. */
    void wasCutOff() {
        refusal = fault -> fault.contains("net::ERR_FAILED");
    }

    @Override
    public void close() {
        context.close();
        Assertions.assertThat(faults).filteredOn(refusal.negate()).isEmpty();
    }
}
