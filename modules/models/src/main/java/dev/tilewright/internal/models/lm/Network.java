package dev.tilewright.internal.models.lm;

import ai.djl.ndarray.NDArray;
import dev.tilewright.internal.models.nn.Blueprint;
import dev.tilewright.internal.models.nn.Dense;
import dev.tilewright.internal.models.nn.KeyValueCache;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Transformer;
import org.jspecify.annotations.Nullable;

/** The token transformer: from the description of each cell to the odds of each tile there. */
final class Network {
    private final Blueprint blueprint = new Blueprint();
    private final Dense embedding;
    private final Transformer transformer;
    private final Dense head;

    Network(Vocabulary vocabulary, Transformer.Dimensions size) {
        embedding = new Dense(blueprint, "embedding", new Tokens(vocabulary).width(), size.width(), 0.04);
        transformer = new Transformer(blueprint, "blocks", size);
        head = new Dense(blueprint, "head", size.width(), vocabulary.tiles().length(), 0.02);
    }

    Blueprint blueprint() {
        return blueprint;
    }

    NDArray logits(Parameters parameters, NDArray described, @Nullable KeyValueCache cache) {
        NDArray tokens = embedding.apply(parameters, described); // (batch, cells, width)
        NDArray features = transformer.apply(parameters, tokens, cache); // (batch, cells, width)
        return head.apply(parameters, features); // (batch, cells, tiles)
    }

    /** The mean cross-entropy. {@code wanted} is one-hot, and all zero at padding and at cells given in advance. */
    NDArray loss(Parameters parameters, NDArray described, NDArray wanted) {
        NDArray logOdds = logits(parameters, described, null).logSoftmax(2); // (batch, cells, tiles)
        return logOdds.mul(wanted).sum().div(wanted.sum().maximum(1f)).neg();
    }
}
