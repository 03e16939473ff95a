package dev.tilewright.internal.models.nn;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import org.jspecify.annotations.Nullable;

/** Multi-head self-attention. */
final class Attention {
    private final String name;
    private final int heads;
    private final Dense queryKeyValue;
    private final Dense output;

    Attention(Blueprint blueprint, String name, int width, int heads, double outputDeviation) {
        this.name = name;
        this.heads = heads;
        queryKeyValue = new Dense(blueprint, name + ".qkv", width, 3 * width, 0.5 / Math.sqrt(width));
        output = new Dense(blueprint, name + ".out", width, width, outputDeviation);
    }

    /** The mask, of shape (tokens, tokens seen), is added to the scores. */
    NDArray apply(Parameters parameters, NDArray x, @Nullable NDArray mask, @Nullable KeyValueCache cache) {
        long batch = x.size(0);
        long tokens = x.size(1);
        long headWidth = x.size(2) / heads;
        NDList parts = queryKeyValue
                .apply(parameters, x)
                .reshape(batch, tokens, 3L * heads, headWidth)
                .swapAxes(1, 2)
                .split(3, 1); // 3 × (batch, heads, tokens, head width)
        NDArray queries = Scalars.times(parts.get(0), 1 / Math.sqrt((double) headWidth));
        NDArray keys = parts.get(1);
        NDArray values = parts.get(2);
        if (cache != null) {
            keys = cache.extend(name + ".keys", keys); // (batch, heads, seen, head width)
            values = cache.extend(name + ".values", values);
        }
        NDArray turnedKeys = keys.swapAxes(2, 3);
        // A view keeps its source alive, so it must not belong to the cache's owner.
        turnedKeys.attach(x.getManager());
        NDArray scores = queries.matMul(turnedKeys); // (batch, heads, tokens, seen)
        NDArray shares = (mask == null ? scores : scores.add(mask)).softmax(3);
        NDArray mixed = shares.matMul(values).swapAxes(1, 2); // (batch, tokens, heads, head width)
        return output.apply(parameters, mixed.reshape(x.getShape()));
    }
}
