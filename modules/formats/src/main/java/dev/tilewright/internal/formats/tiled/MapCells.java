package dev.tilewright.internal.formats.tiled;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.Place;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.formats.Source;
import dev.tilewright.internal.formats.Xml;
import dev.tilewright.internal.formats.editor.Drawing;
import dev.tilewright.internal.formats.editor.Layer;
import dev.tilewright.internal.formats.editor.Piece;
import dev.tilewright.internal.formats.editor.References;
import dev.tilewright.internal.formats.editor.Unread;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cells of one level in a map, read from some of its layers. */
final class MapCells {
    /** An object that counts, and the cells that it lies on. */
    record Lying(Xml object, Piece piece, List<Integer> cells) {}

    private final TiledMap map;
    private final Map<String, List<Block>> blocks = new LinkedHashMap<>();
    private final List<Lying> objects = new ArrayList<>();
    private final Placed lowest;
    private final Rectangle box;
    private final Drawing drawing;

    /** @param holder the map, or the group that holds the level */
    MapCells(TiledMap map, Xml holder, List<Layer<Placed>> layers, Unread unread, Source source) {
        this.map = map;
        List<Layer<Placed>> tiles =
                layers.stream().filter(layer -> !layer.things()).toList();
        lowest = tiles.get(0).content();
        tiles.forEach(layer ->
                blocks.put(layer.key(), new ArrayList<>(Block.of(layer.content().xml(), map.root(), source))));
        box = bounds(holder);
        drawing = new Drawing(new Size(box.width, box.height), holder.place());
        source.spend(drawing.size().cells());
        for (Layer<Placed> layer : layers) {
            if (layer.things()) {
                layer.content().xml().all("object").forEach(object -> addObject(object, layer, unread, source));
            } else {
                addTiles(layer, unread);
            }
        }
    }

    Drawing drawing() {
        return drawing;
    }

    /** Where the level lies in the map. */
    Rectangle box() {
        return box;
    }

    /** The lowest tile layer, whose offset the cells have. */
    Placed lowest() {
        return lowest;
    }

    /** The blocks of a tile layer; a list that may be added to. */
    List<Block> blocks(String layer) {
        return requireNonNull(blocks.get(layer));
    }

    List<Lying> objects() {
        return objects;
    }

    /** An infinite map's level is the box around its tiles. So is one that has been painted past its labelled size. */
    private Rectangle bounds(Xml holder) {
        Rectangle painted = new Rectangle(0, 0, -1, -1);
        for (Block block : blocks.values().stream().flatMap(List::stream).toList()) {
            forEachTile(block, (cell, gid) -> painted.add(new Rectangle(cell.x(), cell.y(), 1, 1)));
        }
        String label = Labels.of(holder).getOrDefault(Labels.SIZE, "");
        if (map.root().get("infinite").equals("1") && !painted.isEmpty()) {
            return painted;
        }
        Size size = label.matches("[1-9]\\d{0,6}x[1-9]\\d{0,6}")
                ? Size.parse(label)
                : new Size(
                        Math.max(1, map.root().integer("width", 1)),
                        Math.max(1, map.root().integer("height", 1)));
        return new Rectangle(size.width(), size.height()).union(painted);
    }

    private static void forEachTile(Block block, ObjIntConsumer<Cell> action) {
        Rectangle area = block.box();
        for (int y = area.y; y < area.y + area.height; y++) {
            for (int x = area.x; x < area.x + area.width; x++) {
                if (block.get(x, y) != 0) {
                    action.accept(new Cell(x, y), block.get(x, y));
                }
            }
        }
    }

    private void addTiles(Layer<Placed> layer, Unread unread) {
        Map<Integer, Optional<Piece>> pieces = new HashMap<>();
        Place place = layer.content().xml().place();
        for (Block block : blocks(layer.key())) {
            forEachTile(
                    block,
                    (cell, gid) -> pieces.computeIfAbsent(gid, unseen -> map.piece(layer.key(), gid, place))
                            .ifPresent(piece -> {
                                unread.counts(piece);
                                drawing.add((cell.y() - box.y) * box.width + cell.x() - box.x, piece);
                            }));
        }
    }

    private void addObject(Xml own, Layer<Placed> layer, Unread unread, Source source) {
        Xml object = withTemplate(own);
        Optional<Piece> tile = map.piece(layer.key(), (int) (long) own.number("gid", 0), own.place());
        String name = Stream.of(TileSet.classOf(object), tile.map(Piece::name).orElse(""), object.get("name"))
                .filter(word -> !word.isEmpty())
                .findFirst()
                .orElse("object");
        Piece piece = tile.map(found -> found.asThing(name)).orElseGet(() -> Piece.thing(layer.key(), name));
        if (!unread.counts(piece)) {
            return;
        }
        Rectangle area = area(object, layer.content()).intersection(box);
        if (area.isEmpty()) {
            unread.outside(piece);
            return;
        }
        source.spend((long) area.width * area.height);
        List<Integer> cells = IntStream.range(0, area.width * area.height)
                .mapToObj(i -> (area.y - box.y + i / area.width) * box.width + area.x - box.x + i % area.width)
                .toList();
        cells.forEach(cell -> drawing.add(cell, piece));
        objects.add(new Lying(own, piece, cells));
    }

    private Xml withTemplate(Xml object) {
        Xml whole = object.copy(any -> true);
        if (object.has("template")) {
            map.files()
                    .apply(References.resolve(map.path(), object.get("template")))
                    .flatMap(template -> template.first("object"))
                    .ifPresent(base -> base.attributes().forEach(whole.attributes()::putIfAbsent));
        }
        return whole;
    }

    /** A plain rectangle lies on the cells whose middles it covers, and anything else on the cell of its own middle. */
    private Rectangle area(Xml object, Placed layer) {
        Size cell = map.cell();
        double width = object.number("width", 0);
        double height = object.number("height", 0);
        Point2D anchor = object.has("gid")
                ? map.setOf((int) (long) object.number("gid", 0))
                        .map(TileSet::anchor)
                        .orElse(TileSet.BOTTOM_LEFT)
                : new Point2D.Double();
        AffineTransform toCells = AffineTransform.getScaleInstance(1.0 / cell.width(), 1.0 / cell.height());
        toCells.translate(
                object.number("x", 0) + layer.x() - lowest.x(), object.number("y", 0) + layer.y() - lowest.y());
        toCells.rotate(Math.toRadians(object.number("rotation", 0)));
        Rectangle2D shape = toCells.createTransformedShape(
                        new Rectangle2D.Double(-anchor.getX() * width, -anchor.getY() * height, width, height))
                .getBounds2D();
        Rectangle covered = new Rectangle((int) Math.round(shape.getMinX()), (int) Math.round(shape.getMinY()), 0, 0);
        covered.add((int) Math.round(shape.getMaxX()), (int) Math.round(shape.getMaxY()));
        boolean plain = !object.has("gid")
                && object.number("rotation", 0) % 90 == 0
                && object.children().stream().allMatch(child -> child.name().equals("properties"));
        return plain && !covered.isEmpty()
                ? covered
                : new Rectangle((int) Math.floor(shape.getCenterX()), (int) Math.floor(shape.getCenterY()), 1, 1);
    }
}
