package dev.tilewright.internal.formats.ldtk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.formats.JsonFile;
import dev.tilewright.internal.formats.Rows;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * Runs a project's auto-layer rules on a level. LDtk stores their result and does not work it out again on loading, so
 * without this a new level would have no art, in the editor or in the game.
 */
record AutoTiles(JsonNode def, JsonNode tileset, ObjectNode layer, JsonNode level) {
    static void fill(Project project, ObjectNode level) {
        for (ObjectNode layer : Project.objects(level.path("layerInstances"))) {
            JsonNode def = project.def("layers", layer.path("layerDefUid")).orElseGet(JsonFile::object);
            JsonNode sourceUid = def.path(LevelCells.is(def, LevelCells.INT_GRID) ? "uid" : "autoSourceLayerDefUid");
            Optional<ObjectNode> tileset = project.def("tilesets", layer.path("__tilesetDefUid"));
            Optional<ObjectNode> source = project.def("layers", sourceUid);
            if (tileset.isPresent() && source.isPresent() && !LevelCells.is(def, "Tiles")) {
                new AutoTiles(def, tileset.get(), layer, level)
                        .run(new AutoRule.Values(source.get(), instance(level, sourceUid)));
            }
        }
    }

    private static JsonNode instance(JsonNode level, JsonNode uid) {
        return level.path("layerInstances")
                .valueStream()
                .filter(layer -> layer.path("layerDefUid").equals(uid))
                .findFirst()
                .orElseGet(JsonFile::object);
    }

    /** Rules are tried from the top of the list, and their tiles are stored from the bottom up. */
    private void run(AutoRule.Values values) {
        int width = layer.path("__cWid").asInt();
        int cells = Math.min(Rows.MAX_CELLS, width * layer.path("__cHei").asInt());
        BitSet settled = new BitSet();
        instance(level, def.path("autoTilesKilledByOtherLayerUid"))
                .path("gridTiles")
                .forEach(tile ->
                        settled.set(Math.max(0, Math.min(cells, tile.at("/d/0").asInt()))));
        String opaque = tileset.at("/cachedPixelData/opaqueTiles").asText("");
        Deque<List<ObjectNode>> byRule = new ArrayDeque<>();
        for (JsonNode json : rules()) {
            AutoRule rule = new AutoRule(json, layer.path("seed").asInt(), values);
            List<ObjectNode> tiles = new ArrayList<>();
            for (int cell = settled.nextClearBit(0); cell < cells; cell = settled.nextClearBit(cell + 1)) {
                for (int flips : rule.matches(cell % width, cell / width)) {
                    List<ObjectNode> made = tiles(rule, cell, width, flips);
                    tiles.addAll(made);
                    if (rule.breaks()
                            || (rule.canCover()
                                    && made.stream()
                                            .anyMatch(tile -> opaque.startsWith(
                                                    "1", tile.path("t").asInt())))) {
                        settled.set(cell);
                    }
                }
            }
            byRule.push(tiles);
        }
        byRule.forEach(layer.putArray("autoLayerTiles")::addAll);
    }

    private List<JsonNode> rules() {
        return def.path("autoRuleGroups")
                .valueStream()
                .filter(this::applies)
                .flatMap(group -> group.path("rules").valueStream())
                .filter(rule -> rule.path("active").asBoolean())
                .toList();
    }

    private boolean applies(JsonNode group) {
        JsonNode required = group.path("requiredBiomeValues");
        Optional<JsonNode> biome = level.path("fieldInstances")
                .valueStream()
                .filter(field -> field.path("defUid").equals(def.path("biomeFieldUid")))
                .map(field -> field.path("__value"))
                .findFirst();
        if (group.path("active").asBoolean() && !required.isEmpty() && biome.isPresent()) {
            List<JsonNode> held =
                    biome.get().isArray() ? biome.get().valueStream().toList() : List.of(biome.get());
            long met = required.valueStream().filter(held::contains).count();
            return group.path("biomeRequirementMode").asInt() == 0 ? met > 0 : met == required.size();
        }
        return (group.path("active").asBoolean() && !group.path("isOptional").asBoolean())
                || layer.path("optionalRules").valueStream().anyMatch(group.path("uid")::equals);
    }

    private List<ObjectNode> tiles(AutoRule rule, int cell, int width, int flips) {
        int x = cell % width;
        int y = cell / width;
        List<Integer> ids = rule.pick(x, y, flips);
        int columns = Math.max(1, tileset.path("__cWid").asInt());
        int pitch =
                tileset.path("tileGridSize").asInt() + tileset.path("spacing").asInt();
        int padding = tileset.path("padding").asInt();
        return ids.stream()
                .map(id -> {
                    ObjectNode tile = JsonFile.object();
                    tile.putArray("px")
                            .add(along(
                                    "X",
                                    x,
                                    rule,
                                    ids,
                                    other -> other % columns,
                                    id,
                                    (flips & 1) != 0,
                                    rule.offset("X", x, y, flips)))
                            .add(along(
                                    "Y",
                                    y,
                                    rule,
                                    ids,
                                    other -> other / columns,
                                    id,
                                    (flips & 2) != 0,
                                    rule.offset("Y", x, y, flips)));
                    tile.putArray("src").add(padding + id % columns * pitch).add(padding + id / columns * pitch);
                    tile.put("f", flips)
                            .put("t", id)
                            .putArray("d")
                            .add(rule.uid())
                            .add(cell);
                    return tile.put("a", rule.alpha());
                })
                .toList();
    }

    /** A tile's pixel on one axis. The tiles of a stamp lie as they do in the tileset, around the rule's pivot. */
    private int along(
            String axis,
            int index,
            AutoRule rule,
            List<Integer> ids,
            ToIntFunction<Integer> inSet,
            int id,
            boolean mirrored,
            int offset) {
        int side = layer.path("__gridSize").asInt();
        IntSummaryStatistics stamp = ids.stream().mapToInt(inSet).summaryStatistics();
        double inStamp = inSet.applyAsInt(id)
                - stamp.getMin()
                - rule.pivot(axis) * (stamp.getMax() - stamp.getMin())
                + def.path("tilePivot" + axis).asDouble();
        return index * side + (mirrored ? -1 : 1) * (offset + (rule.isStamp() ? (int) (inStamp * side) : 0));
    }
}
