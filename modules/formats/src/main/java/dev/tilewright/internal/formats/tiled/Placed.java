package dev.tilewright.internal.formats.tiled;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.formats.Xml;
import dev.tilewright.internal.formats.editor.Layer;
import dev.tilewright.internal.formats.picture.Sheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A layer with the offset, in pixels, and the opacity that it has from itself and its groups. */
record Placed(Xml xml, double x, double y, double opacity) {
    private static final Set<String> TAGS = Set.of("layer", "objectgroup", "imagelayer", "group");

    static boolean isLayer(Xml element) {
        return TAGS.contains(element.name());
    }

    /**
     * The tile and object layers of a map or group, the lowest first. Usual are the visible tile layers that line up
     * with the first of them, and the visible object layers if a game gives objects a meaning.
     */
    static List<Layer<Placed>> layers(Xml holder, boolean mapped) {
        List<Layer<Placed>> found = new ArrayList<>();
        collect(new Placed(holder, 0, 0, 1), holder.name().equals("map") ? "" : holder.get("name") + "/", true, found);
        Layer<Placed> lowest = found.stream()
                .filter(layer -> !layer.things())
                .min(Comparator.comparing(layer -> !layer.usual()))
                .orElseThrow(
                        () -> new BadInput(holder.place(), "there is no tile layer here. Paint the level on one."));
        Map<String, Integer> names = new HashMap<>();
        List<Layer<Placed>> layers = new ArrayList<>();
        for (Layer<Placed> layer : found) {
            int namesakes = names.merge(layer.key(), 1, Integer::sum);
            boolean usual = layer.things()
                    ? mapped && layer.usual()
                    : layer.usual() == lowest.usual() && layer.content().linesUpWith(lowest.content());
            layers.add(new Layer<>(
                    namesakes == 1 ? layer.key() : layer.key() + " #" + namesakes,
                    layer.path(),
                    layer.things(),
                    usual,
                    layer.content()));
        }
        return layers;
    }

    /** Designers nudge a layer by a few pixels for looks. Half a small tile is more than that. */
    private boolean linesUpWith(Placed other) {
        return Math.abs(x - other.x) < Sheet.TILE / 2.0 && Math.abs(y - other.y) < Sheet.TILE / 2.0;
    }

    private static void collect(Placed group, String path, boolean visible, List<Layer<Placed>> found) {
        for (Xml child : group.xml.children()) {
            if (!isLayer(child) || child.name().equals("imagelayer")) {
                continue;
            }
            Placed placed = new Placed(
                    child,
                    group.x + child.number("offsetx", 0),
                    group.y + child.number("offsety", 0),
                    group.opacity * child.number("opacity", 1));
            boolean shown = visible && !child.get("visible").equals("0");
            if (child.name().equals("group")) {
                collect(placed, path + child.get("name") + "/", shown, found);
            } else {
                found.add(new Layer<>(
                        child.get("name"),
                        path + child.get("name"),
                        child.name().equals("objectgroup"),
                        shown,
                        placed));
            }
        }
    }
}
