package dev.tilewright.internal.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.generic.GenericRecord;
import org.junit.jupiter.api.Test;

/** The editor's routes, as a script uses them. */
class EditorIT {
    private static final Grid WALLED = Grid.parse("""
            WWWDWWWW
            W~~~~~~W
            W~B~~~~W
            W~~~~~~D
            W~~~~~~W
            WWWWWWWW
            """);

    private static final Grid SPLIT = Grid.parse("""
            WWWWWWW
            WF~BFFW
            DF~BFFD
            WF~BFFW
            WWWWWWW
            """);

    private static final Api API = SharedServer.SERVER.newTeam("editing").as("designer", "Scripted designer");

    @Test
    void thePartnerAddsOnlyWhereItMayAndNeverRepeatsWhatWasDeleted() {
        Desk desk = new Desk(API, "dungeon", WALLED);
        desk.change(
                "lock",
                Lock.outside(WALLED.size(), new Cell(0, 0), new Size(3, 3)).marks());
        List<Desk.Added> all = new ArrayList<>();
        for (List<Desk.Added> added = desk.endTurn(2); !added.isEmpty(); added = desk.endTurn(2)) {
            assertThat(added).hasSizeBetween(1, 2).allMatch(each -> each.x() < 3 && each.y() < 3);
            assertThat(desk.rows().distance(WALLED)).isEqualTo(added.size());
            all.addAll(added);
            desk.erase(added);
            assertThat(desk.rows()).isEqualTo(WALLED);
        }
        assertThat(all).hasSizeGreaterThan(3).doesNotHaveDuplicates();
        assertThat(desk.draft().path("message").asText()).contains("nothing to add");
    }

    @Test
    void aFullRoomGetsNothingToAdd() {
        Desk desk = new Desk(API, "dungeon", Grid.parse(WALLED.toString().replace('~', 'F')));
        assertThat(desk.endTurn(12)).isEmpty();
        assertThat(desk.draft().path("message").asText()).contains("nothing to add");
    }

    @Test
    void everyBuiltInGameHasAPartner() {
        for (String game : Games.builtIn()) {
            assertThat(new Desk(API, Map.of("game", game)).endTurn(5)).as(game).hasSizeBetween(1, 5);
        }
    }

    @Test
    void turnsFlowOverKafkaWithThePapersRewardsAndAreLearnedOnce() throws Exception {
        Desk desk = new Desk(SharedServer.SERVER.newTeam("rewarding"), "dungeon", WALLED);
        desk.erase(desk.endTurn(1));
        Desk.Added kept = desk.endTurn(1).get(0);
        desk.answer(Map.of("rating", "poor"));
        desk.answer(Map.of("rating", "good"));
        desk.awaitLearned(2);

        PlainKafka kafka = new PlainKafka(SharedServer.KAFKA_PORT);
        String id = desk.draft().path("id").asText();
        // Delivery is at least once, and a repeat is the same in every field.
        List<JsonNode> events =
                kafka.eventsOf(id).get("editor-turns").stream().distinct().toList();
        assertThat(events)
                .map(event -> event.at("/additions/0/reward") + " " + event.path("endReward"))
                .containsExactly("-0.1 0", "0.1 -1");
        assertThat(Desk.grid(events.get(1).path("room"))).isEqualTo(WALLED);
        assertThat(events.get(1).at("/additions/0/tile").asText()).isEqualTo(String.valueOf(kept.tile()));

        for (String eventId : List.of(events.get(0).at("/header/id").asText(), "another")) {
            GenericRecord header = kafka.header(id, eventId);
            header.put("team", "rewarding");
            Map<String, Object> turn = new HashMap<>(Map.of("header", header, "turn", 1, "designer", eventId));
            turn.putAll(Map.of(
                    "partner", events.get(0).path("partner").asText(), "room", WALLED.rows(), "additions", List.of()));
            kafka.send("editor-turns", id, kafka.record("EditorTurn", turn));
        }
        assertThat(desk.awaitLearned(3).path("source").asText()).isEqualTo("another");
        assertThat(desk.newestVersion().path("turns").asInt()).isEqualTo(3);
    }

    @Test
    void aChangeToAnOlderRevisionIsRefused() {
        Desk desk = new Desk(API, "dungeon", WALLED);
        desk.endTurn(3);
        API.send("PATCH", desk.path(), Map.of("revision", 1, "rows", WALLED.rows()))
                .expect(409);
        API.post(desk.path() + "/turns", Map.of("revision", 1)).expect(409);
        assertThat(API.get(desk.path()).json()).isEqualTo(desk.draft());
    }

    @Test
    void repairLeavesLockedCells() {
        Desk desk = new Desk(API, "dungeon", SPLIT);
        desk.change(
                "lock",
                Lock.outside(SPLIT.size(), new Cell(3, 3), new Size(1, 1)).marks());
        JsonNode repaired = API.post(desk.path() + "/repair", null).expect(200).json();
        assertThat(Desk.grid(repaired.path("rows")))
                .isEqualTo(Grid.parse(SPLIT.with(3, 3, 'F').toString().replace('~', 'F')));
        desk.change("lock", Grid.filled(SPLIT.size(), 'x'));
        assertThat(API.post(desk.path() + "/repair", null).expect(422).text()).contains("Unlock more cells");
    }

    @Test
    void everyKindOfModelSuggestsFourLevelsThatKeepBothLocks() {
        Grid room = Grid.parse("""
                ########
                #------#
                #-$--.-#
                #--@---#
                #------#
                #-$--.-#
                #------#
                ########
                """);
        suggestsFour("sokoban", room, "search", "sokoban-lm", "partner");
        suggestsFour("binary", Grid.parse(room.toString().replaceAll("[-$@]", ".")), "binary-pcgrl");
    }

    private static void suggestsFour(String game, Grid room, String... models) {
        Desk desk = new Desk(API, game, room);
        Lock own = new Lock(Grid.filled(room.size(), '.').with(3, 3, 'x'));
        Lock box = Lock.outside(room.size(), new Cell(1, 1), new Size(6, 4));
        desk.change("lock", own.marks());
        for (String model : models) {
            List<Grid> levels = API.post(
                            desk.path() + "/suggestions",
                            Map.of("model", model, "lock", box.marks().rows()))
                    .expect(200)
                    .json()
                    .path("items")
                    .valueStream()
                    .map(level -> Desk.grid(level.path("rows")))
                    .toList();
            assertThat(levels).as(model).hasSize(4).doesNotHaveDuplicates().doesNotContain(room);
            assertThat(levels)
                    .as(model)
                    .allMatch(level -> Lock.cells(box.and(own), room.size()).stream()
                            .allMatch(cell -> level.at(cell) == room.at(cell)));
        }
    }

    @Test
    void aToadModelFillsThePaintedLayout() {
        Desk desk = new Desk(API, Map.of("game", "mario", "size", "64x16"));
        List<String> rows = new ArrayList<>(Collections.nCopies(9, "-".repeat(64)));
        rows.addAll(Collections.nCopies(5, "-".repeat(32) + "X".repeat(32)));
        rows.addAll(Collections.nCopies(2, "X".repeat(64)));
        desk.change("layout", Grid.of(rows));
        JsonNode filled = API.post(desk.path() + "/suggestions", Map.of("followLayout", true, "count", 1))
                .expect(200)
                .json();
        String hill = filled.at("/items/0/rows/12").asText();
        assertThat(hill.substring(0, 32).replaceAll("[^X]", ""))
                .as(filled::toString)
                .hasSizeLessThan(8);
        assertThat(hill.substring(32).replaceAll("[^X]", ""))
                .as(filled::toString)
                .hasSizeGreaterThan(24);
    }

    @Test
    void aDraftIsSavedToACollectionOnceAndJudged() {
        Desk desk = new Desk(API, "dungeon", WALLED);
        String id = API.post(desk.path() + "/copies", Map.of("name", "Rooms"))
                .expect(200)
                .id();
        API.post(desk.path() + "/copies", Map.of("collection", id)).expect(200);
        desk.change("rows", SPLIT);
        API.post(desk.path() + "/copies", Map.of("collection", id)).expect(200);
        assertThat(API.all("collections/" + id + "/levels"))
                .map(level -> level.path("verdict").asText())
                .containsExactly("playable", "unplayable");
        API.post(new Desk(API, Map.of("game", "zelda")).path() + "/copies", Map.of("collection", id))
                .expect(400);
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        Desk desk = new Desk(API, "dungeon", WALLED);
        String versions = desk.partner() + "/versions";
        String suggestions = desk.path() + "/suggestions";
        refused(
                "drafts",
                Map.of("game", "dungeon", "rows", List.of("WW", "W?")),
                "\"?\" at 1,1 is not a tile of dungeon");
        refused("drafts", Map.of("game", "dungeon", "rows", List.of("WW", "W")), "row 2 has 1 cells");
        refused("drafts", Map.of("game", "dungeon", "size", "9999999x9999999"), "past the limit of 256x256");
        refused(suggestions, Map.of("model", "sokoban-lm"), "sokoban-lm is a model for sokoban");
        refused(suggestions, Map.of("lock", List.of("x")), "The lock is");
        refused(suggestions, Map.of("followLayout", true), "layout is empty");
        desk.change("layout", WALLED);
        refused(suggestions, Map.of("model", "search", "followLayout", true), "cannot follow a layout");
        refused(versions, Map.of("model", "zelda-pcgrl"), "zelda-pcgrl is a model of the method pcgrl for zelda");
        refused(desk.path() + "/feedback", Map.of("revision", 2, "rating", "good"), "End a turn first");
    }

    private static void refused(String path, Map<String, Object> body, String cause) {
        assertThat(API.post(path, body).expect(400).json().path("detail").asText())
                .contains(cause);
    }
}
