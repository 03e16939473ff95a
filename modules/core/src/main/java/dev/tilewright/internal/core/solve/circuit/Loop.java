package dev.tilewright.internal.core.solve.circuit;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/** Sketches a track: a ring of road with a few bends, a start line, and a wall round the grid. */
final class Loop {
    private static final int BENDS = 4;

    private Loop() {}

    /** The game's plainest road. */
    static Tile road(Game game) {
        return game.tiles().stream()
                .filter(tile -> tile.is(Circuit.ROAD))
                .min(Comparator.comparingInt(tile -> tile.traits().size()))
                .orElseThrow();
    }

    static Optional<Grid> sketch(Game game, Size size, SplittableRandom random) {
        Tile grass = game.tileset().withTraits(Set.of()).orElse(null);
        int side = Math.min(size.width(), size.height());
        if (grass == null || side < 8) {
            return Optional.empty();
        }
        char wall = game.tileset().withTraits(Set.of(Tile.SOLID)).orElse(grass).symbol();
        char[] tiles = Grid.filled(size, wall).toArray();
        for (int y = 1; y < size.height() - 1; y++) {
            Arrays.fill(tiles, y * size.width() + 1, (y + 1) * size.width() - 1, grass.symbol());
        }
        char road = road(game).symbol();
        int brush = Math.max(2, side / 14);
        Cell top = null;
        for (Cell corner : line(size, brush, random)) {
            for (int i = 0; i < brush * brush; i++) {
                tiles[(corner.y() + i / brush) * size.width() + corner.x() + i % brush] = road;
            }
            top = top == null || corner.y() < top.y() ? corner : top;
        }
        char start = game.tileset()
                .withTraits(Set.of(Circuit.ROAD, Circuit.START))
                .map(Tile::symbol)
                .orElse(road);
        for (int cell = requireNonNull(top).y() * size.width() + top.x() + brush / 2;
                tiles[cell] == road;
                cell += size.width()) {
            tiles[cell] = start;
        }
        return Optional.of(Grid.of(size.width(), tiles));
    }

    /** The top left corners of a square brush, along a circle whose radius waves. */
    private static List<Cell> line(Size size, int brush, SplittableRandom random) {
        double[] depths = random.doubles(BENDS, 0, 0.11).toArray();
        double[] phases = random.doubles(BENDS, 0, 2 * Math.PI).toArray();
        int steps = 16 * (size.width() + size.height());
        List<Cell> line = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            double angle = 2 * Math.PI * step / steps;
            double radius = 1;
            for (int bend = 0; bend < BENDS; bend++) {
                radius -=
                        depths[bend] * (1 + StrictMath.sin((bend + 2) * angle + phases[bend])) * (brush > 2 ? 1 : 0.4);
            }
            line.add(new Cell(
                    1 + (int) Math.round((size.width() - 2 - brush) * (1 + radius * StrictMath.cos(angle)) / 2),
                    1 + (int) Math.round((size.height() - 2 - brush) * (1 + radius * StrictMath.sin(angle)) / 2)));
        }
        return line;
    }
}
