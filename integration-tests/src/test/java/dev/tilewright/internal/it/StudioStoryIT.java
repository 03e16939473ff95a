package dev.tilewright.internal.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A designer's whole way, from a file of seeds to an export, in a real browser against a real server. */
class StudioStoryIT {
    private static final String JOB = "Cellar " + Tab.MARKUP;
    private static final String REASON = "Too easy " + Tab.MARKUP;
    private static final String UNSOLVABLE = "\n; Stuck\n\n#####\n#$-.#\n#-@-#\n#####\n";

    private Tab tab;
    private Api api;

    @Test
    void aDesignerGrowsReviewsAndExportsLevels(@TempDir Path folder) {
        try (Chromium chromium = new Chromium();
                Server server = new Server(folder);
                Tab opened = chromium.open(server.link())) {
            tab = opened;
            api = server.operator();
            startFromSeeds();

            tab.goTo("Review");
            List<String> played = playAndAccept();
            List<String> rejected = rejectAfterSecondThoughts();
            List<String> edited = editAndAccept();
            List<String> last = seeTheNextRoundMoveTheChart();

            tab.goTo("Jobs");
            tab.page.locator(".job-card").click();
            tab.sees("Round 2 of 2");
            assertThat(tab.page.locator("h1")).hasText(JOB);
            assertThat(tab.page.locator(".decisions")).containsText(REASON);

            tab.goTo("Library");
            tab.page.getByText(JOB).click();
            assertThat(tab.page.locator(".level-card")).hasCount(3);
            assertThat(Api.records(tab.export("jsonl")))
                    .map(StudioStoryIT::rows)
                    .containsExactlyInAnyOrder(played, edited, last)
                    .doesNotContain(rejected);
            generateFromTheNewModel();
        }
    }

    private void startFromSeeds() {
        tab.sees("Show it your levels");
        assertThat(tab.page.url()).doesNotContain(api.token());
        tab.drop("cellar.xsb", Program.read(Program.SEEDS) + UNSOLVABLE);
        tab.sees("Stuck");
        tab.field("Name").fill(JOB);
        tab.field("Levels to accept in each round").fill("3");
        tab.field("Rounds").fill("2");
        tab.page.getByText("More options").click();
        tab.field("Random seed").fill("1");
        tab.field("Training steps").fill("10");
        tab.press("Enter");
        tab.sees("Round 1 of 2");
    }

    private List<String> playAndAccept() {
        JsonNode level = shownLevel();
        tab.sees("Nearest known level");
        String solution = level.path("solution").asText();
        tab.press("p");
        tab.walk(solution);
        tab.sees("Solved in " + solution.length() + " moves");
        decide(level, "a");
        return rows(level);
    }

    private List<String> rejectAfterSecondThoughts() {
        JsonNode level = shownLevel();
        decide(level, "a");
        tab.press("u");
        assertThat(shownName()).hasText(level.path("name").asText());
        tab.press("r");
        tab.page.keyboard().type(REASON);
        decide(level, "Enter");
        return rows(level);
    }

    private List<String> editAndAccept() {
        JsonNode level = shownLevel();
        tab.page.reload();
        assertThat(shownName()).hasText(level.path("name").asText());

        List<String> rows = new ArrayList<>(rows(level));
        int wall = String.join("", rows).indexOf('#');
        int x = wall % rows.get(0).length();
        int y = wall / rows.get(0).length();
        tab.press("e");
        tab.walk("r".repeat(x) + "d".repeat(y));
        // Tile 4 is a crate, and so one too many. Tile 1 is floor, which can spoil no solution.
        tab.press("4", "Space");
        tab.sees("Not playable");
        tab.page.reload();
        tab.sees("Not playable");
        tab.walk("r".repeat(x) + "d".repeat(y));
        assertThat(tab.button("Accept edit")).isDisabled();
        tab.press("z", "1", "Space");
        assertThat(tab.page.locator(".verdict")).hasText("Playable");
        decide(level, "a");
        rows.set(y, rows.get(y).replaceFirst("#", "-"));
        return rows;
    }

    /** Another reviewer ends the round, so that the chart moves while it is being watched. */
    private List<String> seeTheNextRoundMoveTheChart() {
        JsonNode level = shownLevel();
        tab.goTo("Evaluation");
        Locator chart = tab.page.locator(".curves").first();
        assertThat(chart).hasAttribute("aria-label", Pattern.compile("rounds 1 to 1$"));
        Object before = chart.locator("canvas").evaluate("canvas => canvas.toDataURL()");

        Api colleague = api.as("reviewer", "Scripted reviewer");
        JsonNode handedBack = await().atMost(Program.PATIENCE)
                .until(() -> colleague.post("reviews/next", null), answer -> answer.status() == 200)
                .json();
        assertThat(rows(handedBack.path("level"))).isEqualTo(rows(level));
        colleague
                .post("reviews/" + handedBack.path("id").asText() + "/decision", Map.of("decision", "accept"))
                .expect(200);

        assertThat(chart).hasAttribute("aria-label", Pattern.compile("rounds 1 to 2$"));
        assertThat(chart.locator("canvas").evaluate("canvas => canvas.toDataURL()"))
                .isNotEqualTo(before);
        assertThat(tab.page.locator(".heat-map .seeded")).not().hasCount(0);
        return rows(level);
    }

    private void generateFromTheNewModel() {
        tab.goTo("Models");
        tab.page.locator("tbody a").first().click();
        assertThat(tab.page.locator(".lineage li").nth(1)).containsText("Round 1");
        String hash = tab.page.url().replaceAll(".*/", "");
        assertThat(tab.page
                        .waitForDownload(() -> tab.button("Download").click())
                        .path())
                .hasBinaryContent(
                        api.get("models/" + hash + "/file").expect(200).bytes());
        tab.button("Generate").click();
        tab.button("Start").click();
        assertThat(tab.page.locator(".page-header p")).hasText(Pattern.compile("^Generate .*, round 2 "));
    }

    /** The level on the page, as the API has it. The page holds its lease, so resuming takes no other. */
    private JsonNode shownLevel() {
        assertThat(shownName()).isVisible();
        JsonNode level =
                api.post("reviews/next?resume=true", null).expect(200).json().path("level");
        assertThat(shownName()).hasText(level.path("name").asText());
        return level;
    }

    private void decide(JsonNode level, String key) {
        tab.press(key);
        assertThat(shownName()).not().hasText(level.path("name").asText());
        assertThat(tab.page.locator("dialog")).hasCount(0);
    }

    private Locator shownName() {
        return tab.page.locator(".bench aside h2");
    }

    private static List<String> rows(JsonNode level) {
        return level.path("rows").valueStream().map(JsonNode::asText).toList();
    }
}
