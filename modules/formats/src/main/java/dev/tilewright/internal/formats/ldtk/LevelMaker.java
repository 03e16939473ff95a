package dev.tilewright.internal.formats.ldtk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.Place;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.formats.JsonFile;
import dev.tilewright.internal.formats.Rows;
import dev.tilewright.internal.formats.editor.Piece;
import java.awt.Point;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Makes LDtk levels from grids, and changes those that a project has. */
final class LevelMaker {
    private static final int SEEDS = 9_999_999;

    private final Kit kit;
    private final Project project;
    private final Entities entities;
    private final JsonNode example;

    LevelMaker(Kit kit) {
        this.kit = kit;
        project = kit.project();
        entities = new Entities(project);
        example = project.levels().stream().findFirst().orElseGet(JsonFile::object);
    }

    /** @param corner its place in the world, in pixels */
    ObjectNode make(Grid grid, int uid, String identifier, Point corner) {
        String iid = project.iid(uid + "\n" + grid);
        ObjectNode level = JsonFile.object()
                .put("identifier", identifier)
                .put("iid", iid)
                .put("uid", uid)
                .put("worldX", corner.x)
                .put("worldY", corner.y)
                .put("worldDepth", 0)
                .put("pxWid", grid.width() * kit.gridSize())
                .put("pxHei", grid.height() * kit.gridSize())
                .put(
                        "__bgColor",
                        example.path("__bgColor")
                                .asText(project.root()
                                        .path("defaultLevelBgColor")
                                        .asText()))
                .put("bgColor", example.path("bgColor").textValue())
                .put("useAutoIdentifier", false)
                .putNull("bgRelPath")
                .putNull("bgPos")
                .put("bgPivotX", 0.5)
                .put("bgPivotY", 0.5)
                .put("__smartColor", example.path("__smartColor").asText("#ADADB5"))
                .putNull("__bgPos")
                .putNull("externalRelPath");
        level.set("fieldInstances", Entities.fields(example.path("fieldInstances"), project.defs("levelFields")));
        ArrayNode layers = level.putArray("layerInstances");
        project.defs("layers").forEach(def -> layers.add(layer(def, level)));
        level.putArray("__neighbours");
        IntStream.range(0, grid.cells())
                .forEach(cell -> kit.stack(grid.at(cell)).forEach(piece -> place(level, piece, cell)));
        AutoTiles.fill(project, level);
        return level;
    }

    /** Makes one of the project's levels equal a grid of its size. Only the cells that differ are touched. Tells whether any did. */
    boolean edit(ObjectNode level, Grid grid) {
        LevelCells cells = kit.cells(level);
        int[] changes = kit.changes(cells.drawing(), grid);
        for (int cell : changes) {
            List<Piece> old = cells.drawing().at(cell);
            List<Piece> wanted = kit.stack(grid.at(cell));
            for (Piece piece :
                    old.stream().filter(held -> !wanted.contains(held)).toList()) {
                ObjectNode layer = instance(level, piece.layer());
                if (piece.thing()) {
                    Project.array(layer, "entityInstances")
                            .removeIf(entity ->
                                    entity.path("__identifier").asText().equals(piece.name())
                                            && cells.cellOf(entity, layer).equals(OptionalInt.of(cell)));
                } else {
                    Project.array(layer, "intGridCsv").set(cell, 0);
                }
            }
            wanted.stream().filter(piece -> !old.contains(piece)).forEach(piece -> place(level, piece, cell));
        }
        if (changes.length > 0) {
            AutoTiles.fill(project, level);
        }
        return changes.length > 0;
    }

    private void place(ObjectNode level, Piece piece, int cell) {
        ObjectNode layer = instance(level, piece.layer());
        if (piece.thing()) {
            entities.add(
                    piece.name(),
                    cell,
                    instance(level, kit.main().path("identifier").asText()),
                    layer,
                    level);
        } else if (cell < layer.path("intGridCsv").size()) {
            Project.array(layer, "intGridCsv").set(cell, piece.id());
        }
    }

    private ObjectNode instance(JsonNode level, String layer) {
        for (JsonNode instance : level.path("layerInstances")) {
            if (instance instanceof ObjectNode object
                    && object.path("__identifier").asText().equals(layer)) {
                return object;
            }
        }
        throw new BadInput(project.path() + ": the level " + level.path("identifier") + " lacks the layer \"" + layer
                + "\". Save the project again in LDtk.");
    }

    private ObjectNode layer(JsonNode def, JsonNode level) {
        int side = Math.max(1, def.path("gridSize").asInt());
        Size size = new Size(
                Math.max(1, (level.path("pxWid").asInt() + side - 1) / side),
                Math.max(1, (level.path("pxHei").asInt() + side - 1) / side));
        Rows.checkSize(
                size,
                new Place(project.path() + ", layer " + def.path("identifier").asText(), 0),
                null);
        String iid = project.iid(level.path("iid").asText() + def.path("uid"));
        Optional<ObjectNode> tileset = project.def("tilesets", def.path("tilesetDefUid"));
        ObjectNode layer = JsonFile.object()
                .put("__identifier", def.path("identifier").asText())
                .put("__type", def.path("__type").asText())
                .put("__cWid", size.width())
                .put("__cHei", size.height())
                .put("__gridSize", side)
                .put("__opacity", def.path("displayOpacity").decimalValue())
                .put("__pxTotalOffsetX", def.path("pxOffsetX").asInt())
                .put("__pxTotalOffsetY", def.path("pxOffsetY").asInt())
                .put(
                        "__tilesetDefUid",
                        tileset.map(set -> set.path("uid").asInt()).orElse(null))
                .put(
                        "__tilesetRelPath",
                        tileset.map(set -> set.path("relPath").textValue()).orElse(null))
                .put("iid", iid)
                .put("levelId", level.path("uid").asInt())
                .put("layerDefUid", def.path("uid").asInt())
                .put("pxOffsetX", 0)
                .put("pxOffsetY", 0)
                .put("visible", true)
                .put("seed", Math.floorMod(iid.hashCode(), SEEDS))
                .putNull("overrideTilesetUid");
        List.of("optionalRules", "intGridCsv", "autoLayerTiles", "gridTiles", "entityInstances")
                .forEach(layer::putArray);
        ArrayNode values = Project.array(layer, "intGridCsv");
        LongStream.range(0, LevelCells.is(def, LevelCells.INT_GRID) ? size.cells() : 0)
                .forEach(cell -> values.add(0));
        return layer;
    }
}
