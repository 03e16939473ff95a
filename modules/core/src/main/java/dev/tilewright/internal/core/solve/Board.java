package dev.tilewright.internal.core.solve;

import dev.tilewright.internal.core.game.Forbidden;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Metric;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A grid that is edited one tile at a time, with PCGRL's reward for each edit: the environment that training steps.
 * Tiles and metrics go by their index in the game file. With the maze, key-door and sokoban mechanics a step allocates
 * nothing. For one thread.
 */
public final class Board {
    private final Game game;
    private final int width;
    private final Gauge gauge;
    private final Readings readings;
    private final Metric[] metrics;
    private final Forbidden[] patterns;
    private final char[] symbols;
    private final char[] tiles;
    private final int[] counts;
    private final int[] figures;
    private final int[] atReset;
    private int[] values;
    private int[] previous;
    private int forbidden;

    // The goal, by metric.
    private final int[] lows;
    private final int[] highs;
    private final int[] gains;
    private final Range solidPercent;

    /** A board of plain floor. The goal's gains count from the grid of the last {@link #reset}. */
    public Board(Game game, Size size, Goal goal) {
        game.checkSize(size);
        this.game = game;
        width = size.width();
        gauge = Mechanics.of(game).gauge(size).orElseGet(() -> new PlainGauge(game, size));
        readings = new Readings(game);
        metrics = game.metrics().toArray(Metric[]::new);
        patterns = game.forbidden().toArray(Forbidden[]::new);
        symbols = game.tiles().stream()
                .map(tile -> String.valueOf(tile.symbol()))
                .collect(Collectors.joining())
                .toCharArray();
        tiles = new char[(int) size.cells()];
        counts = new int[symbols.length];
        figures = new int[Mechanics.named(game.mechanic()).metrics().size()];
        atReset = new int[metrics.length];
        values = new int[metrics.length];
        previous = new int[metrics.length];
        List<Range> bounds = game.metrics().stream()
                .map(metric -> goal.bounds().getOrDefault(metric.name(), Range.ANY))
                .toList();
        lows = bounds.stream().mapToInt(Range::low).toArray();
        highs = bounds.stream().mapToInt(Range::high).toArray();
        gains = game.metrics().stream()
                .mapToInt(metric -> goal.gains().getOrDefault(metric.name(), Integer.MIN_VALUE))
                .toArray();
        solidPercent = goal.solidPercent();
        reset(Grid.filled(size, game.tileset().open()));
    }

    /** Begins an episode on a grid of the board's size. */
    public void reset(Grid grid) {
        if (grid.width() != width || grid.cells() != tiles.length) {
            throw new IllegalArgumentException("A grid of " + grid.size() + " does not fit this board");
        }
        Arrays.fill(counts, 0);
        for (int cell = 0; cell < tiles.length; cell++) {
            int tile = game.tileset().index(grid.at(cell));
            counts[tile]++;
            if (tiles[cell] != symbols[tile]) {
                tiles[cell] = symbols[tile];
                gauge.set(cell, tile);
            }
        }
        forbidden = patterns.length == 0 ? 0 : game.forbiddenIn(grid).size();
        gauge.measure(figures);
        readings.read(counts, figures, forbidden, values);
        System.arraycopy(values, 0, atReset, 0, values.length);
    }

    /** Puts a tile at a cell, and returns the edit's reward. */
    public double set(int cell, int tile) {
        if (tiles[cell] == symbols[tile]) {
            return 0;
        }
        counts[tile(cell)]--;
        counts[tile]++;
        forbidden -= matchesOver(cell);
        tiles[cell] = symbols[tile];
        forbidden += matchesOver(cell);
        gauge.set(cell, tile);
        gauge.measure(figures);
        int[] before = values;
        values = previous;
        previous = before;
        readings.read(counts, figures, forbidden, values);
        double reward = 0;
        for (int i = 0; i < metrics.length; i++) {
            reward += before[i] == values[i] ? 0 : metrics[i].reward(before[i], values[i]);
        }
        return reward;
    }

    public int tile(int cell) {
        return game.tileset().index(tiles[cell]);
    }

    /** A metric as the reward sees it. */
    public int metric(int index) {
        return values[index];
    }

    public boolean atGoal() {
        for (int i = 0; i < values.length; i++) {
            if (values[i] < lows[i] || values[i] > highs[i] || values[i] - atReset[i] < gains[i]) {
                return false;
            }
        }
        return forbidden == 0
                && solidPercent.contains(Game.percent(readings.solid(counts), tiles.length))
                && gauge.sound();
    }

    public Grid grid() {
        return Grid.of(width, tiles);
    }

    private int matchesOver(int cell) {
        int matches = 0;
        for (Forbidden pattern : patterns) {
            matches += pattern.matchesOver(tiles, width, cell);
        }
        return matches;
    }
}
