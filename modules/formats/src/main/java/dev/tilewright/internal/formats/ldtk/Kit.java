package dev.tilewright.internal.formats.ldtk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Mapping;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.formats.Source;
import dev.tilewright.internal.formats.editor.Drawing;
import dev.tilewright.internal.formats.editor.Layer;
import dev.tilewright.internal.formats.editor.Legend;
import dev.tilewright.internal.formats.editor.Meaning;
import dev.tilewright.internal.formats.editor.Palette;
import dev.tilewright.internal.formats.editor.Piece;
import dev.tilewright.internal.formats.editor.Template;
import dev.tilewright.internal.formats.editor.Unread;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a project offers for a game's tiles. A tile that it lacks becomes a new value of its main IntGrid layer. */
final class Kit {
    private final Game game;
    private final Project project;
    private final List<String> layersRead;
    private final ObjectNode main;
    private final @Nullable Meaning meaning;
    private final Palette palette;
    private final Map<Character, List<Piece>> stacks = new HashMap<>();

    /** @param own whether Tilewright began the project just now, so that it has a value for each tile, in order */
    Kit(Game game, Project project, List<String> layersRead, boolean own) {
        this.game = game;
        this.project = project;
        this.layersRead = layersRead;
        main = defs(LevelCells.INT_GRID)
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        project.path() + ": the project no longer has the IntGrid layer that was read from it: "
                                + String.join(", ", layersRead) + ". Put it back, or train again."));
        Legend legend = Template.of(game).legend();
        String mainLayer = main.path("identifier").asText();
        meaning = own ? new Meaning(game, Mapping.LDTK, mainLayer) : legend.meaning(game, Mapping.LDTK, mainLayer);
        List<Piece> offered = new ArrayList<>();
        defs(LevelCells.INT_GRID)
                .forEach(def -> offered.addAll(
                        project.values(def.path("identifier").asText()).values()));
        for (JsonNode entity : project.defs("entities")) {
            defs(LevelCells.ENTITIES)
                    .filter(layer -> admits(layer, entity))
                    .forEach(layer -> offered.add(Piece.thing(
                            layer.path("identifier").asText(),
                            entity.path("identifier").asText())));
        }
        palette = new Palette(
                legend,
                Mapping.LDTK,
                meaning,
                offered,
                piece -> !own
                        && offered.stream()
                                .anyMatch(other -> other.layer().equals(piece.layer())
                                        && other.id() == piece.id()
                                        && (!piece.thing() || other.name().equals(piece.name()))));
    }

    Project project() {
        return project;
    }

    /** The definition of the topmost IntGrid layer that was read, whose grid the cells have. */
    ObjectNode main() {
        return main;
    }

    int gridSize() {
        return Math.max(1, main.path("gridSize").asInt());
    }

    /** The cells of a level of the project, as they were read. */
    LevelCells cells(ObjectNode level) {
        Source source = Source.kept(project.path(), new byte[0]);
        List<Layer<ObjectNode>> layers = LevelCells.layers(level, source).stream()
                .filter(layer -> layersRead.contains(layer.key()))
                .toList();
        return new LevelCells(project, layers, new Unread(meaning), source.at(0));
    }

    int[] changes(Drawing drawing, Grid grid) {
        return palette.changes(drawing, grid, meaning);
    }

    List<Piece> stack(char symbol) {
        return stacks.computeIfAbsent(
                symbol, unseen -> palette.stack(symbol).orElseGet(() -> List.of(addValue(main, game.tile(symbol)))));
    }

    /** Tells whether the project had pieces for a tile from the start. */
    boolean shows(char symbol) {
        return palette.stack(symbol).isPresent();
    }

    static Piece addValue(ObjectNode main, Tile tile) {
        String layer = main.path("identifier").asText();
        Set<String> taken = new HashSet<>();
        int highest = 0;
        for (JsonNode value : main.path("intGridValues")) {
            taken.add(value.path("identifier").asText().toLowerCase(Locale.ROOT));
            highest = Math.max(highest, value.path("value").asInt());
        }
        String identifier = Project.identifier(tile.name(), taken);
        Project.array(main, "intGridValues")
                .addObject()
                .put("value", highest + 1)
                .put("identifier", identifier)
                .put("color", String.format(Locale.ROOT, "#%06X", tile.colour()))
                .putNull("tile")
                .put("groupUid", 0);
        return new Piece(layer, layer, highest + 1, 0, identifier, false, "");
    }

    private Stream<ObjectNode> defs(String type) {
        return project.defs("layers").stream()
                .filter(def -> LevelCells.is(def, type)
                        && layersRead.contains(def.path("identifier").asText()));
    }

    private static boolean admits(JsonNode layer, JsonNode entity) {
        Set<JsonNode> tags = entity.path("tags").valueStream().collect(Collectors.toSet());
        return layer.path("excludedTags").valueStream().noneMatch(tags::contains)
                && (layer.path("requiredTags").isEmpty()
                        || layer.path("requiredTags").valueStream().anyMatch(tags::contains));
    }
}
