package dev.tilewright.internal.models.nn;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.convolutional.Conv2d;

/** A square convolution over (batch, channels, height, width). */
public final class Convolution {
    /** The side of the kernel, its stride, and the zeros added at each edge. */
    public record Window(int side, int stride, int padding) {
        /** The window that keeps a picture's size. */
        public static Window same(int side) {
            return new Window(side, 1, side / 2);
        }

        /** The length of a side of the output. */
        public int after(int length) {
            return (length + 2 * padding - side) / stride + 1;
        }
    }

    private final String weight;
    private final String bias;
    private final Shape stride;
    private final Shape padding;

    /** Weights start at the deviation that keeps the signal's size through a ReLU, and biases at zero. */
    public Convolution(Blueprint blueprint, String name, int in, int out, Window window) {
        int side = window.side();
        weight = blueprint.noise(name + ".weight", Math.sqrt(2.0 / (in * side * side)), out, in, side, side);
        bias = blueprint.constant(name + ".bias", 0, out);
        stride = new Shape(window.stride(), window.stride());
        padding = new Shape(window.padding(), window.padding());
    }

    public NDArray apply(Parameters parameters, NDArray x) {
        return Conv2d.conv2d(x, parameters.get(weight), parameters.get(bias), stride, padding)
                .singletonOrThrow();
    }
}
