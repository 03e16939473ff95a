package dev.tilewright.internal.formats.tiled;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Mapping;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.Source;
import dev.tilewright.internal.formats.editor.Layer;
import dev.tilewright.internal.formats.editor.Piece;
import dev.tilewright.internal.formats.editor.Unread;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Puts a level back into the map that it was read from. Only the cells that differ are touched. */
record MapEdit(Stock stock, TiledMap map, Map<String, Placed> layers, MapCells cells, Level level) {
    /** Empty unless the level is that of a map in the template, and still has its size. */
    static Optional<MapEdit> of(Stock stock, Level level) {
        return stock.template().documents(Mapping.TILED).stream()
                .filter(document -> document.level().equals(level.name())
                        && (level.place() == null || level.place().file().equals(document.name())))
                .findFirst()
                .map(document -> {
                    TiledMap map = TiledMap.kept(document, stock.template());
                    List<Layer<Placed>> read = Stock.layersRead(map, document);
                    MapCells cells = new MapCells(
                            map,
                            map.root(),
                            read,
                            new Unread(stock.meaning(map)),
                            Source.kept(document.path(), new byte[0]));
                    return new MapEdit(
                            stock,
                            map,
                            read.stream().collect(Collectors.toMap(Layer::key, Layer::content, (one, twin) -> one)),
                            cells,
                            level);
                })
                .filter(MapEdit::fits);
    }

    private boolean fits() {
        return cells.drawing().size().equals(level.grid().size())
                && Arrays.stream(changes())
                        .allMatch(cell -> stock.stack(level.grid().at(cell)).stream()
                                .allMatch(piece -> layers.containsKey(piece.layer())));
    }

    private int[] changes() {
        return stock.palette().changes(cells.drawing(), level.grid(), stock.meaning(map));
    }

    void apply(Shelf shelf) {
        Set<Block> touched = new HashSet<>();
        Map<Integer, List<Piece>> wanted = new TreeMap<>();
        Arrays.stream(changes())
                .forEach(cell -> wanted.put(cell, stock.stack(level.grid().at(cell))));
        wanted.forEach((cell, stack) -> {
            List<Piece> old = cells.drawing().at(cell);
            old.stream().filter(piece -> !piece.thing()).forEach(piece -> touched.add(paint(piece.layer(), cell, 0)));
            for (Piece piece : stack) {
                if (!piece.thing()) {
                    touched.add(paint(piece.layer(), cell, shelf.gid(piece)));
                } else if (!old.contains(piece)) {
                    place(piece, cell, shelf);
                }
            }
        });
        touched.forEach(Block::save);
        for (MapCells.Lying lying : cells.objects()) {
            List<Integer> kept = lying.cells().stream()
                    .filter(cell ->
                            wanted.getOrDefault(cell, List.of(lying.piece())).contains(lying.piece()))
                    .toList();
            if (kept.size() < lying.cells().size()) {
                layer(lying.piece().layer()).xml().children().remove(lying.object());
                kept.forEach(cell -> place(lying.piece(), cell, shelf));
            }
        }
        Map<String, String> labels = Labels.of(map.root());
        if (!labels.isEmpty()) {
            labels.keySet().retainAll(Labels.NOT_NOTES);
            labels.putAll(Labels.notes(level));
            Labels.put(map.root(), labels);
        }
    }

    private Block paint(String layer, int cell, int gid) {
        int x = cells.box().x + cell % cells.box().width;
        int y = cells.box().y + cell / cells.box().width;
        List<Block> blocks = cells.blocks(layer);
        Block block = blocks.stream()
                .filter(candidate -> candidate.box().contains(x, y))
                .findFirst()
                .orElseGet(() -> {
                    if (!map.root().get("infinite").equals("1")) {
                        throw new BadInput(map.path() + ": the layer \"" + layer
                                + "\" is smaller than the map. Save the map again in Tiled.");
                    }
                    blocks.add(Block.chunkAround(layer(layer).xml(), x, y));
                    return blocks.get(blocks.size() - 1);
                });
        block.set(x, y, gid);
        return block;
    }

    private void place(Piece piece, int cell, Shelf shelf) {
        Placed layer = layer(piece.layer());
        int id = Math.max(
                map.root().integer("nextobjectid", 1),
                map.root().has("nextobjectid")
                        ? 1
                        : 1
                                + map.root()
                                        .tree()
                                        .mapToInt(element -> element.integer("id", 0))
                                        .max()
                                        .orElse(0));
        map.root().set("nextobjectid", id + 1);
        int x = cells.box().x + cell % cells.box().width;
        int y = cells.box().y + cell / cells.box().width;
        Point2D at = new Point2D.Double(
                x + (cells.lowest().x() - layer.x()) / map.cell().width(),
                y + (cells.lowest().y() - layer.y()) / map.cell().height());
        layer.xml().add(MapWriter.object(id, piece, at, map.cell(), shelf));
    }

    private Placed layer(String key) {
        return requireNonNull(layers.get(key));
    }
}
