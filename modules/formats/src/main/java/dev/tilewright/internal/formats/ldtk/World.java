package dev.tilewright.internal.formats.ldtk;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.core.level.Level;
import java.awt.Point;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Finds new levels their places in a world: in rows below all that it has, and touching none. */
final class World {
    private World() {}

    /** Tells whether levels lie where they are put, and not simply in a line. */
    static boolean hasPlaces(JsonNode world) {
        return Set.of("Free", "GridVania").contains(world.path("worldLayout").asText());
    }

    /** The corner of each new level, by its position among them. */
    static IntFunction<Point> places(JsonNode world, List<Level> levels, int gridSize) {
        if (!hasPlaces(world)) {
            return index -> new Point(-1, -1);
        }
        boolean snaps = world.path("worldLayout").asText().equals("GridVania");
        int across = snaps ? Math.max(1, world.path("worldGridWidth").asInt()) : gridSize;
        int down = snaps ? Math.max(1, world.path("worldGridHeight").asInt()) : gridSize;
        int width = past(levels.stream().mapToInt(level -> level.grid().width() * gridSize), across);
        int height = past(levels.stream().mapToInt(level -> level.grid().height() * gridSize), down);
        int top = past(
                world.path("levels")
                        .valueStream()
                        .mapToInt(old ->
                                old.path("worldY").asInt() + old.path("pxHei").asInt()),
                down);
        int columns = (int) Math.ceil(Math.sqrt(levels.size()));
        return index -> new Point(index % columns * width, top + index / columns * height);
    }

    /** The first line of the world's grid that is at least a step past all the edges. */
    private static int past(IntStream edges, int step) {
        return edges.map(edge -> (Math.floorDiv(edge - 1, step) + 2) * step)
                .max()
                .orElse(0);
    }
}
