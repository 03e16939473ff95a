package dev.tilewright.internal.models.partner;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import dev.tilewright.internal.core.game.Tileset;
import dev.tilewright.internal.models.nn.Scalars;

/**
 * Our head. An addition's value is a product: the odds of <i>what</i> the finished room holds in the cell, and of
 * <i>when</i> the cell is filled, as the return to expect from filling it now. So every undecided cell teaches it in
 * every turn, and not only the few that the turn fills.
 */
record WhatAndWhen(Tileset tiles) implements Network.Head {
    /** "Now" and "later" lead the outputs, so that they line up when weights pass from one game to another. */
    private static final int WHEN = 2;

    @Override
    public int outputs() {
        return WHEN + tiles.tiles().size();
    }

    @Override
    public NDArray values(NDArray outputs) {
        NDList parts = outputs.split(new long[] {WHEN}, 1);
        NDArray now = parts.get(0).softmax(1).get(":, :1"); // (batch, 1, height, width)
        return Scalars.times(parts.get(1).softmax(1).mul(now), Rehearsal.GREATEST);
    }

    @Override
    public void want(Rehearsal turn, double target, float[] wanted, int offset) {
        int cells = turn.before().cells();
        int[] open = turn.open();
        // Cells of a nearly empty room say much the same, so each counts for less.
        float weight = (float) (1 / Math.sqrt((double) open.length * cells));
        for (int cell : open) {
            float now = turn.adds(cell) ? (float) (target / Rehearsal.GREATEST) : 0;
            wanted[offset + cell] = weight * now;
            wanted[offset + cells + cell] = weight * (1 - now);
            wanted[offset + (WHEN + tiles.index(turn.finished().at(cell))) * cells + cell] = weight;
        }
    }

    /** Cross-entropy, for both parts. */
    @Override
    public NDArray loss(NDArray outputs, NDArray wanted) {
        NDList parts = outputs.split(new long[] {WHEN}, 1);
        NDArray logOdds = parts.get(0).logSoftmax(1).concat(parts.get(1).logSoftmax(1), 1);
        return Scalars.times(
                logOdds.mul(wanted).sum(), -1.0 / outputs.getShape().get(0));
    }
}
