package dev.tilewright.internal.core.solve;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Measure;
import dev.tilewright.internal.core.game.Metric;
import dev.tilewright.internal.core.game.Tile;
import java.util.List;
import java.util.stream.IntStream;

/** Works out a game's metrics from the count of each tile and the mechanic's figures, with nothing allocated. */
final class Readings {
    private final Measure[] measures;
    /** For each metric, the indices of the tiles, metrics or figure that it reads. */
    private final int[][] inputs;

    private final int[] solidTiles;

    Readings(Game game) {
        measures = game.metrics().stream().map(Metric::measure).toArray(Measure[]::new);
        inputs = game.metrics().stream().map(metric -> inputs(game, metric)).toArray(int[][]::new);
        solidTiles = IntStream.range(0, game.tiles().size())
                .filter(tile -> game.tiles().get(tile).is(Tile.SOLID))
                .toArray();
    }

    /** Writes each metric's value, in the game file's order. */
    void read(int[] counts, int[] figures, int forbidden, int[] values) {
        for (int i = 0; i < measures.length; i++) {
            if (measures[i] instanceof Measure.Count) {
                values[i] = sum(counts, inputs[i]);
            } else if (measures[i] instanceof Measure.Difference) {
                values[i] = Math.abs(values[inputs[i][0]] - values[inputs[i][1]]);
            } else {
                values[i] = measures[i] instanceof Measure.OfMechanic ? figures[inputs[i][0]] : forbidden;
            }
        }
    }

    int solid(int[] counts) {
        return sum(counts, solidTiles);
    }

    private static int sum(int[] counts, int[] tiles) {
        int sum = 0;
        for (int tile : tiles) {
            sum += counts[tile];
        }
        return sum;
    }

    private static int[] inputs(Game game, Metric metric) {
        if (metric.measure() instanceof Measure.Count count) {
            return count.symbols()
                    .chars()
                    .map(symbol -> game.tileset().index((char) symbol))
                    .toArray();
        }
        if (metric.measure() instanceof Measure.Difference pair) {
            List<String> names = game.metrics().stream().map(Metric::name).toList();
            return new int[] {names.indexOf(pair.first()), names.indexOf(pair.second())};
        }
        return new int[] {Mechanics.named(game.mechanic()).metrics().indexOf(metric.name())};
    }
}
