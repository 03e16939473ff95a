package dev.tilewright.internal.formats.ldtk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.Place;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.formats.Source;
import dev.tilewright.internal.formats.editor.Drawing;
import dev.tilewright.internal.formats.editor.Layer;
import dev.tilewright.internal.formats.editor.Piece;
import dev.tilewright.internal.formats.editor.Unread;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The cells of an LDtk level, read from some of its layers. */
final class LevelCells {
    static final String INT_GRID = "IntGrid";
    static final String ENTITIES = "Entities";

    private final ObjectNode main;
    private final Drawing drawing;

    LevelCells(Project project, List<Layer<ObjectNode>> layers, Unread unread, Place place) {
        main = main(layers).content();
        drawing = new Drawing(
                new Size(
                        Math.max(1, main.path("__cWid").asInt()),
                        Math.max(1, main.path("__cHei").asInt())),
                place);
        for (Layer<ObjectNode> layer : layers) {
            if (!layer.things()) {
                addValues(layer, project.values(layer.key()), unread);
                continue;
            }
            for (JsonNode entity : layer.content().path("entityInstances")) {
                Piece piece =
                        Piece.thing(layer.key(), entity.path("__identifier").asText());
                if (unread.counts(piece)) {
                    cellOf(entity, layer.content())
                            .ifPresentOrElse(cell -> drawing.add(cell, piece), () -> unread.outside(piece));
                }
            }
        }
    }

    /** A level's IntGrid and entity layers, the lowest first. Usual are all that line up with the topmost IntGrid. */
    static List<Layer<ObjectNode>> layers(JsonNode level, Source source) {
        List<ObjectNode> instances = Project.objects(level.path("layerInstances"));
        ObjectNode top = instances.stream()
                .filter(instance -> is(instance, INT_GRID))
                .findFirst()
                .orElseThrow(
                        () -> new BadInput(
                                source.at(0),
                                "has no IntGrid layer, and Tilewright reads neither Tiles layers nor entities alone. Add one in LDtk."));
        List<Layer<ObjectNode>> layers = new ArrayList<>();
        for (ObjectNode instance : instances) {
            String name = instance.path("__identifier").asText();
            if (is(instance, INT_GRID) || is(instance, ENTITIES)) {
                layers.add(
                        0,
                        new Layer<>(
                                name,
                                name,
                                is(instance, ENTITIES),
                                is(instance, ENTITIES) || linesUp(instance, top),
                                instance));
            }
        }
        return layers;
    }

    /** The topmost IntGrid layer. */
    static Layer<ObjectNode> main(List<Layer<ObjectNode>> layers) {
        return layers.stream()
                .filter(layer -> !layer.things())
                .reduce((lower, upper) -> upper)
                .orElseThrow();
    }

    static boolean is(JsonNode layer, String type) {
        return layer.path("__type").asText().equals(type);
    }

    Drawing drawing() {
        return drawing;
    }

    /** The cell that an entity's pivot is in. One on the right or bottom edge of the entity belongs to the cell before. */
    OptionalInt cellOf(JsonNode entity, JsonNode layer) {
        long x = along(entity, layer, 0, "__pxTotalOffsetX");
        long y = along(entity, layer, 1, "__pxTotalOffsetY");
        return drawing.contains(x, y) ? OptionalInt.of((int) (y * drawing.size().width() + x)) : OptionalInt.empty();
    }

    private long along(JsonNode entity, JsonNode layer, int axis, String offset) {
        long pixel = entity.path("px").path(axis).asLong()
                + layer.path(offset).asInt()
                - main.path(offset).asInt();
        return Math.floorDiv(
                entity.path("__pivot").path(axis).asDouble() == 1 ? pixel - 1 : pixel,
                Math.max(1, main.path("__gridSize").asInt()));
    }

    private static boolean linesUp(JsonNode one, JsonNode other) {
        return Stream.of("__gridSize", "__pxTotalOffsetX", "__pxTotalOffsetY")
                .allMatch(key -> one.path(key).equals(other.path(key)));
    }

    private void addValues(Layer<ObjectNode> layer, Map<Integer, Piece> pieces, Unread unread) {
        JsonNode values = layer.content().path("intGridCsv");
        if (!layer.content().path("__gridSize").equals(main.path("__gridSize"))) {
            throw new BadInput(
                    drawing.place(),
                    "the layer \"" + layer.key() + "\" has another grid size than " + main.path("__identifier")
                            + ". Take one of them with --layer.");
        }
        if (values.size() != drawing.size().cells()
                || !values.isArray()
                || !values.valueStream().allMatch(value -> value.isInt() && value.asInt() >= 0)) {
            throw new BadInput(
                    drawing.place(),
                    "the layer \"" + layer.key() + "\" does not hold the "
                            + drawing.size().cells()
                            + " whole numbers that its size needs. Save the project again in LDtk.");
        }
        for (int cell = 0; cell < values.size(); cell++) {
            if (values.get(cell).asInt() > 0) {
                Piece piece = pieces.computeIfAbsent(
                        values.get(cell).asInt(), id -> new Piece(layer.key(), layer.key(), id, 0, "", false, ""));
                unread.counts(piece);
                drawing.add(cell, piece);
            }
        }
    }
}
