package dev.tilewright.internal.models.toad;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.Activation;
import ai.djl.nn.convolutional.Conv2d;
import ai.djl.nn.norm.BatchNorm;
import dev.tilewright.internal.models.nn.Scalars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Blocks of convolution, batch norm if wanted, and leaky ReLU, then an output convolution: the shape of every generator
 * and critic. It holds no tensors. All its weights lie end to end in one vector, because an optimiser's step costs the
 * same for a tensor of any size.
 */
final class Stack {
    static final float LEAK = 0.2f;
    static final float EPSILON = 1e-5f;

    /** A layer with a norm has a gain and a shift after it. One without has only the shift, as its bias. */
    record Layer(int in, int out, int side, boolean norm) {
        int kernel() {
            return out * in * side * side;
        }

        int length() {
            return kernel() + (norm ? 2 : 1) * out;
        }
    }

    /** A layer's part of the vector. */
    record Weights(NDArray kernel, @Nullable NDArray gain, NDArray shift) {}

    private final List<Layer> layers;

    private Stack(List<Layer> layers) {
        this.layers = List.copyOf(layers);
    }

    /** Where the channels outnumber the filters, a 1×1 layer at that end keeps the cost in bounds. */
    static Stack of(int in, int filters, int blocks, boolean norm, int out, boolean wideOutput) {
        List<Layer> layers = new ArrayList<>();
        if (in > 2 * filters) {
            layers.add(new Layer(in, filters, 1, norm));
        }
        for (int block = 0; block < blocks; block++) {
            layers.add(new Layer(layers.isEmpty() ? in : filters, filters, 3, norm));
        }
        layers.add(new Layer(filters, out, wideOutput && out <= filters ? 3 : 1, false));
        return new Stack(layers);
    }

    List<Layer> layers() {
        return layers;
    }

    int length() {
        return layers.stream().mapToInt(Layer::length).sum();
    }

    /** How many channels are normalised, in all. */
    int norms() {
        return layers.stream().filter(Layer::norm).mapToInt(Layer::out).sum();
    }

    /** How far an output cell sees to each side. */
    int reach() {
        return layers.stream().mapToInt(layer -> layer.side() / 2).sum();
    }

    /** Starting weights. */
    float[] draw(double deviation, SplittableRandom random) {
        float[] vector = new float[length()];
        int at = 0;
        for (Layer layer : layers) {
            for (int i = 0; i < layer.kernel(); i++) {
                vector[at + i] = (float) (deviation * random.nextGaussian());
            }
            Arrays.fill(vector, at + layer.kernel(), at + layer.length() - layer.out(), 1);
            at += layer.length();
        }
        return vector;
    }

    /** Views of the vector, which belong to its owner and pass gradients back to it. */
    List<Weights> unpack(NDArray vector) {
        List<Long> cuts = new ArrayList<>();
        long at = 0;
        for (Layer layer : layers) {
            cuts.add(at + layer.kernel());
            if (layer.norm()) {
                cuts.add(at + layer.kernel() + layer.out());
            }
            at += layer.length();
            cuts.add(at);
        }
        Iterator<NDArray> parts =
                vector.split(cuts.stream().mapToLong(cut -> cut).toArray()).iterator();
        List<Weights> weights = new ArrayList<>();
        for (Layer layer : layers) {
            NDArray kernel = parts.next().reshape(layer.out(), layer.in(), layer.side(), layer.side());
            weights.add(new Weights(kernel, layer.norm() ? parts.next() : null, parts.next()));
        }
        return weights;
    }

    /** (batch, in, height, width) to (batch, out, height, width). A norm uses the statistics of this batch. */
    static NDArray apply(List<Weights> weights, NDArray input) {
        NDArray x = linear(weights.get(0), input);
        for (Weights layer : weights.subList(1, weights.size())) {
            x = linear(layer, Activation.leakyRelu(x, LEAK));
        }
        return x;
    }

    /** One layer, up to its activation. */
    static NDArray linear(Weights layer, NDArray x) {
        if (layer.gain() == null) {
            return convolve(x, layer.kernel(), layer.shift());
        }
        NDArray unusedAverage = x.getManager().zeros(layer.shift().getShape());
        return BatchNorm.batchNorm(
                        convolve(x, layer.kernel(), null),
                        unusedAverage,
                        unusedAverage,
                        layer.gain(),
                        layer.shift(),
                        1,
                        1f,
                        EPSILON,
                        true)
                .singletonOrThrow();
    }

    static NDArray convolve(NDArray x, NDArray kernel, @Nullable NDArray bias) {
        Shape padding =
                new Shape(kernel.getShape().get(2) / 2, kernel.getShape().get(3) / 2);
        return Conv2d.conv2d(x, kernel, bias, new Shape(1, 1), padding).singletonOrThrow();
    }

    /** Each channel's mean over a batch: (1, channels, 1, 1). */
    static NDArray channelMean(NDArray x) {
        return Scalars.times(
                x.sum(new int[] {0, 2, 3}, true), (double) x.getShape().get(1) / x.size());
    }
}
