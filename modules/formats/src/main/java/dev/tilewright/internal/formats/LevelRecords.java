package dev.tilewright.internal.formats;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.Place;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Origin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The level record: a level as one JSON object. The trip there and back loses only the level's place. */
public final class LevelRecords {
    public static final int VERSION = 1;

    /** Python writes NaN and Infinity into JSON, and they must not cost a user the level beside them. */
    static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private LevelRecords() {}

    public static ObjectNode toJson(Level level) {
        ObjectNode record = JSON.createObjectNode().put("name", level.name());
        if (level.game() != null) {
            record.put("game", level.game());
        }
        level.grid().rows().forEach(record.putArray("rows")::add);
        if (level.judgement() != null) {
            JudgementFields.write(level.judgement(), record);
        }
        if (level.origin() != null) {
            write(level.origin(), record.putObject("origin"));
        }
        if (!level.notes().isEmpty()) {
            new TreeMap<>(level.notes()).forEach(record.putObject("notes")::put);
        }
        return record.put("version", VERSION);
    }

    /** The record on one line, without a line end. */
    public static String toLine(Level level) {
        return toJson(level).toString();
    }

    /** Reads a record as it stands, with no game to hold its tiles to. */
    public static Level fromJson(JsonNode record) {
        Level level = read(record, "level", new Place("The level record", 0), null);
        return new Level(
                level.name(), level.game(), level.grid(), level.judgement(), level.origin(), level.notes(), null);
    }

    public static Level fromLine(String line) {
        try {
            return fromJson(JSON.readTree(line));
        } catch (JsonProcessingException e) {
            throw new BadInput("The level record is not valid JSON: " + e.getOriginalMessage(), e);
        }
    }

    static Level read(JsonNode record, String unnamed, Place place, @Nullable Game game) {
        if (record.path("version").asInt(VERSION) > VERSION) {
            throw new BadInput(
                    place,
                    "this record has format version " + record.path("version").asText()
                            + ", and this Tilewright reads up to version " + VERSION + ". Update Tilewright.");
        }
        Map<String, String> notes = new HashMap<>();
        record.path("notes")
                .properties()
                .forEach(note -> notes.put(note.getKey(), note.getValue().asText()));
        String named = gameNamed(record);
        boolean otherRules = game != null && named != null && !named.equals(game.name());
        return new Level(
                record.path("name").asText("").isBlank()
                        ? unnamed
                        : record.path("name").asText(),
                game == null ? named : game.name(),
                grid(record.path("rows"), "rows", place, game),
                otherRules ? null : JudgementFields.read(record),
                record.path("origin").isObject() ? origin(record.path("origin"), place) : null,
                Map.copyOf(notes),
                place);
    }

    /** Reads the rows of a record, and holds them to a game's tiles and limits. */
    public static Grid grid(JsonNode rows, Game game) {
        return grid(rows, "rows", new Place("rows", 0), game);
    }

    /** The name of a built-in game may be typed in any case. */
    static @Nullable String gameNamed(JsonNode record) {
        String name = record.path("game").asText("").strip();
        return name.isEmpty()
                ? null
                : Games.builtIn().stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .orElse(name);
    }

    private static Grid grid(JsonNode rows, String field, Place place, @Nullable Game game) {
        if (!rows.isArray() || rows.isEmpty() || !rows.valueStream().allMatch(JsonNode::isTextual)) {
            throw new BadInput(
                    place,
                    "a record needs \"" + field
                            + "\" as a list of strings, one for each row, such as [\"#####\",\"#@$.#\",\"#####\"].");
        }
        List<Line> lines = rows.valueStream()
                .map(row -> new Line(place.line(), row.asText()))
                .toList();
        return Rows.toGrid(lines, place.file(), game);
    }

    private static void write(Origin origin, ObjectNode json) {
        json.put("model", origin.model()).put("seed", origin.seed()).put("index", origin.index());
        if (origin.start() != null) {
            origin.start().rows().forEach(json.putArray("start")::add);
        }
        json.put("steps", origin.steps()).put("changes", origin.changes()).put("repairEdits", origin.repairEdits());
        if (origin.round() > 0) {
            json.put("round", origin.round());
        }
    }

    private static Origin origin(JsonNode json, Place place) {
        return new Origin(
                json.path("model").asText().intern(),
                json.path("seed").asLong(),
                json.path("index").asLong(),
                json.hasNonNull("start") ? grid(json.path("start"), "origin.start", place, null) : null,
                json.path("steps").asInt(),
                json.path("changes").asInt(),
                json.path("repairEdits").asInt(),
                json.path("round").asInt());
    }
}
