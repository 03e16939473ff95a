package dev.tilewright.internal.models.nn;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.Activation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A causal stack of pre-norm blocks, from embedded tokens to normalised features. Embeddings and heads are the method's. */
public final class Transformer {
    /** How large a transformer is; {@code hidden} is the width of each block's MLP. */
    public record Dimensions(int layers, int width, int heads, int hidden) {
        public Dimensions {
            boolean bounded = layers <= 24 && width <= 1024 && hidden <= 4096 && heads <= 16;
            if (!bounded || layers < 1 || hidden < 1 || heads < 1 || width < heads || width % heads != 0) {
                throw new IllegalArgumentException(
                        "no transformer has " + layers + " layers of width " + width + " with " + heads + " heads");
            }
        }
    }

    private record Block(LayerNorm beforeAttention, Attention attention, LayerNorm beforeMlp, Dense up, Dense down) {}

    private static final float MASKED = -1e9f;

    private final List<Block> blocks = new ArrayList<>();
    private final LayerNorm last;

    public Transformer(Blueprint blueprint, String name, Dimensions size) {
        // What writes into the residual stream starts small, so that its variance does not grow with depth.
        double residual = 0.5 / Math.sqrt(2.0 * size.layers() * size.width());
        for (int layer = 0; layer < size.layers(); layer++) {
            String block = name + "." + layer;
            blocks.add(new Block(
                    new LayerNorm(blueprint, block + ".norm1", size.width()),
                    new Attention(blueprint, block + ".attention", size.width(), size.heads(), residual),
                    new LayerNorm(blueprint, block + ".norm2", size.width()),
                    new Dense(blueprint, block + ".up", size.width(), size.hidden(), 0.5 / Math.sqrt(size.width())),
                    new Dense(blueprint, block + ".down", size.hidden(), size.width(), residual)));
        }
        last = new LayerNorm(blueprint, name + ".norm", size.width());
    }

    /** Reads tokens of shape (batch, tokens, width). With a cache they follow those that it holds, and join them. */
    public NDArray apply(Parameters parameters, NDArray tokens, @Nullable KeyValueCache cache) {
        return apply(parameters, tokens, cache, UnaryOperator.identity());
    }

    /** The same, with dropout on the tokens and on all that a block adds to them. */
    public NDArray apply(
            Parameters parameters, NDArray tokens, @Nullable KeyValueCache cache, UnaryOperator<NDArray> dropout) {
        int count = Math.toIntExact(tokens.size(1));
        NDArray mask = count == 1 ? null : causalMask(tokens.getManager(), count, cache == null ? 0 : cache.length());
        NDArray x = dropout.apply(tokens);
        for (Block block : blocks) {
            NDArray normed = block.beforeAttention().apply(parameters, x);
            x = x.add(dropout.apply(block.attention().apply(parameters, normed, mask, cache)));
            NDArray hidden = block.up().apply(parameters, block.beforeMlp().apply(parameters, x));
            x = x.add(dropout.apply(block.down().apply(parameters, Activation.relu(hidden))));
        }
        return last.apply(parameters, x); // (batch, tokens, width)
    }

    private static NDArray causalMask(NDManager scope, int tokens, int earlier) {
        int seen = earlier + tokens;
        float[] mask = new float[tokens * seen];
        for (int token = 0; token < tokens; token++) {
            Arrays.fill(mask, token * seen + earlier + token + 1, (token + 1) * seen, MASKED);
        }
        return scope.create(mask, new Shape(tokens, seen));
    }
}
