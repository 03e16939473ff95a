package dev.tilewright.internal.pipeline.edit;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.Manifest;
import dev.tilewright.internal.models.partner.Partner;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a designer has painted: grids of one size.
 *
 * @param tiles with {@code ~} for cells not yet decided
 * @param layout a drawing for a model to follow, with {@code ~} where it is free
 */
public record Layers(
        Grid tiles, @Nullable Lock lock, @Nullable Grid layout) {
    /** With a lock and a layout, so many still fit in one request. */
    private static final int MOST_CELLS = 512 * 512;

    /** Checks the grids, and leaves out a lock or layout with nothing in it. */
    public static Layers checked(Game game, Grid tiles, @Nullable Grid lock, @Nullable Grid layout) {
        checkSize(game, tiles.size());
        checkBeside(tiles, lock, "lock");
        checkBeside(tiles, layout, "layout");
        return new Layers(
                ofGame(game, tiles, "rows"),
                lock == null || isAll(lock, Lock.FREE) ? null : lockOf(lock),
                layout == null || isAll(layout, Partner.UNDECIDED) ? null : ofGame(game, layout, "layout"));
    }

    public static Layers undecided(Game game, Size size) {
        checkSize(game, size);
        return new Layers(Grid.filled(size, Partner.UNDECIDED), null, null);
    }

    /** Throws {@link BadInput} unless the grid has only the two marks of a lock. */
    public static Lock lockOf(Grid marks) {
        return new Lock(mapped(marks, cell -> {
            if (marks.at(cell) != Lock.LOCKED && marks.at(cell) != Lock.FREE) {
                throw new BadInput(
                        "lock: " + at(marks, cell) + " is no mark. Use x to lock a cell, and . to leave it.");
            }
            return marks.at(cell);
        }));
    }

    /** The tile that an undecided cell is taken for, outside the editor. A game's own {@code ~} stays what it is. */
    public static char blank(Game game) {
        return game.tileset().has(Partner.UNDECIDED)
                ? game.tile(Partner.UNDECIDED).symbol()
                : game.tileset().open();
    }

    /** The level as it is judged and exported. */
    public Grid completed(Game game) {
        char blank = blank(game);
        return mapped(tiles, cell -> tiles.at(cell) == Partner.UNDECIDED ? blank : tiles.at(cell));
    }

    /** A grid of the same size, made cell by cell. */
    static Grid mapped(Grid grid, IntFunction<Character> symbol) {
        char[] made = new char[grid.cells()];
        for (int cell = 0; cell < made.length; cell++) {
            made[cell] = symbol.apply(cell);
        }
        return Grid.of(grid.width(), made);
    }

    private static void checkSize(Game game, Size size) {
        game.checkSize(size);
        if (size.cells() > MOST_CELLS) {
            throw new BadInput("A draft of " + size + " is past the editor's limit of " + MOST_CELLS
                    + " cells. Use a smaller one.");
        }
    }

    private static void checkBeside(Grid tiles, @Nullable Grid other, String name) {
        if (other != null && !other.size().equals(tiles.size())) {
            throw new BadInput("The " + name + " is " + other.size() + " and the level is " + tiles.size()
                    + ". Give both at the same size.");
        }
    }

    private static Grid ofGame(Game game, Grid grid, String name) {
        return mapped(grid, cell -> {
            char symbol = grid.at(cell);
            if (symbol != Partner.UNDECIDED && !game.tileset().has(symbol)) {
                throw new BadInput(name + ": " + at(grid, cell) + " is not a tile of " + game.name() + ". Use one of "
                        + Manifest.tilesOf(game) + ", or ~ for a cell not yet decided.");
            }
            return symbol == Partner.UNDECIDED ? symbol : game.tile(symbol).symbol();
        });
    }

    private static String at(Grid grid, int cell) {
        return "\"" + grid.at(cell) + "\" at " + new Cell(cell % grid.width(), cell / grid.width());
    }

    private static boolean isAll(Grid grid, char symbol) {
        return grid.equals(Grid.filled(grid.size(), symbol));
    }
}
