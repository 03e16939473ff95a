package dev.tilewright.internal.models.partner;

import ai.djl.ndarray.NDArray;
import dev.tilewright.internal.core.game.Tileset;

/** The paper's head: the outputs are the values, under mean squared error. All but a turn's own additions are worth 0. */
record PaperHead(Tileset tiles) implements Network.Head {
    @Override
    public int outputs() {
        return tiles.tiles().size();
    }

    @Override
    public NDArray values(NDArray outputs) {
        return outputs;
    }

    @Override
    public void want(Rehearsal turn, double target, float[] wanted, int offset) {
        int cells = turn.before().cells();
        for (int cell = 0; cell < cells; cell++) {
            if (turn.adds(cell)) {
                wanted[offset + tiles.index(turn.after().at(cell)) * cells + cell] = (float) target;
            }
        }
    }

    @Override
    public NDArray loss(NDArray outputs, NDArray wanted) {
        return outputs.sub(wanted).square().mean();
    }
}
