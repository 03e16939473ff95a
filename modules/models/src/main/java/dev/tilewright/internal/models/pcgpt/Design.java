package dev.tilewright.internal.models.pcgpt;

import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.nn.Transformer;
import dev.tilewright.internal.models.pcgrl.Problem;

/**
 * The shape of a network: all that must be known of it to use its weights.
 *
 * @param size of the maps that it edits
 * @param context how many time steps it reads at once
 * @param hidden the width of the joint head's layers; 0 stands for the paper's separate heads
 */
record Design(Size size, Transformer.Dimensions transformer, int context, int hidden) {
    private static final int LONGEST_CONTEXT = 32;
    private static final int WIDEST = 1024;

    Design {
        if (size.cells() > Problem.MOST_CELLS
                || context < 1
                || context > LONGEST_CONTEXT
                || hidden < 0
                || hidden > WIDEST) {
            throw new IllegalArgumentException(
                    "its network reads " + context + " steps of " + size + " maps, with a head " + hidden + " wide");
        }
    }

    boolean joint() {
        return hidden > 0;
    }

    int cells() {
        return (int) size.cells();
    }
}
