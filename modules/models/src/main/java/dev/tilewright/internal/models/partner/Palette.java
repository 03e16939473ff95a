package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Measure;
import dev.tilewright.internal.core.game.Metric;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.game.Tileset;
import dev.tilewright.internal.core.grid.Grid;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The tiles that may still be added to one room: never a marker, and never a second player. */
final class Palette {
    /** So that a tile with no share in the game file is still a last resort. */
    private static final double LEAST_SHARE = 1e-3;

    private final Tileset tiles;
    private final Map<String, Integer> left = new HashMap<>();

    /** A count stops at the top of the game's range, or of the examples' if they went higher. */
    Palette(Game game, Goal examples, Grid room) {
        tiles = game.tileset();
        for (Metric metric : game.metrics()) {
            if (metric.measure() instanceof Measure.Count count
                    && metric.range().high() < Integer.MAX_VALUE) {
                Range seen = examples.bounds().getOrDefault(metric.name(), metric.range());
                left.merge(count.symbols(), metric.range().span(seen).high(), Math::min);
            }
        }
        for (char tile : room.toArray()) {
            use(tile);
        }
    }

    /** How common each tile is, by the game file. They sum to 1. */
    static double[] shares(Tileset tiles) {
        double[] shares = tiles.tiles().stream()
                .mapToDouble(tile -> Math.max(LEAST_SHARE, tile.share()))
                .toArray();
        double total = Arrays.stream(shares).sum();
        return Arrays.stream(shares).map(share -> share / total).toArray();
    }

    boolean offers(char tile) {
        for (Map.Entry<String, Integer> count : left.entrySet()) {
            if (count.getValue() <= 0 && count.getKey().indexOf(tile) >= 0) {
                return false;
            }
        }
        return tile != Partner.UNDECIDED && tiles.learnedAs(tile) == tile;
    }

    void use(char tile) {
        left.replaceAll((symbols, count) -> symbols.indexOf(tile) >= 0 ? count - 1 : count);
    }
}
