package dev.tilewright.internal.models.toad;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDArrays;
import ai.djl.ndarray.NDList;
import ai.djl.nn.Activation;
import dev.tilewright.internal.models.nn.Scalars;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One scale's generator. From noise and the enlarged scale before, it paints each cell's share of every tile. */
final class Painter {
    private final Stack stack;
    private final Folding folding;
    private final double carry;

    Painter(Folding folding, ToadSettings.Networks networks) {
        this.folding = folding;
        stack = Stack.of(folding.channels(), networks.filters(), networks.blocks(), true, folding.channels(), true);
        carry = networks.carry();
    }

    Stack stack() {
        return stack;
    }

    /** All of (batch, tiles, height, width). The coarsest scale has nothing before it. */
    NDArray paint(List<Stack.Weights> weights, NDArray noise, @Nullable NDArray previous) {
        if (previous == null) {
            return shares(Stack.apply(weights, noise));
        }
        NDArray logits = Stack.apply(weights, noise.add(previous));
        return carry == 0 ? shares(logits).add(previous) : shares(logits.add(Scalars.times(previous, carry)));
    }

    private NDArray shares(NDArray logits) {
        return folding.byTile(logits).softmax(1).reshape(logits.getShape());
    }

    /** The mean of each normalised channel over a batch of inputs, then the variance of each. */
    float[] statistics(List<Stack.Weights> weights, NDArray input) {
        NDList means = new NDList();
        NDList variances = new NDList();
        NDArray x = input;
        for (Stack.Weights layer : weights.subList(0, weights.size() - 1)) {
            NDArray raw = Stack.convolve(x, layer.kernel(), null);
            NDArray mean = Stack.channelMean(raw);
            means.add(mean);
            variances.add(Stack.channelMean(raw.sub(mean).square()));
            x = Activation.leakyRelu(Stack.linear(layer, x), Stack.LEAK);
        }
        return NDArrays.concat(means.addAll(variances), 1).toFloatArray();
    }

    /**
     * The weights with fixed statistics worked into the convolutions. A cell then depends on its surroundings alone, and
     * not on the rest of the batch. They belong to the vector's owner.
     */
    List<Stack.Weights> settled(NDArray vector, NDArray statistics) {
        List<Stack.Weights> settled = new ArrayList<>();
        int at = 0;
        for (Stack.Weights layer : stack.unpack(vector)) {
            if (layer.gain() == null) {
                settled.add(layer);
                continue;
            }
            int end = at + (int) layer.gain().size();
            NDArray mean = statistics.get("{}:{}", at, end);
            NDArray variance = statistics.get("{}:{}", stack.norms() + at, stack.norms() + end);
            NDArray factor = layer.gain().div(variance.add(Stack.EPSILON).sqrt());
            settled.add(new Stack.Weights(
                    layer.kernel().mul(factor.reshape(-1, 1, 1, 1)),
                    null,
                    layer.shift().sub(mean.mul(factor))));
            at = end;
        }
        return settled;
    }
}
