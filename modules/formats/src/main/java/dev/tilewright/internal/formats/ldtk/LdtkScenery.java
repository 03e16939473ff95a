package dev.tilewright.internal.formats.ldtk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Mapping;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.formats.editor.Images;
import dev.tilewright.internal.formats.editor.Scenery;
import dev.tilewright.internal.formats.editor.Template;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Draws levels as LDtk would: with the project's auto-layers and entities, or else in its IntGrid colours. */
public final class LdtkScenery implements Scenery {
    private final Game game;
    private final Kit kit;
    private final LevelMaker maker;
    private final Images images;

    private LdtkScenery(Game game, Template template) {
        this.game = game;
        Template.Document document = template.documents(Mapping.LDTK).get(0);
        kit = new Kit(game, Project.kept(document), document.layers(), false);
        maker = new LevelMaker(kit);
        images = new Images(template);
    }

    /** Empty if the project has no images, and the game has names for its tiles that our art can go by. */
    public static Optional<Scenery> of(Game game) {
        Template template = Template.of(game);
        LdtkScenery scenery = template.view(LdtkScenery.class, () -> new LdtkScenery(game, template));
        boolean shows = template.legend().invented()
                || scenery.kit
                        .project()
                        .images()
                        .anyMatch(path -> template.file(path).isPresent());
        return shows ? Optional.of(scenery) : Optional.empty();
    }

    @Override
    public Size cell() {
        return new Size(kit.gridSize(), kit.gridSize());
    }

    @Override
    public synchronized void paint(Graphics2D pen, Grid grid, Function<Character, BufferedImage> ours) {
        char[] known = grid.toArray();
        int[] foreign = IntStream.range(0, known.length)
                .filter(cell -> !game.tileset().has(known[cell]) || !kit.shows(known[cell]))
                .toArray();
        Arrays.stream(foreign).forEach(cell -> known[cell] = game.tileset().open());
        JsonNode level = maker.make(Grid.of(grid.width(), known), 0, "", new Point());
        fill(
                pen,
                level.path("__bgColor"),
                new Rectangle(level.path("pxWid").asInt(), level.path("pxHei").asInt()));
        List<ObjectNode> layers = new ArrayList<>(Project.objects(level.path("layerInstances")));
        Collections.reverse(layers);
        boolean art = layers.stream()
                .anyMatch(layer -> !layer.path("autoLayerTiles").isEmpty()
                        && image(layer.path("__tilesetDefUid")).isPresent());
        for (JsonNode layer : layers) {
            if (!art) {
                paintValues(pen, layer);
            }
            image(layer.path("__tilesetDefUid")).ifPresent(image -> paintTiles(pen, layer, image));
            layer.path("entityInstances").forEach(entity -> paintEntity(pen, entity));
        }
        Arrays.stream(foreign)
                .forEach(
                        cell -> Scenery.stamp(pen, ours.apply(grid.at(cell)), box(cell, grid.width(), kit.gridSize())));
    }

    private void paintValues(Graphics2D pen, JsonNode layer) {
        Map<Integer, JsonNode> colours = new HashMap<>();
        kit.project()
                .def("layers", layer.path("layerDefUid"))
                .ifPresent(def -> def.path("intGridValues")
                        .forEach(value -> colours.put(value.path("value").asInt(), value.path("color"))));
        JsonNode values = layer.path("intGridCsv");
        for (int cell = 0; cell < values.size(); cell++) {
            JsonNode colour = colours.get(values.get(cell).asInt());
            if (colour != null) {
                fill(
                        pen,
                        colour,
                        box(
                                cell,
                                layer.path("__cWid").asInt(),
                                layer.path("__gridSize").asInt()));
            }
        }
    }

    private void paintTiles(Graphics2D pen, JsonNode layer, BufferedImage image) {
        int side = kit.project()
                .def("tilesets", layer.path("__tilesetDefUid"))
                .orElseThrow()
                .path("tileGridSize")
                .asInt();
        for (JsonNode tile : layer.path("autoLayerTiles")) {
            int flips = tile.path("f").asInt();
            Scenery.stamp(
                    pen,
                    image,
                    new Rectangle(tile.at("/src/0").asInt(), tile.at("/src/1").asInt(), side, side),
                    new Rectangle(
                            tile.at("/px/0").asInt()
                                    + layer.path("__pxTotalOffsetX").asInt(),
                            tile.at("/px/1").asInt()
                                    + layer.path("__pxTotalOffsetY").asInt(),
                            side,
                            side),
                    (flips & 1) << 3 | (flips & 2) << 1,
                    tile.path("a").asDouble(1) * layer.path("__opacity").asDouble(1));
        }
    }

    private void paintEntity(Graphics2D pen, JsonNode entity) {
        Rectangle box = new Rectangle(
                entity.path("width").asInt(), entity.path("height").asInt());
        box.setLocation(
                (int) (entity.at("/px/0").asInt() - entity.at("/__pivot/0").asDouble() * box.width),
                (int) (entity.at("/px/1").asInt() - entity.at("/__pivot/1").asDouble() * box.height));
        JsonNode tile = entity.path("__tile");
        Rectangle part = new Rectangle(
                tile.path("x").asInt(),
                tile.path("y").asInt(),
                tile.path("w").asInt(),
                tile.path("h").asInt());
        image(tile.path("tilesetUid")).ifPresentOrElse(image -> Scenery.stamp(pen, image, part, box, 0, 1), () -> {
            box.grow(-box.width / 8, -box.height / 8);
            fill(pen, entity.path("__smartColor"), box);
        });
    }

    private Optional<BufferedImage> image(JsonNode tileset) {
        return kit.project()
                .def("tilesets", tileset)
                .flatMap(def -> images.at(kit.project().imageOf(def), ""));
    }

    private static Rectangle box(int cell, int width, int side) {
        return new Rectangle(cell % width * side, cell / width * side, side, side);
    }

    private static void fill(Graphics2D pen, JsonNode colour, Rectangle box) {
        Images.colour(colour.asText()).ifPresent(known -> {
            pen.setColor(known);
            pen.fill(box);
        });
    }
}
