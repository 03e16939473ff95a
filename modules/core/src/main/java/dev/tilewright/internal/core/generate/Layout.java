package dev.tilewright.internal.core.generate;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import java.util.BitSet;
import java.util.stream.Collectors;

/**
 * A rough drawing for levels to follow. It may have any size, and is stretched over the level. The tiles in it appear
 * where they are drawn and nowhere else. The game's open tile is only the paper that they are drawn on, and {@code ~}
 * leaves a cell wholly to the model.
 *
 * @param scale the finest of the model's scales that is held to the drawing; 1 is the coarsest
 */
public record Layout(Grid drawing, int scale) {
    public static final char FREE = '~';
    public static final int COARSEST = 1;

    public Layout(Grid drawing) {
        this(drawing, COARSEST);
    }

    /** The cells of a level that hold what is drawn over them. */
    BitSet followedIn(Grid level) {
        BitSet followed = new BitSet();
        for (int cell = 0; cell < level.cells(); cell++) {
            int x = (int) ((cell % level.width() + 0.5) * drawing.width() / level.width());
            int row = cell / level.width();
            int y = (int) ((row + 0.5) * drawing.height() / level.height());
            followed.set(cell, level.at(cell) == drawing.at(x, y));
        }
        return followed;
    }

    /** Refuses a drawing that is not made of the game's tiles. */
    void check(Game game) {
        if (scale < COARSEST) {
            throw new BadInput("--layout-scale counts from 1, the coarsest scale, so it cannot be " + scale + ".");
        }
        for (int cell = 0; cell < drawing.cells(); cell++) {
            char symbol = drawing.at(cell);
            if (symbol != FREE && !game.tileset().has(symbol)) {
                throw new BadInput("The layout has \"" + symbol + "\" at "
                        + new Cell(cell % drawing.width(), cell / drawing.width()) + ", which is not a tile of "
                        + game.name() + ". Draw with "
                        + game.tiles().stream().map(tile -> tile.symbol() + " ").collect(Collectors.joining())
                        + "or leave a cell to the model with " + FREE + ".");
            }
        }
    }
}
