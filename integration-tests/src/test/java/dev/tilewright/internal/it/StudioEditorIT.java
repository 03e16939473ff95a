package dev.tilewright.internal.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.BoundingBox;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A designer in the editor, in a real browser against a real server. */
class StudioEditorIT {
    private static final Size ROOM = Games.load("dungeon").size();
    private static final String FLOOR = "1";
    private static final String WALL = "2";
    private static final String BLOCK = "3";
    private static final String DOOR = "8";

    private static Chromium chromium;
    private static Api api;
    private Tab tab;

    @BeforeAll
    static void start() {
        chromium = new Chromium();
        api = SharedServer.SERVER.newTeam("painters").as("designer", "Scripted designer");
    }

    @AfterAll
    static void stop() {
        if (chromium != null) {
            chromium.close();
        }
    }

    @Test
    void aDesignerMakesARoomWithThePartner() {
        try (Tab opened = chromium.open(api, "editor")) {
            tab = opened;
            tab.button("New dungeon level").click();
            tab.button("Start").click();
            tab.sees("Nothing is painted yet");
            paintWallsAndLockThem();
            endATurnAndDeleteAnAddition();
            regenerateABox();
            breakAndRepair();
            play();
            assertThat(Desk.grid(Api.parse(tab.export("jsonl")).path("rows"))).isEqualTo(saved());

            tab.button("Save to collection").click();
            tab.field("Its name").fill(Tab.MARKUP);
            tab.page.locator("input[value=good]").check();
            tab.button("Save").click();
            tab.sees("which has 1 level");
            tab.button("Version 3").click();
            tab.button("Restore").last().click();
            tab.sees("Restored version 1");
        }
    }

    @Test
    void noEditIsLostToALostConnectionAReloadOrAColleague() {
        Desk colleague = new Desk(api, Map.of("game", "dungeon", "name", Tab.MARKUP));
        try (Tab opened =
                chromium.open(api, "editor/" + colleague.draft().path("id").asText())) {
            tab = opened;
            tab.sees("Nothing is painted yet");
            String draft = "**/" + colleague.path();
            tab.page.route(draft, route -> dropSaves(route, false));
            drag(new Cell(0, 0), new Cell(2, 0));
            tab.sees("Offline: kept in this browser");
            tab.page.reload();
            tab.sees("Offline: kept in this browser");
            colleague.change("rows", colleague.rows().with(5, 5, 'M'));
            tab.page.unroute(draft);
            Grid both = colleague.rows().with(0, 0, 'W').with(1, 0, 'W').with(2, 0, 'W');
            assertThat(saved()).isEqualTo(both);

            // This save arrives, and its answer is lost. Undoing it must still reach the server.
            tab.page.route(draft, route -> dropSaves(route, true));
            drag(new Cell(4, 4), new Cell(4, 4));
            tab.sees("Offline: kept in this browser");
            tab.press("Control+z");
            tab.page.unroute(draft);
            assertThat(saved()).isEqualTo(both);
            tab.wasCutOff();
        }
    }

    private static void dropSaves(Route route, boolean afterArriving) {
        if (!route.request().method().equals("PATCH")) {
            route.resume();
            return;
        }
        if (afterArriving) {
            route.fetch();
        }
        route.abort();
    }

    private void paintWallsAndLockThem() {
        tab.press(WALL, "f");
        drag(new Cell(5, 5), new Cell(5, 5));
        tab.press("m");
        drag(new Cell(2, 2), new Cell(8, 13));
        tab.press("Delete", "Escape", "b", DOOR);
        drag(new Cell(4, 1), new Cell(6, 1));
        drag(new Cell(4, 14), new Cell(6, 14));
        tab.press("l");
        drag(new Cell(0, 0), new Cell(10, 2));
        tab.press(BLOCK);
        drag(new Cell(5, 1), new Cell(5, 3));
        tab.press("z", "y");
        assertThat(saved().rows()).startsWith("WWWWWWWWWWW", "WWWWDDDWWWW", "WW~~~~~~~WW", "WW~~~B~~~WW");
    }

    private void endATurnAndDeleteAnAddition() {
        Grid before = saved();
        tab.press("Enter");
        tab.sees("Erase any you dislike");
        JsonNode additions = stored().path("additions");
        Cell first = new Cell(additions.at("/0/x").asInt(), additions.at("/0/y").asInt());
        assertThat(saved().distance(before)).isEqualTo(additions.size()).isBetween(1, 12);
        assertThat(saved().rows().subList(0, 3)).isEqualTo(before.rows().subList(0, 3));
        assertThat(marked()).isEqualTo(additions.size());

        tab.press("e");
        drag(first, first);
        tab.page.reload();
        tab.sees(", 1 deleted");
        assertThat(marked()).isEqualTo(additions.size() - 1);
        tab.press("k");
        tab.sees("Version 2");
        assertThat(marked()).isZero();
    }

    private void regenerateABox() {
        Grid before = saved();
        tab.press("m");
        drag(new Cell(2, 2), new Cell(8, 13));
        tab.press("g");
        tab.sees("Regenerated the 7 × 12 box");
        Grid regenerated = saved();
        assertThat(regenerated.rows().subList(0, 3)).isEqualTo(before.rows().subList(0, 3));
        assertThat(String.join("", regenerated.rows().subList(3, 16))).doesNotContain("~");

        tab.field("Model").selectOption("search");
        tab.button("Suggest 4").click();
        assertThat(tab.page.locator(".suggestion")).hasCount(4);
        tab.button("Take suggestion 2").click();
        assertThat(tab.page.locator(".suggestion")).hasCount(0);
        assertThat(saved()).isNotEqualTo(regenerated);
    }

    private void breakAndRepair() {
        tab.press("Escape", "l");
        drag(new Cell(0, 0), new Cell(10, 2));
        tab.press(FLOOR, "t");
        drag(new Cell(2, 2), new Cell(8, 13));
        tab.press(BLOCK);
        drag(new Cell(2, 7), new Cell(8, 7));
        tab.sees("Not playable");
        assertThat(tab.page.locator(".mark.fault")).not().hasAttribute("d", "");
        Grid broken = saved();
        tab.press("r");
        tab.sees("Repaired by changing 1 tile");
        assertThat(tab.page.locator(".verdict")).hasText("Playable");
        assertThat(saved().distance(broken)).isEqualTo(1);
    }

    private void play() {
        JsonNode route = api.post("check", Map.of("game", "dungeon", "rows", saved().rows()))
                .json()
                .path("solution");
        tab.press("p");
        tab.sees("0 moves");
        for (int i = 1; i < route.size(); i++) {
            int across = route.get(i).get(0).asInt() - route.get(i - 1).get(0).asInt();
            int down = route.get(i).get(1).asInt() - route.get(i - 1).get(1).asInt();
            tab.walk(across < 0 ? "l" : across > 0 ? "r" : down < 0 ? "u" : "d");
        }
        tab.sees("Solved in");
        tab.press("Escape");
    }

    private void drag(Cell from, Cell to) {
        BoundingBox board = tab.page.locator(".board").boundingBox();
        double side = board.width / ROOM.width();
        tab.page.mouse().move(board.x + (from.x() + 0.5) * side, board.y + (from.y() + 0.5) * side);
        tab.page.mouse().down();
        tab.page.mouse().move(board.x + (to.x() + 0.5) * side, board.y + (to.y() + 0.5) * side);
        tab.page.mouse().up();
    }

    private long marked() {
        Locator marks = tab.page.locator(".mark.added");
        return marks.getAttribute("d").chars().filter(letter -> letter == 'M').count();
    }

    /** The server's rows, once the page says that it has all the edits. */
    private Grid saved() {
        assertThat(tab.page.locator(".save-state")).hasText("Saved");
        return Desk.grid(stored().path("rows"));
    }

    private JsonNode stored() {
        return api.get("drafts/" + tab.page.url().replaceAll(".*/", ""))
                .expect(200)
                .json();
    }
}
