package dev.tilewright.internal.formats.tiled;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.formats.Destination;
import dev.tilewright.internal.formats.Xml;
import dev.tilewright.internal.formats.editor.Piece;
import dev.tilewright.internal.formats.editor.References;
import dev.tilewright.internal.formats.picture.Sheet;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The tilesets of a map that is being written: its own, and after them any that its new tiles need. */
final class Shelf {
    private final Stock stock;
    private final TiledMap map;
    private final Map<String, TileSet> sets = new LinkedHashMap<>();

    Shelf(Stock stock, TiledMap map) {
        this.stock = stock;
        this.map = map;
        map.sets().forEach(set -> sets.put(set.key(), set));
    }

    /** The global id of a piece, with its flags. Takes on its tileset if need be. */
    int gid(Piece piece) {
        if (!sets.containsKey(piece.set())) {
            int first = sets.values().stream().mapToInt(this::end).max().orElse(1);
            TileSet set = stock.set(piece.set()).orElseGet(this::art);
            sets.put(piece.set(), set.as(piece.set(), first));
        }
        return (requireNonNull(sets.get(piece.set())).first() + piece.id()) | piece.flips() << TiledMap.FLAG_SHIFT;
    }

    /** Where the object's x and y lie in it, as shares of its width and height. */
    Point2D anchorOf(Piece piece) {
        return requireNonNull(sets.get(piece.set())).anchor();
    }

    /** The map's tileset elements. One whose file is out of reach is embedded, and its images are copied. */
    List<Xml> entries(Destination to, boolean canEmbedImages) {
        List<Xml> entries = new ArrayList<>();
        for (TileSet set : sets.values()) {
            Xml entry = new Xml("tileset").set("firstgid", set.first());
            if (set.external() && (set.absent() || !to.needsCopy(set.holder()))) {
                entries.add(entry.set("source", to.refer(set.holder(), map.path())));
                continue;
            }
            Xml body = set.body().copy(any -> true);
            body.attributes().keySet().removeAll(Set.of("firstgid", "version", "tiledversion"));
            entry.attributes().putAll(body.attributes());
            entry.children().addAll(body.children());
            rebase(entry, set.holder(), to);
            if (set.key().equals(Stock.ART)) {
                addArt(entry.first("image").orElseThrow(), to, canEmbedImages);
            }
            entries.add(entry);
        }
        return entries;
    }

    /** Makes every reference in an element, which came from the file {@code holder}, lead there from the destination. */
    void rebase(Xml tree, String holder, Destination to) {
        tree.children()
                .removeIf(child -> child.name().equals("editorsettings")
                        && child.first("export").isPresent());
        tree.tree().forEach(element -> {
            String attribute = switch (element.name()) {
                case "image" -> "source";
                case "object" -> "template";
                default -> element.get("type").equals("file") ? "value" : "";
            };
            if (!element.get(attribute).isEmpty()) {
                String original = References.resolve(holder, element.get(attribute));
                element.set(attribute, to.referToImage(original, map.path(), stock.template()));
            }
        });
    }

    /** A tileset whose size is not known is given plenty of room. */
    private int end(TileSet set) {
        return set.first() + (set.body().has("tilecount") ? Math.max(1, set.span()) : Math.max(1 << 16, set.span()));
    }

    private TileSet art() {
        List<Tile> tiles = stock.game().tiles();
        Size cell = map.cell();
        int columns = Math.min(Sheet.COLUMNS, tiles.size());
        int rows = (tiles.size() + columns - 1) / columns;
        Xml body = new Xml("tileset")
                .set("name", stock.game().name())
                .set("tilewidth", cell.width())
                .set("tileheight", cell.height())
                .set("tilecount", columns * rows)
                .set("columns", columns)
                .add(new Xml("image").set("width", columns * cell.width()).set("height", rows * cell.height()));
        for (int id = 0; id < tiles.size(); id++) {
            Xml tile = new Xml("tile").set("id", id).set("type", tiles.get(id).name());
            body.add(Labels.put(
                    tile, Map.of(Labels.SYMBOL, String.valueOf(tiles.get(id).symbol()))));
        }
        return TileSet.of(body, "", path -> Optional.empty());
    }

    private void addArt(Xml image, Destination to, boolean canEmbed) {
        byte[] png = Sheet.tileset(stock.game(), map.cell());
        if (canEmbed && !to.takesFiles()) {
            image.set("format", "png")
                    .add(new Xml("data")
                            .set("encoding", "base64")
                            .setText(Base64.getEncoder().encodeToString(png)));
        } else {
            image.set("source", to.attach(stock.game().name() + ".png", png));
        }
    }
}
