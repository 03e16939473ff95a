package dev.tilewright.internal.formats.tiled;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Mapping;
import dev.tilewright.internal.formats.Xml;
import dev.tilewright.internal.formats.editor.Layer;
import dev.tilewright.internal.formats.editor.Meaning;
import dev.tilewright.internal.formats.editor.Palette;
import dev.tilewright.internal.formats.editor.Piece;
import dev.tilewright.internal.formats.editor.Template;
import dev.tilewright.internal.formats.picture.Sheet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a game's template offers for writing maps: a base map, tilesets, layers, and the pieces for each tile. Thread-safe. */
final class Stock {
    static final String ART = "Tilewright";

    private final Game game;
    private final Template template;
    private final TiledMap base;
    private final Map<String, TileSet> sets = new LinkedHashMap<>();
    private final Map<String, Layer<Placed>> layers = new LinkedHashMap<>();
    private final String mainLayer;
    private final Palette palette;

    private Stock(Game game, Template template) {
        this.game = game;
        this.template = template;
        TiledMap first = null;
        for (Template.Document document : template.documents(Mapping.TILED)) {
            TiledMap map = TiledMap.kept(document, template);
            first = first == null ? map : first;
            map.sets().forEach(set -> sets.putIfAbsent(set.key(), set));
            layersRead(map, document).forEach(layer -> layers.putIfAbsent(layer.key(), layer));
        }
        base = first == null ? blank() : first;
        if (layers.values().stream().allMatch(Layer::things)) {
            layers.put(
                    "Tiles",
                    new Layer<>(
                            "Tiles", "Tiles", false, true, new Placed(new Xml("layer").set("name", "Tiles"), 0, 0, 1)));
        }
        mainLayer = layers.values().stream()
                .filter(layer -> !layer.things())
                .findFirst()
                .orElseThrow()
                .key();
        palette = first == null
                ? new Palette(template.legend(), Mapping.TILED, null, List.of(), piece -> false)
                : new Palette(template.legend(), Mapping.TILED, meaning(base), offered(), this::canPlace);
    }

    static Stock of(Game game) {
        Template template = Template.of(game);
        return template.view(Stock.class, () -> new Stock(game, template));
    }

    static List<Layer<Placed>> layersRead(TiledMap map, Template.Document document) {
        return Placed.layers(map.root(), true).stream()
                .filter(layer -> document.layers().contains(layer.key()))
                .toList();
    }

    Game game() {
        return game;
    }

    Template template() {
        return template;
    }

    /** The map whose settings and tilesets new maps take. */
    TiledMap base() {
        return base;
    }

    /** The layers that were read, the lowest first. */
    Collection<Layer<Placed>> layers() {
        return layers.values();
    }

    Palette palette() {
        return palette;
    }

    @Nullable
    Meaning meaning(TiledMap map) {
        return template.legend().meaning(game, Mapping.TILED, map.firstSet());
    }

    Optional<TileSet> set(String key) {
        return Optional.ofNullable(sets.get(key));
    }

    /** A tile that the user's tilesets lack comes from the tileset {@link #ART}, which is ours. */
    List<Piece> stack(char symbol) {
        return palette.stack(symbol)
                .orElseGet(
                        () -> List.of(new Piece(mainLayer, ART, game.tileset().index(symbol), 0, "", false, "")));
    }

    private boolean canPlace(Piece piece) {
        Layer<Placed> layer = layers.get(piece.layer());
        return layer != null && layer.things() == piece.thing() && (piece.id() < 0 || sets.containsKey(piece.set()));
    }

    /** The tiles with classes, and those that the game file gives by id. */
    private List<Piece> offered() {
        List<Piece> offered = new ArrayList<>();
        for (TileSet set : sets.values()) {
            IntStream.concat(
                            game.mappings().stream()
                                    .filter(mapping -> mapping.editor().equals(Mapping.TILED) && mapping.ids() != null)
                                    .mapToInt(mapping ->
                                            requireNonNull(mapping.ids()).low())
                                    .filter(id -> id < set.span() || set.span() == 0),
                            set.tiles().keySet().stream().mapToInt(id -> id))
                    .forEach(id -> offered.add(set.piece(mainLayer, id, 0)));
        }
        return offered;
    }

    private static TiledMap blank() {
        Xml root = new Xml("map")
                .set("version", "1.8")
                .set("orientation", "orthogonal")
                .set("renderorder", "right-down")
                .set("tilewidth", Sheet.TILE)
                .set("tileheight", Sheet.TILE);
        return TiledMap.of(root, "", path -> Optional.empty());
    }
}
