package dev.tilewright.internal.models.partner;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.core.game.Tileset;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.nn.Blueprint;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Staging;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A Q-network: from a room, the value of adding each tile to each cell. The rooms of one call have one size. */
interface Network {
    Blueprint blueprint();

    /** The size of the pieces in which it takes a room. */
    Size window(Size room);

    /** The rooms as (batch, planes, height, width). */
    NDArray read(List<Grid> rooms, Staging staging, NDManager scope);

    /** (batch, tiles, height, width) */
    NDArray values(Parameters parameters, NDArray rooms);

    /** What {@link #loss} holds the network to, in the layout that it expects. */
    float[] wanted(List<Rehearsal> turns, ToDoubleFunction<Rehearsal> target);

    NDArray loss(Parameters parameters, NDArray rooms, NDArray wanted);

    /** Writes one plane for each tile, starting at {@code offset}. An undecided cell is 0 in all of them. */
    static void oneHot(Grid room, Tileset tiles, float[] planes, int offset) {
        for (int cell = 0; cell < room.cells(); cell++) {
            if (room.at(cell) != Partner.UNDECIDED) {
                planes[offset + tiles.index(tiles.learnedAs(room.at(cell))) * room.cells() + cell] = 1;
            }
        }
    }
}
