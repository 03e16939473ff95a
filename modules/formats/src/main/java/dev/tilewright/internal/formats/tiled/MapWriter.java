package dev.tilewright.internal.formats.tiled;

import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.Destination;
import dev.tilewright.internal.formats.Xml;
import dev.tilewright.internal.formats.editor.Layer;
import dev.tilewright.internal.formats.editor.Piece;
import java.awt.geom.Point2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes the map for some levels. One level that was read from a map goes back into it. Any other gets a new map with
 * the base map's settings, and several share one, each in a group of layers.
 */
final class MapWriter {
    private final Stock stock;
    private final Shelf shelf;
    private final Destination to;
    private final TiledMap map;
    private final Xml root;
    private final List<Level> grouped;
    private int nextLayer = 1;
    private int nextObject = 1;

    MapWriter(Stock stock, List<Level> levels, Destination to, boolean canEmbedImages) {
        this.stock = stock;
        this.to = to;
        grouped = levels.size() == 1 ? List.of() : levels;
        Optional<MapEdit> edit = levels.size() == 1 ? MapEdit.of(stock, levels.get(0)) : Optional.empty();
        map = edit.map(MapEdit::map).orElse(stock.base());
        shelf = new Shelf(stock, map);
        edit.ifPresent(own -> own.apply(shelf));
        root = map.root()
                .copy(child -> !child.name().equals("tileset") && (edit.isPresent() || !Placed.isLayer(child)));
        shelf.rebase(root, map.path(), to);
        if (edit.isEmpty()) {
            begin(levels);
        }
        int firstLayer = (int) root.children().stream()
                .takeWhile(child -> !Placed.isLayer(child))
                .count();
        root.children().addAll(firstLayer, shelf.entries(to, canEmbedImages));
    }

    /** The map, but for its {@link #groups}. */
    Xml root() {
        return root;
    }

    /** A group for each of several levels, made when it is asked for. The first is the visible one. */
    Stream<Xml> groups() {
        return grouped.stream().map(level -> {
            Xml group = new Xml("group").set("id", nextLayer).set("name", level.name());
            if (nextLayer++ > 1) {
                group.set("visible", 0);
            }
            Map<String, String> labels = Labels.notes(level);
            labels.put(Labels.SIZE, level.grid().size().toString());
            return fill(Labels.put(group, labels), level.grid());
        });
    }

    private void begin(List<Level> levels) {
        long[] uses = new long[Character.MAX_VALUE + 1];
        levels.forEach(level -> IntStream.range(0, level.grid().cells())
                .forEach(cell -> uses[level.grid().at(cell)]++));
        long objects = 0;
        for (Tile tile : stock.game().tiles()) {
            for (Piece piece : uses[tile.symbol()] == 0 ? List.<Piece>of() : stock.stack(tile.symbol())) {
                objects += piece.thing() ? uses[tile.symbol()] : 0;
                if (piece.id() >= 0) {
                    shelf.gid(piece);
                }
            }
        }
        root.set(
                        "width",
                        levels.stream()
                                .mapToInt(level -> level.grid().width())
                                .max()
                                .orElse(1))
                .set(
                        "height",
                        levels.stream()
                                .mapToInt(level -> level.grid().height())
                                .max()
                                .orElse(1))
                .set("infinite", 0)
                .set(
                        "nextlayerid",
                        1 + grouped.size() + levels.size() * stock.layers().size())
                .set("nextobjectid", 1 + objects);
        Map<String, String> labels = new HashMap<>();
        if (Games.isBuiltIn(stock.game())) {
            labels.put(Labels.GAME, stock.game().name());
        }
        if (levels.size() == 1) {
            labels.putAll(Labels.notes(levels.get(0)));
            labels.put(Labels.NAME, levels.get(0).name());
            fill(root, levels.get(0).grid());
        }
        Labels.put(root, labels);
    }

    /** Adds a copy of each layer that was read, with the level's pieces on it. */
    private Xml fill(Xml holder, Grid grid) {
        Map<Character, List<Piece>> stacks = new HashMap<>();
        for (Layer<Placed> layer : stock.layers()) {
            Xml copy = emptied(layer.content());
            Block block = layer.things()
                    ? null
                    : Block.empty(copy, new Size(root.integer("width", 1), root.integer("height", 1)));
            for (int cell = 0; cell < grid.cells(); cell++) {
                int x = cell % grid.width();
                int y = cell / grid.width();
                for (Piece piece : stacks.computeIfAbsent(grid.at(cell), stock::stack)) {
                    if (piece.layer().equals(layer.key()) && block != null) {
                        block.set(x, y, shelf.gid(piece));
                    } else if (piece.layer().equals(layer.key())) {
                        copy.add(object(nextObject++, piece, new Point2D.Double(x, y), map.cell(), shelf));
                    }
                }
            }
            if (block != null) {
                block.save();
            }
            holder.add(copy);
        }
        return holder;
    }

    private Xml emptied(Placed layer) {
        Xml copy = new Xml(layer.xml().name()).set("id", nextLayer++);
        layer.xml().attributes().forEach(copy.attributes()::putIfAbsent);
        copy.attributes().keySet().removeAll(Set.of("visible", "offsetx", "offsety", "x", "y"));
        layer.xml().first("properties").ifPresent(properties -> copy.add(properties.copy(any -> true)));
        layer.xml().first("data").ifPresent(data -> copy.add(data.copy(any -> false)));
        shelf.rebase(copy, map.path(), to);
        return copy;
    }

    /** An object that fills the cell whose corner, in cells, is {@code at}. */
    static Xml object(int id, Piece piece, Point2D at, Size cell, Shelf shelf) {
        Xml object = new Xml("object").set("id", id).set("type", piece.name());
        Point2D anchor = new Point2D.Double();
        if (piece.id() >= 0) {
            object.set("gid", Integer.toUnsignedLong(shelf.gid(piece)));
            anchor = shelf.anchorOf(piece);
        }
        return object.set("x", Math.round((at.getX() + anchor.getX()) * cell.width()))
                .set("y", Math.round((at.getY() + anchor.getY()) * cell.height()))
                .set("width", cell.width())
                .set("height", cell.height());
    }
}
