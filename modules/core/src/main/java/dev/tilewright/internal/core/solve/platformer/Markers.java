package dev.tilewright.internal.core.solve.platformer;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Grid;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Gives a level its start and its finish, on the lowest ground near each end. */
final class Markers {
    /** A marker stands this far from the edge, where there is ground for it. */
    private static final int INSET = 2;

    private Markers() {}

    static Grid placed(Game game, Grid grid, BitSet locked) {
        return placed(game, placed(game, grid, Tile.PLAYER, locked), Course.FINISH, locked);
    }

    private static Grid placed(Game game, Grid grid, String trait, BitSet locked) {
        if (game.tiles().stream().noneMatch(tile -> tile.is(trait))
                || !game.tileset().cells(grid, trait).isEmpty()) {
            return grid;
        }
        Course course = new Course(game, grid);
        int width = grid.width();
        return IntStream.concat(IntStream.range(INSET, width / 4), IntStream.range(0, Math.min(INSET, width)))
                .map(inset -> course.lowestFooting(trait.equals(Tile.PLAYER) ? inset : width - 1 - inset))
                .filter(cell -> cell >= 0
                        && !locked.get(cell)
                        && game.tile(grid.at(cell)).traits().isEmpty())
                .mapToObj(cell ->
                        grid.with(cell % width, cell / width, game.tileset().first(trait)))
                .findFirst()
                .orElse(grid);
    }
}
