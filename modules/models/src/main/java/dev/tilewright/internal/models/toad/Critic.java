package dev.tilewright.internal.models.toad;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import dev.tilewright.internal.models.nn.Scalars;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;

/** One scale's critic. It scores every patch of a level, higher for those that look real. */
final class Critic {
    private final Stack stack;

    private final Folding folding;

    Critic(Folding folding, ToadSettings.Networks networks) {
        this.folding = folding;
        stack = Stack.of(
                folding.channels(),
                networks.criticFilters(),
                networks.criticBlocks(),
                networks.criticNorm(),
                1,
                networks.criticNorm());
    }

    Stack stack() {
        return stack;
    }

    /** The mean score of a batch, for each cell. */
    NDArray score(List<Stack.Weights> weights, NDArray levels) {
        return perCell(Stack.apply(weights, levels));
    }

    /** How much higher the fakes score than as many real crops. With no norm to mix them, both go through at once. */
    NDArray gap(List<Stack.Weights> weights, NDArray real, NDArray fake) {
        if (stack.norms() > 0) {
            return score(weights, fake).sub(score(weights, real));
        }
        NDList scores = Stack.apply(weights, fake.concat(real)).split(2);
        return perCell(scores.get(0).sub(scores.get(1)));
    }

    /** WGAN-GP's penalty: the mean over cells of (length of the score's gradient over the tiles − 1)². */
    NDArray penalty(List<Stack.Weights> weights, NDArray levels) {
        NDManager scope = levels.getManager();
        NDArray squares =
                folding.byTile(inputGradient(weights, levels)).square().sum(new int[] {1}); // (batch, cells)
        return squares.add(scope.create(1e-12f))
                .sqrt()
                .sub(scope.create(1f))
                .square()
                .mean();
    }

    /**
     * The gradient of the summed scores with respect to the input. The backward pass is written out as a forward one,
     * so the penalty needs no gradient of a gradient, which libtorch keeps in a cycle that is never freed.
     */
    static NDArray inputGradient(List<Stack.Weights> weights, NDArray levels) {
        Stack.Weights output = weights.get(weights.size() - 1);
        Deque<UnaryOperator<NDArray>> backwards = new ArrayDeque<>();
        NDArray x = levels;
        for (Stack.Weights layer : weights.subList(0, weights.size() - 1)) {
            backwards.push(gradient -> transposed(gradient, layer));
            NDArray linear = layer.gain() == null
                    ? Stack.linear(layer, x)
                    : normalise(Stack.convolve(x, layer.kernel(), null), layer.gain(), layer.shift(), backwards);
            NDArray slope =
                    linear.stopGradient().sign().muli((1 - Stack.LEAK) / 2).addi((1 + Stack.LEAK) / 2);
            backwards.push(gradient -> slope.mul(gradient));
            x = linear.mul(slope);
        }
        Shape shape = levels.getShape();
        NDArray gradient = output.kernel().size() == output.kernel().getShape().get(1)
                ? output.kernel()
                : transposed(
                        levels.getManager().ones(new Shape(1, 1, shape.get(2), shape.get(3)), levels.getDataType()),
                        output);
        for (UnaryOperator<NDArray> backward : backwards) {
            gradient = backward.apply(gradient);
        }
        return gradient;
    }

    private NDArray perCell(NDArray scores) {
        return Scalars.times(scores.mean(), 1.0 / (folding.patch() * folding.patch()));
    }

    private static NDArray transposed(NDArray gradient, Stack.Weights layer) {
        return Stack.convolve(gradient, layer.kernel().transpose(1, 0, 2, 3).flip(2, 3), null);
    }

    private static NDArray normalise(NDArray x, NDArray gain, NDArray shift, Deque<UnaryOperator<NDArray>> backwards) {
        NDArray centred = x.sub(Stack.channelMean(x));
        NDArray deviation = Stack.channelMean(centred.square())
                .add(x.getManager().create(Stack.EPSILON))
                .sqrt();
        NDArray normal = centred.div(deviation);
        NDArray gains = gain.reshape(1, -1, 1, 1);
        backwards.push(gradient -> gradient.sub(Stack.channelMean(gradient))
                .sub(normal.mul(Stack.channelMean(gradient.mul(normal))))
                .mul(gains.div(deviation)));
        return normal.mul(gains).add(shift.reshape(1, -1, 1, 1));
    }
}
