package dev.tilewright.internal.models.pcgrl;

import ai.djl.ndarray.NDArray;
import dev.tilewright.internal.models.nn.Blueprint;
import dev.tilewright.internal.models.nn.Dense;
import dev.tilewright.internal.models.nn.Parameters;
import java.util.List;

/** A policy's network for maps of one size. It holds no weights, but it reuses buffers: one for each thread. */
interface Network {
    /** The deviation of a policy head's first weights, so small that every action starts out as likely. */
    double FAINT = 0.002;

    /**
     * What a network makes of a batch of views.
     *
     * @param scores (views, actions); those of a network that sees no cursor are for every cell and tile
     * @param values (views)
     */
    record Output(NDArray scores, NDArray values) {}

    Blueprint blueprint();

    Output apply(Parameters parameters, Feed feed, List<View> views);

    /** A dense layer whose first weights keep the signal's size through a ReLU. */
    static Dense hidden(Blueprint blueprint, String name, int in, int out) {
        return new Dense(blueprint, name, in, out, Math.sqrt(2.0 / in));
    }
}
