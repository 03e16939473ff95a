package dev.tilewright.internal.formats.tiled;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.formats.Xml;
import dev.tilewright.internal.formats.editor.Images;
import dev.tilewright.internal.formats.editor.Layer;
import dev.tilewright.internal.formats.editor.Piece;
import dev.tilewright.internal.formats.editor.References;
import dev.tilewright.internal.formats.editor.Scenery;
import dev.tilewright.internal.formats.editor.Template;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Draws levels with the tilesets of the maps that their game was read off. */
public final class TiledScenery implements Scenery {
    /** Part of an image, and where it goes from the corner of its cell. */
    private record Cutting(BufferedImage image, Rectangle part, Rectangle box) {}

    private final Stock stock;
    private final Images images;
    private final Map<Piece, Optional<Cutting>> cuttings = new ConcurrentHashMap<>();

    private TiledScenery(Stock stock) {
        this.stock = stock;
        images = new Images(stock.template());
    }

    /** Empty if none of the game's tiles has a picture there. */
    public static Optional<Scenery> of(Game game) {
        TiledScenery scenery = Template.of(game).view(TiledScenery.class, () -> new TiledScenery(Stock.of(game)));
        boolean any = game.tiles().stream()
                .flatMap(tile -> scenery.stock.stack(tile.symbol()).stream())
                .anyMatch(piece -> scenery.cutting(piece).isPresent());
        return any ? Optional.of(scenery) : Optional.empty();
    }

    @Override
    public Size cell() {
        return stock.base().cell();
    }

    @Override
    public void paint(Graphics2D pen, Grid grid, Function<Character, BufferedImage> ours) {
        Size cell = cell();
        Images.colour(stock.base().root().get("backgroundcolor")).ifPresent(colour -> {
            pen.setColor(colour);
            pen.fillRect(0, 0, grid.width() * cell.width(), grid.height() * cell.height());
        });
        Map<Character, List<Piece>> stacks = new HashMap<>();
        Set<Integer> lacking = new TreeSet<>();
        for (Layer<Placed> layer : stock.layers()) {
            for (int i = 0; i < grid.cells(); i++) {
                List<Piece> stack = stock.game().tileset().has(grid.at(i))
                        ? stacks.computeIfAbsent(grid.at(i), stock::stack)
                        : List.of(Piece.thing(layer.key(), ""));
                for (Piece piece : stack) {
                    Cutting cutting = cutting(piece).orElse(null);
                    if (cutting == null) {
                        lacking.add(i);
                    } else if (piece.layer().equals(layer.key())) {
                        Rectangle box = new Rectangle(cutting.box());
                        box.translate(i % grid.width() * cell.width(), i / grid.width() * cell.height());
                        Scenery.stamp(
                                pen,
                                cutting.image(),
                                cutting.part(),
                                box,
                                piece.flips(),
                                layer.content().opacity());
                    }
                }
            }
        }
        lacking.forEach(i -> Scenery.stamp(
                pen,
                ours.apply(grid.at(i)),
                new Rectangle(
                        i % grid.width() * cell.width(),
                        i / grid.width() * cell.height(),
                        cell.width(),
                        cell.height())));
    }

    private Optional<Cutting> cutting(Piece piece) {
        return cuttings.computeIfAbsent(piece, unseen -> stock.set(piece.set()).flatMap(set -> cut(set, piece)));
    }

    private Optional<Cutting> cut(TileSet set, Piece piece) {
        Xml tile = set.tiles().getOrDefault(piece.id(), new Xml("tile"));
        return tile.first("image")
                .or(() -> set.body().first("image"))
                .flatMap(image -> image.has("source")
                        ? images.at(References.resolve(set.holder(), image.get("source")), image.get("trans"))
                        : image.first("data").flatMap(data -> images.embedded(data.text())))
                .map(image -> {
                    Rectangle part = tile.first("image").isPresent()
                            ? new Rectangle(
                                    tile.integer("x", 0),
                                    tile.integer("y", 0),
                                    tile.integer("width", image.getWidth()),
                                    tile.integer("height", image.getHeight()))
                            : inSheet(set.body(), piece.id(), image);
                    return new Cutting(image, part, box(set.body(), part, piece));
                });
    }

    private static Rectangle inSheet(Xml set, int id, BufferedImage sheet) {
        int width = set.integer("tilewidth", 1);
        int height = set.integer("tileheight", 1);
        int margin = set.integer("margin", 0);
        int spacing = set.integer("spacing", 0);
        int columns = Math.max(1, (sheet.getWidth() - margin + spacing) / Math.max(1, width + spacing));
        return new Rectangle(
                margin + id % columns * (width + spacing), margin + id / columns * (height + spacing), width, height);
    }

    /** A tile that is larger than its cell grows up and to the right. */
    private Rectangle box(Xml set, Rectangle part, Piece piece) {
        Size cell = cell();
        if (piece.thing() || set.get("tilerendersize").equals("grid")) {
            return new Rectangle(cell.width(), cell.height());
        }
        Xml offset = set.first("tileoffset").orElseGet(() -> new Xml("tileoffset"));
        boolean turned = (piece.flips() & 2) != 0;
        int height = turned ? part.width : part.height;
        return new Rectangle(
                offset.integer("x", 0),
                offset.integer("y", 0) + cell.height() - height,
                turned ? part.height : part.width,
                height);
    }
}
