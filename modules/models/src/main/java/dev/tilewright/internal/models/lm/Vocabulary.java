package dev.tilewright.internal.models.lm;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Measure;
import dev.tilewright.internal.core.game.Metric;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.models.Manifest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What the network's inputs mean. It is fixed when a model is first trained, and its children inherit it.
 *
 * @param tiles every tile's character, in the order of the network's outputs
 * @param solid the characters of the solid tiles
 * @param pieces the kinds of tile that the game counts, and decoding therefore places exactly
 * @param metrics all of the game's, counts included
 */
record Vocabulary(String tiles, String solid, List<Piece> pieces, List<Scale> metrics) {
    /** The metric that counts a kind of piece, and the characters of the tiles that hold one. */
    record Piece(String metric, String tiles) {
        int in(char tile) {
            return tiles.indexOf(tile) < 0 ? 0 : 1;
        }

        int in(Grid grid) {
            return IntStream.range(0, grid.cells())
                    .map(cell -> in(grid.at(cell)))
                    .sum();
        }
    }

    /** Turns a metric into an input near zero: twice the usual value is about 2. */
    record Scale(String name, int usual) {
        float input(int value) {
            return (float) Math.max(-4, Math.min(4, 3 * (compressed(value) - compressed(usual))));
        }

        private static double compressed(double value) {
            return Math.copySign(Math.log1p(Math.abs(value)), value);
        }
    }

    static Vocabulary of(Game game, List<Level> levels) {
        List<Piece> pieces = new ArrayList<>();
        List<Scale> scales = new ArrayList<>();
        String solid = having(game, Tile.SOLID);
        for (Metric metric : game.metrics().stream().filter(Metric::reported).toList()) {
            if (metric.measure() instanceof Measure.Count count
                    && count.symbols().chars().noneMatch(tile -> solid.indexOf(tile) >= 0)) {
                pieces.add(new Piece(metric.name(), count.symbols()));
            }
            int[] values = levels.stream()
                    .mapToInt(level -> level.metrics().getOrDefault(metric.name(), 0))
                    .sorted()
                    .toArray();
            scales.add(new Scale(metric.name(), values[values.length / 2]));
        }
        return new Vocabulary(Manifest.tilesOf(game), solid, pieces, scales);
    }

    static void requireKnown(String tiles, Grid grid, String subject) {
        for (char tile : grid.toArray()) {
            if (tiles.indexOf(tile) < 0) {
                throw new BadInput(subject + " has the tile '" + tile + "'. Use only these: " + tiles);
            }
        }
    }

    boolean counts(String metric) {
        return pieces.stream().anyMatch(piece -> piece.metric().equals(metric));
    }

    boolean isSolid(char tile) {
        return solid.indexOf(tile) >= 0;
    }

    /** The prefix that is true of a level. */
    Prefix describe(Grid grid, Map<String, Integer> measured, int taste) {
        Frame frame = Frame.of(grid, solid);
        Grid inside = frame.inside(grid);
        Map<String, Integer> all = new TreeMap<>(measured);
        pieces.forEach(piece -> all.put(piece.metric(), piece.in(inside)));
        int walls = new Piece("solid", solid).in(inside);
        return new Prefix(frame, Math.round(100f * walls / inside.cells()), all, taste);
    }

    private static String having(Game game, String trait) {
        return game.tiles().stream()
                .filter(tile -> tile.is(trait))
                .map(tile -> String.valueOf(tile.symbol()))
                .collect(Collectors.joining());
    }
}
