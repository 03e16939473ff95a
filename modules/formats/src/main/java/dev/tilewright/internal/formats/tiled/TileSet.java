package dev.tilewright.internal.formats.tiled;

import dev.tilewright.internal.formats.Xml;
import dev.tilewright.internal.formats.editor.Piece;
import dev.tilewright.internal.formats.editor.References;
import java.awt.geom.Point2D;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A tileset as one map uses it.
 *
 * @param key what pieces call it: its name, and the name of its image to tell it from namesakes in other maps
 * @param first the global id of its first tile
 * @param body the tileset itself; bare if its file is absent
 * @param holder the path of the file that has the body
 * @param tiles those of its tiles that have something said of them, by id
 */
record TileSet(String key, int first, Xml body, String holder, boolean external, Map<Integer, Xml> tiles) {
    static final Point2D BOTTOM_LEFT = new Point2D.Double(0, 1);

    static TileSet of(Xml entry, String map, Function<String, Optional<Xml>> files) {
        boolean external = entry.has("source");
        String holder = external ? References.resolve(map, entry.get("source")) : map;
        Xml body = external ? files.apply(holder).orElseGet(() -> new Xml("tileset")) : entry;
        String key = (body.has("name") ? body.get("name") : References.stem(holder)) + "|"
                + References.fileName(
                        body.first("image").map(image -> image.get("source")).orElse(""));
        Map<Integer, Xml> tiles = new TreeMap<>();
        body.all("tile").forEach(tile -> tiles.put(tile.integer("id", 0), tile));
        return new TileSet(key, entry.integer("firstgid", 1), body, holder, external, tiles);
    }

    /** Tiled has called it a type, a class, and a type again. */
    static String classOf(Xml element) {
        return element.has("class") ? element.get("class") : element.get("type");
    }

    TileSet as(String newKey, int newFirst) {
        return new TileSet(newKey, newFirst, body, holder, external, tiles);
    }

    boolean absent() {
        return external && body.attributes().isEmpty();
    }

    /** How many ids it takes up, as far as its file says. */
    int span() {
        return Math.max(
                body.integer("tilecount", 0),
                tiles.keySet().stream().mapToInt(id -> id + 1).max().orElse(0));
    }

    Piece piece(String layer, int id, int flips) {
        Xml tile = tiles.get(id);
        return tile == null
                ? new Piece(layer, key, id, flips, "", false, "")
                : new Piece(
                        layer,
                        key,
                        id,
                        flips,
                        classOf(tile),
                        false,
                        Labels.of(tile).getOrDefault(Labels.SYMBOL, ""));
    }

    /** Where the x and y of an object with one of these tiles lie in it, as shares of its width and height. */
    Point2D anchor() {
        String side = body.get("objectalignment");
        if (side.isEmpty() || side.equals("unspecified")) {
            return BOTTOM_LEFT;
        }
        return new Point2D.Double(
                side.endsWith("left") ? 0 : side.endsWith("right") ? 1 : 0.5,
                side.startsWith("top") ? 0 : side.startsWith("bottom") ? 1 : 0.5);
    }

    /** The paths of its images. */
    Stream<String> images() {
        return body.tree()
                .filter(element -> element.name().equals("image") && element.has("source"))
                .map(image -> References.resolve(holder, image.get("source")));
    }
}
