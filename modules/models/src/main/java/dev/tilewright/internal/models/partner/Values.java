package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Size;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The paper's Q-table for one room: the value of adding each tile, by its index, to each cell. */
final class Values {
    private static final long LARGEST = 1 << 24;

    private final int cells;
    private final float[] table;

    Values(int tiles, int cells) {
        this.cells = cells;
        table = new float[tiles * cells];
    }

    /** Throws {@link BadInput} if the table for such a room would take too much memory. */
    static void checkFits(Size room, Game game) {
        long most = LARGEST / game.tiles().size();
        if (room.cells() > most) {
            throw new BadInput("A room of " + room + " is too large for a partner: with the "
                    + game.tiles().size() + " tiles of " + game.name() + ", it takes up to " + most
                    + " cells. Cut the room into parts.");
        }
    }

    int tiles() {
        return table.length / cells;
    }

    float at(int cell, int tile) {
        return table[tile * cells + cell];
    }

    void set(int cell, int tile, float value) {
        table[tile * cells + cell] = value;
    }

    int best(int cell) {
        int best = 0;
        for (int tile = 1; tile < tiles(); tile++) {
            best = at(cell, tile) > at(cell, best) ? tile : best;
        }
        return best;
    }

    int[] above(int cell, double threshold) {
        return IntStream.range(0, tiles())
                .filter(tile -> at(cell, tile) > threshold)
                .toArray();
    }

    /** What filling the cell now is worth, with whichever tile. */
    double total(int cell) {
        double total = Double.MIN_NORMAL;
        for (int tile = 0; tile < tiles(); tile++) {
            total += Math.max(0, at(cell, tile));
        }
        return total;
    }

    /** Each tile's share of the cell's value: how likely it is to be the one that is wanted there. */
    double[] odds(int cell) {
        double total = total(cell);
        double[] odds = new double[tiles()];
        Arrays.setAll(odds, tile -> Math.max(0, at(cell, tile)) / total);
        return odds;
    }
}
