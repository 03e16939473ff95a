package dev.tilewright.internal.models.pcgpt;

import ai.djl.ndarray.NDArray;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.pcgrl.Feed;
import java.util.List;

/** Turns what the transformer made of some state tokens into a score for every cell and tile. */
interface Head {
    /** The deviation of a last layer's first weights, so small that every edit starts out as likely. */
    double FAINT = 0.002;

    /**
     * Gives (steps, cells × choices) scores.
     *
     * @param states the steps' states before their embedding, (steps, state width)
     * @param features the transformer's output at those states, (steps, width)
     */
    NDArray scores(Parameters parameters, Feed feed, List<Step> steps, NDArray states, NDArray features);
}
