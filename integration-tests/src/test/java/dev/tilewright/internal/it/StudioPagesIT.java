package dev.tilewright.internal.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the story leaves out. The tests share one server. */
class StudioPagesIT {
    private static Chromium chromium;
    private static Server server;

    @BeforeAll
    static void start(@TempDir Path folder) {
        chromium = new Chromium();
        server = new Server(folder);
    }

    @AfterAll
    static void stop() {
        if (chromium != null) {
            chromium.close();
        }
        if (server != null) {
            server.close();
        }
    }

    @Test
    void anInvitationSignsInWithItsRoleUntilItIsRevoked() {
        try (Tab admin = chromium.open(server.newTeam("invites").as("admin", "Admin"), "team")) {
            admin.button("Invite").click();
            admin.field("Name").fill(Tab.MARKUP);
            admin.press("Enter");
            try (Tab guest = chromium.open(URI.create(admin.field("Link").inputValue()))) {
                guest.sees("Nothing is left to review");
                assertThat(guest.page.locator(".who strong")).hasText(Tab.MARKUP);
                assertThat(guest.page.locator("nav a"))
                        .hasText(new String[] {"Jobs", "Review", "Library", "Evaluation", "Models"});
                guest.goTo("Jobs");
                guest.sees("No jobs yet");
                assertThat(guest.button("New job")).hasCount(0);

                admin.press("Escape");
                admin.page.locator("tr:has-text('injected') button").click();
                admin.page.locator("dialog .danger").click();
                guest.sees("Your token is no longer valid");
                guest.wasRefused(401);
            }
        }
    }

    @Test
    void theQueueSaysWhyItHasNothing() {
        Api team = server.newTeam("queue");
        String job = team.startJob(Map.of(
                "kind",
                "generate",
                "game",
                "sokoban",
                "model",
                "external",
                "count",
                1,
                "review",
                "human",
                "targets",
                Map.of("moves", "1..")));
        Api colleague = team.as("reviewer", "Scripted reviewer");
        Api reviewer = team.as("reviewer", "Reviewer");
        try (Tab tab = chromium.open(reviewer, "review")) {
            tab.sees("More levels are on their way");
            tab.goTo("Jobs");
            team.post(
                            "jobs/" + job + "/candidates",
                            Map.of("levels", List.of(Map.of("rows", List.of("######", "#@$-.#", "######")))))
                    .expect(202);
            team.awaitState(job, "reviewing");
            String lease = colleague.post("reviews/next", null).expect(200).id();
            tab.goTo("Review");
            tab.sees("The rest is with your team");
            colleague
                    .post("reviews/" + lease + "/decision", Map.of("decision", "accept"))
                    .expect(200);
            tab.sees("Nothing is left to review");
        }
    }

    @Test
    void aJobIsStartedFromRulesCancelledAndResumed() {
        try (Tab tab = chromium.open(server.newTeam("rules").as("designer", "Designer"), "jobs")) {
            tab.sees("Show it your levels");
            tab.press("n");
            tab.field("Game").selectOption("binary");
            tab.field("Model").selectOption("search");
            tab.page.getByText("Your team accepts").click();
            tab.page.getByText("More options").click();
            tab.field("Targets").fill("colour=3");
            tab.press("Enter");
            assertThat(tab.page.locator("dialog .notice")).containsText("colour");
            tab.wasRefused(400);
            tab.field("Targets").fill("path=20..");
            tab.press("Enter");
            tab.sees("Needs review");
            tab.button("Cancel job").click();
            tab.sees("Cancelled");
            tab.button("Resume").click();
            tab.sees("Needs review");
        }
    }

    @Test
    void aFilterNarrowsTheGalleryAndTheExport() {
        Api team = server.newTeam("filters").as("designer", "Designer");
        long longer = team.all("collections/" + team.uploadSeeds() + "/levels").stream()
                .filter(level -> level.path("metrics").path("moves").asInt() >= 30)
                .count();
        assertThat(longer).isBetween(1L, 11L);
        try (Tab tab = chromium.open(team, "library")) {
            tab.page.locator(".collection-card").click();
            tab.field("At least").fill("30");
            tab.press("Enter");
            assertThat(tab.page.locator(".level-card")).hasCount((int) longer);
            assertThat(tab.export("jsonl")).hasLineCount((int) longer);
        }
    }

    @Test
    void theApiPageShowsTheRoutes() {
        try (Tab tab = chromium.open(server.link().resolve("/api"))) {
            tab.page.getByText("Lease the next level").click();
            tab.sees("Tilewright-Queue");
        }
    }

    @Test
    void aMazeIsSolvedAlongTheSolversPath() {
        try (Tab tab = openLevel("binary", "....\n.##.\n.#..\n")) {
            watchTheSolution(tab);
        }
    }

    @Test
    void theDoorOpensOnlyWithTheKey() {
        try (Tab tab = openLevel("zelda", "gA.+\n####\n")) {
            tab.press("p");
            tab.walk("ldurrlll");
            tab.sees("Solved in 5 moves");
        }
    }

    @Test
    void aCrateIsNotPushedIntoAnother() {
        try (Tab tab = openLevel("sokoban", "#######\n#-----#\n#@$$--#\n#-..--#\n#######\n")) {
            tab.press("p");
            tab.walk("rurdurd");
            tab.sees("Solved in 6 moves");
        }
    }

    @Test
    void aLapGoesRoundTheInfield() {
        try (Tab tab = openLevel("kart", "SRRR\nR--R\nRRRR\n")) {
            tab.press("p");
            tab.walk("rdlrrrddllluu");
            tab.sees("Solved in 12 moves");
        }
    }

    @Test
    void theRunnerJumpsAWallAndFallsIntoAGap() {
        try (Tab tab = openLevel("mario", "--------\n--------\n-----X--\n-----X--\n-----X--\nX-XXXXXX\n")) {
            tab.press("p");
            tab.page.keyboard().down("ArrowRight");
            tab.sees("You fell");
            tab.page.keyboard().down("Space");
            tab.press("x");
            tab.sees("You reached the finish");
        }
    }

    @Test
    void theSolversWayThroughTheExamplesIsAllowed() {
        for (String example : List.of("mario/treetops.txt", "dungeon/rooms.txt", "kart/clover.txt")) {
            try (Tab tab =
                    openLevel(example.split("/", -1)[0], Program.read(Program.ROOT.resolve("examples/" + example)))) {
                watchTheSolution(tab);
            }
        }
    }

    private static void watchTheSolution(Tab tab) {
        tab.press("s");
        Locator slider = tab.field("Move");
        slider.fill(slider.getAttribute("max"));
        tab.sees("Solved.");
    }

    private static Tab openLevel(String game, String rows) {
        Api team = server.operator();
        String id = team.post("collections?filename=level.txt&game=" + game, rows.getBytes(UTF_8))
                .expect(201)
                .id();
        Tab tab = chromium.open(team, "library");
        tab.page.locator("a[href$='" + id + "']").click();
        tab.page.locator(".level-card").first().click();
        assertThat(tab.page.locator(".verdict")).hasText("Playable");
        return tab;
    }
}
