package dev.tilewright.internal.models.nn;

import ai.djl.ndarray.NDArray;

/**
 * Plain numbers inside a loss. DJL's {@code mul(Number)}, and its like, wrap a Java buffer and let go of it at once. The
 * backward pass reads that buffer later, so after a garbage collection the gradient is garbage too.
 */
public final class Scalars {
    private Scalars() {}

    /** The product, with the factor kept alive for as long as {@code x}. */
    public static NDArray times(NDArray x, double factor) {
        return x.mul(x.getManager().create((float) factor));
    }
}
