package dev.tilewright.internal.it;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.core.grid.Grid;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One draft as a scripted designer works on it, through the API. */
final class Desk {
    record Added(int x, int y, char tile) {}

    private final Api api;
    private JsonNode draft;

    Desk(Api api, Map<String, Object> newDraft) {
        this.api = api;
        draft = api.post("drafts", newDraft).expect(201).json();
    }

    Desk(Api api, String game, Grid rows) {
        this(api, Map.of("game", game, "rows", rows.rows()));
    }

    static Grid grid(JsonNode rows) {
        return Grid.of(rows.valueStream().map(JsonNode::asText).toList());
    }

    JsonNode draft() {
        return draft;
    }

    String path() {
        return "drafts/" + draft.path("id").asText();
    }

    String partner() {
        return "partners/" + draft.path("partner").asText();
    }

    Grid rows() {
        return grid(draft.path("rows"));
    }

    void change(String layer, Grid grid) {
        send("PATCH", "", Map.of(layer, grid.rows()));
    }

    void erase(List<Added> additions) {
        Grid rows = rows();
        for (Added added : additions) {
            rows = rows.with(added.x(), added.y(), '~');
        }
        change("rows", rows);
    }

    List<Added> endTurn(int most) {
        send("POST", "/turns", Map.of("most", most));
        return draft.path("additions")
                .valueStream()
                .map(added -> new Added(
                        added.path("x").asInt(),
                        added.path("y").asInt(),
                        added.path("tile").asText().charAt(0)))
                .toList();
    }

    void answer(Map<String, Object> feedback) {
        send("POST", "/feedback", feedback);
    }

    JsonNode newestVersion() {
        return api.get(partner() + "/versions?limit=1").expect(200).json().at("/items/0");
    }

    /** Waits until the trainer has taught the team's partner so many turns. */
    JsonNode awaitLearned(int turns) {
        return await().atMost(Program.PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(this::newestVersion, version -> version.path("turns").asInt() >= turns);
    }

    private void send(String method, String below, Map<String, Object> members) {
        Map<String, Object> body = new HashMap<>(members);
        body.put("revision", draft.path("revision"));
        draft = api.send(method, path() + below, body).expect(200).json();
    }
}
