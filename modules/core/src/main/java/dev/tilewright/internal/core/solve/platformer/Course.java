package dev.tilewright.internal.core.solve.platformer;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.solve.Floor;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A platformer level, and the rules by which the runner moves through it. Cells go by their index. */
final class Course {
    static final String PLATFORM = "platform";
    static final String FINISH = "finish";
    static final String HAZARD = "hazard";
    static final int LEFT = 0;
    static final int UP = 1;
    static final int RIGHT = 2;
    static final int DOWN = 3;

    /**
     * Where the runner is, and how many more steps it may take up and sideways before it lands. Only a standing runner
     * has the whole jump height to rise.
     */
    record Runner(int cell, int rise, int reach) {}

    final int jumpHeight;
    final int reach;
    final int width;
    final Floor floor;
    private final BitSet platforms;
    private final BitSet ground;
    private final int start;
    private final int finish;

    Course(Game game, Grid grid) {
        jumpHeight = game.parameter("jumpHeight");
        // A runner drifts a column for each row that it falls, so a jump is at least as long as it is high.
        reach = Math.max(jumpHeight, game.parameter("reach"));
        width = grid.width();
        floor = Floor.of(game, grid, HAZARD);
        platforms = game.tileset().cells(grid, PLATFORM);
        ground = game.tileset().cells(grid, Tile.SOLID);
        ground.or(platforms);
        ground.andNot(game.tileset().cells(grid, HAZARD));
        start = game.tileset().cells(grid, Tile.PLAYER).stream()
                .boxed()
                .min(Comparator.comparingInt(cell -> cell % width))
                .orElseGet(() -> IntStream.range(0, Math.min(width, reach + 1))
                        .map(this::lowestFooting)
                        .filter(cell -> cell >= 0)
                        .findFirst()
                        .orElse(-1));
        finish = game.tileset().cells(grid, FINISH).stream()
                .map(cell -> cell % width)
                .max()
                .orElse(width - 1);
    }

    /** At the start marker, or else on the lowest ground at the left end. Empty if there is none within a jump of it. */
    Optional<Runner> start() {
        return start < 0
                ? Optional.empty()
                : Optional.of(hasFooting(start) ? standing(start) : new Runner(start, 0, 0));
    }

    /** The column to be reached, at any height. */
    int finish() {
        return finish;
    }

    boolean hasFooting(int cell) {
        return floor.isOpen(cell) && ground.get(cell + width);
    }

    /** The lowest cell of a column on which the runner can stand, or -1. */
    int lowestFooting(int column) {
        int cell = floor.cells() - width + column;
        while (cell >= 0 && !hasFooting(cell)) {
            cell -= width;
        }
        return Math.max(cell, -1);
    }

    /** Tells whether a column has nothing to stand on from a row down, and is open at the bottom. */
    boolean isGap(int column, int row) {
        return lowestFooting(column) < Math.max(0, row) * width && !ground.get(floor.cells() - width + column);
    }

    Runner standing(int cell) {
        return new Runner(cell, jumpHeight, reach);
    }

    boolean stands(Runner runner) {
        return runner.rise() == jumpHeight;
    }

    /** The runner after one step, or null if the rules forbid it. */
    @Nullable
    Runner step(Runner runner, int direction) {
        return floor.isOpen(floor.neighbour(runner.cell(), direction)) ? stepThrough(runner, direction) : null;
    }

    /** A step as if the next cell, which must be inside the level, were open. */
    @Nullable
    Runner stepThrough(Runner runner, int direction) {
        int next = floor.neighbour(runner.cell(), direction);
        boolean stands = stands(runner);
        Runner moved = switch (direction) {
            case UP ->
                runner.rise() == 0 || runner.reach() == 0
                        ? null
                        : new Runner(next, runner.rise() - 1, stands ? reach : runner.reach() - 1);
            case DOWN -> stands ? null : new Runner(next, 0, Math.max(1, runner.reach()));
            default ->
                stands
                        ? new Runner(next, 0, 0)
                        : runner.reach() == 0 ? null : new Runner(next, runner.rise(), runner.reach() - 1);
        };
        // Going up, the cell below is the one just left: it bears the runner only if it is a platform.
        boolean lands = (direction == UP ? platforms : ground).get(next + width);
        return moved != null && lands ? standing(next) : moved;
    }
}
