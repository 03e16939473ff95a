package dev.tilewright.internal.formats.tiled;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.Place;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.formats.JsonFile;
import dev.tilewright.internal.formats.Source;
import dev.tilewright.internal.formats.Xml;
import dev.tilewright.internal.formats.XmlFile;
import dev.tilewright.internal.formats.editor.Piece;
import dev.tilewright.internal.formats.editor.References;
import dev.tilewright.internal.formats.editor.Template;
import dev.tilewright.internal.formats.picture.Sheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * A map and its tilesets. One that was JSON has been turned into the elements of TMX.
 *
 * @param sets in the order of their first ids
 * @param files gives the tileset or object template at a path
 */
record TiledMap(Xml root, String path, List<TileSet> sets, Function<String, Optional<Xml>> files) {
    static final int FLAG_SHIFT = 28;

    private static final int ID = (1 << FLAG_SHIFT) - 1;
    private static final int LARGEST_TILE = 4096;

    /** Reads the files that the map refers to, where it may, and keeps them in the template. */
    static TiledMap read(Source source, Xml root) {
        if (!root.name().equals("map")) {
            throw new BadInput(root.place(), "this is a " + root.name() + ", not a Tiled map. Give a map.");
        }
        if (root.has("orientation") && !root.get("orientation").equals("orthogonal")) {
            throw new BadInput(
                    root.place(),
                    "this map is " + root.get("orientation")
                            + ", and Tilewright takes only orthogonal maps. Give one of those.");
        }
        TiledMap map = of(
                root,
                source.path(),
                path -> source.neighbour(path).map(file -> {
                    Xml element = parse(file);
                    source.template().keep(file);
                    return element;
                }));
        for (TileSet set : map.sets) {
            set.images().forEach(image -> source.template().keepImage(source, image));
            if (set.absent()) {
                source.notice("the tileset " + References.from(source.path(), set.holder())
                        + " is not with the map, so its tiles have no classes and no pictures here.");
            }
        }
        return map;
    }

    static TiledMap kept(Template.Document document, Template template) {
        return of(
                XmlFile.read(Source.kept(document.path(), document.text().getBytes(UTF_8))),
                document.path(),
                path -> template.file(path).map(bytes -> parse(Source.kept(path, bytes))));
    }

    static TiledMap of(Xml root, String path, Function<String, Optional<Xml>> reader) {
        Map<String, Optional<Xml>> seen = new ConcurrentHashMap<>();
        Function<String, Optional<Xml>> files = other -> seen.computeIfAbsent(other, reader);
        List<TileSet> sets = new ArrayList<>();
        Map<String, Integer> keys = new HashMap<>();
        for (Xml entry : root.all("tileset")) {
            TileSet set = TileSet.of(entry, path, files);
            int namesakes = keys.merge(set.key(), 1, Integer::sum);
            sets.add(namesakes == 1 ? set : set.as(set.key() + "|" + namesakes, set.first()));
        }
        sets.sort(Comparator.comparingInt(TileSet::first));
        return new TiledMap(root, path, sets, files);
    }

    private static Xml parse(Source file) {
        Xml element = file.name().matches("(?i).*\\.(json|tsj|tj)")
                ? FromJson.file(JsonFile.read(file), file.at(0))
                : XmlFile.read(file);
        if (!Set.of("tileset", "template").contains(element.name())) {
            throw new BadInput(
                    file.at(0),
                    "a map refers to this file, and it is neither a tileset nor a template. Mend the map in Tiled.");
        }
        return element;
    }

    String firstSet() {
        return sets.isEmpty() ? "" : sets.get(0).key();
    }

    /** The size of a cell, in pixels. */
    Size cell() {
        return new Size(side("tilewidth"), side("tileheight"));
    }

    private int side(String attribute) {
        return Math.max(1, Math.min(LARGEST_TILE, root.integer(attribute, Sheet.TILE)));
    }

    /** The tile that a global id, with its flags, stands for; empty for none. */
    Optional<Piece> piece(String layer, int gid, Place place) {
        int id = gid & ID;
        if (id == 0) {
            return Optional.empty();
        }
        TileSet set = setOf(gid)
                .orElseThrow(() -> new BadInput(
                        place, "the tile " + id + " belongs to none of the map's tilesets. Add its tileset in Tiled."));
        return Optional.of(set.piece(layer, id - set.first(), gid >>> FLAG_SHIFT));
    }

    Optional<TileSet> setOf(int gid) {
        return sets.stream().filter(set -> set.first() <= (gid & ID)).reduce((earlier, later) -> later);
    }
}
