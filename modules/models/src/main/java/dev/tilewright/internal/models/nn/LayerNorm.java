package dev.tilewright.internal.models.nn;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.types.Shape;

/** Layer normalisation over the last axis. */
public final class LayerNorm {
    private static final float EPSILON = 1e-5f;

    private final Shape shape;
    private final String scale;
    private final String shift;

    public LayerNorm(Blueprint blueprint, String name, int width) {
        shape = new Shape(width);
        scale = blueprint.constant(name + ".scale", 1, width);
        shift = blueprint.constant(name + ".shift", 0, width);
    }

    public NDArray apply(Parameters parameters, NDArray x) {
        return ai.djl.nn.norm.LayerNorm.layerNorm(x, shape, parameters.get(scale), parameters.get(shift), EPSILON)
                .singletonOrThrow();
    }
}
