package dev.tilewright.internal.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.game.Metric;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.formats.LevelFiles;
import dev.tilewright.internal.formats.picture.Sheet;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.store.CollectionRow;
import dev.tilewright.internal.store.ModelRow;
import dev.tilewright.internal.store.Tables;
import dev.tilewright.internal.store.Teams;
import dev.tilewright.internal.store.Webhooks;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.function.Function;

/** Things as the API shows them, other than jobs. */
final class Views {
    static final ObjectMapper JSON = new ObjectMapper();

    private Views() {}

    static ObjectNode object() {
        return JSON.createObjectNode();
    }

    static <T> ObjectNode items(List<T> items, Function<T, JsonNode> view) {
        ObjectNode body = object();
        body.putArray("items").addAll(items.stream().map(view).toList());
        return body;
    }

    static ObjectNode withoutNulls(ObjectNode object) {
        object.properties().removeIf(member -> member.getValue().isNull());
        return object;
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static String time(long millis) {
        return Instant.ofEpochMilli(millis).toString();
    }

    static ObjectNode team(Teams.Team team) {
        return object().put("name", team.name()).put("maxSlicesInFlight", team.maxSlices());
    }

    static ObjectNode token(Teams.Token token) {
        return withoutNulls(object().put("id", token.id())
                .put("name", token.name())
                .put("role", token.role())
                .put("createdAt", time(token.createdAt()))
                .put("revokedAt", token.revokedAt() == null ? null : time(token.revokedAt())));
    }

    static ObjectNode webhook(Webhooks.Hook hook) {
        return withoutNulls(object().put("id", hook.id())
                .put("url", hook.url())
                .put("lastError", hook.lastError())
                .putPOJO("events", hook.eventNames()));
    }

    static ObjectNode game(Game game) {
        boolean builtIn = Games.isBuiltIn(game);
        ObjectNode view = object().put("name", game.name())
                .put("description", game.description())
                .put("builtIn", builtIn)
                .put("mechanic", game.mechanic())
                .putPOJO("parameters", game.parameters())
                .put("size", game.size().toString());
        ArrayNode tiles = view.putArray("tiles");
        for (Tile tile : game.tiles()) {
            tiles.addObject()
                    .put("symbol", String.valueOf(tile.symbol()))
                    .put("name", tile.name())
                    .put("colour", String.format("#%06x", tile.colour()))
                    .putPOJO("traits", new TreeSet<>(tile.traits()));
        }
        return view.putPOJO(
                        "metrics",
                        game.metrics().stream()
                                .filter(Metric::reported)
                                .map(Metric::name)
                                .toList())
                .putPOJO("formats", LevelFiles.extensions(game))
                .putPOJO(
                        "models",
                        Models.shipped().stream()
                                .filter(name ->
                                        name.equals(Models.SEARCH) || (builtIn && name.startsWith(game.name() + "-")))
                                .toList())
                .put("atlas", "data:image/png;base64," + Base64.getEncoder().encodeToString(Sheet.atlas(game)))
                .put("source", game.source());
    }

    static ObjectNode collection(Tables tables, CollectionRow collection) {
        return object().put("id", collection.id())
                .put("name", collection.name())
                .put("team", collection.team())
                .put("game", collection.game())
                .put("levels", tables.levels().countAccepted(collection.id()))
                .put("ofJob", collection.ofJob())
                .put("published", collection.published())
                .put("createdAt", time(collection.createdAt()));
    }

    /** Another team learns nothing of the job behind a published model. */
    static ObjectNode model(ModelRow model, String viewer) {
        return withoutNulls(object().put("id", model.hash())
                .put("name", model.name())
                .put("team", model.team())
                .put("method", model.method())
                .put("game", model.game())
                .put("parent", model.parent())
                .put("job", model.team().equals(viewer) ? model.job() : null)
                .put("round", model.round())
                .put("published", model.published())
                .put("createdAt", time(model.createdAt())));
    }
}
