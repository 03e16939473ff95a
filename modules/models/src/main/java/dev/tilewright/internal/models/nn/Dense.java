package dev.tilewright.internal.models.nn;

import ai.djl.ndarray.NDArray;
import ai.djl.nn.core.Linear;

/** A fully connected layer over the last axis. */
public final class Dense {
    private final String weight;
    private final String bias;

    /** Weights start as noise with the given deviation, and biases at zero. */
    public Dense(Blueprint blueprint, String name, int in, int out, double deviation) {
        weight = blueprint.noise(name + ".weight", deviation, out, in);
        bias = blueprint.constant(name + ".bias", 0, out);
    }

    public NDArray apply(Parameters parameters, NDArray x) {
        return Linear.linear(x, parameters.get(weight), parameters.get(bias)).singletonOrThrow(); // (..., out)
    }
}
