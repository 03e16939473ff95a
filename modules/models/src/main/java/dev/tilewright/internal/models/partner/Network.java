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
record Network(Blueprint blueprint, Tileset tiles, Body body, Head head) {
    /** The layers, from planes that describe a room to planes that a head reads. */
    interface Body {
        /** The size of the pieces in which it takes a room. */
        Size window(Size room);

        /** Tells whether it reads {@link Bearings} besides the tiles. */
        boolean takesBearings();

        /** From (batch, planes, height, width) to (batch, outputs, height, width). */
        NDArray apply(Parameters parameters, NDArray rooms);
    }

    /** What a body's outputs mean, and what they are held to. */
    interface Head {
        int outputs();

        /** (batch, tiles, height, width) */
        NDArray values(NDArray outputs);

        /** Writes one turn's part of what {@link #loss} wants, a plane for each output. */
        void want(Rehearsal turn, double target, float[] wanted, int offset);

        NDArray loss(NDArray outputs, NDArray wanted);
    }

    /**
     * The rooms as planes, one for each tile; an undecided cell is 0 in all of them. Any bearings come first, so that
     * they line up when weights pass from one game to another.
     */
    NDArray read(List<Grid> rooms, Staging staging, NDManager scope) {
        Grid first = rooms.get(0);
        int cells = first.cells();
        int bearings = body.takesBearings() ? Bearings.PLANES : 0;
        int depth = bearings + tiles.tiles().size();
        float[] planes = new float[rooms.size() * depth * cells];
        for (int i = 0; i < rooms.size(); i++) {
            Grid room = rooms.get(i);
            if (body.takesBearings()) {
                Bearings.write(room, planes, i * depth * cells);
            }
            for (int cell = 0; cell < cells; cell++) {
                if (room.at(cell) != Partner.UNDECIDED) {
                    planes[(i * depth + bearings + tiles.index(tiles.learnedAs(room.at(cell)))) * cells + cell] = 1;
                }
            }
        }
        return staging.upload(scope, planes, rooms.size(), depth, first.height(), first.width());
    }

    NDArray wanted(List<Rehearsal> turns, ToDoubleFunction<Rehearsal> target, Staging staging, NDManager scope) {
        Grid first = turns.get(0).before();
        int perTurn = head.outputs() * first.cells();
        float[] wanted = new float[turns.size() * perTurn];
        for (int i = 0; i < turns.size(); i++) {
            head.want(turns.get(i), target.applyAsDouble(turns.get(i)), wanted, i * perTurn);
        }
        return staging.upload(scope, wanted, turns.size(), head.outputs(), first.height(), first.width());
    }

    NDArray values(Parameters parameters, NDArray rooms) {
        return head.values(body.apply(parameters, rooms));
    }

    NDArray loss(Parameters parameters, NDArray rooms, NDArray wanted) {
        return head.loss(body.apply(parameters, rooms), wanted);
    }
}
