package dev.tilewright.internal.models.nn;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.DataType;
import ai.djl.ndarray.types.Shape;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Carries batches to the engine through one buffer. DJL would allocate a direct buffer for each, and only a garbage
 * collection frees those. Not thread-safe.
 */
public final class Staging {
    private ByteBuffer buffer = ByteBuffer.allocateDirect(0);

    private float[] zeros = new float[0];

    /** An array that begins with so many zeros, to fill and upload. It is the same one each time. */
    public float[] zeros(int count) {
        if (zeros.length < count) {
            zeros = new float[count];
        }
        Arrays.fill(zeros, 0, count, 0);
        return zeros;
    }

    /** Takes as many of the values as the shape holds. */
    public NDArray upload(NDManager scope, float[] values, long... shape) {
        int count = Math.toIntExact(new Shape(shape).size());
        int bytes = count * Float.BYTES;
        if (buffer.capacity() < bytes) {
            buffer = ByteBuffer.allocateDirect(2 * bytes).order(ByteOrder.nativeOrder());
        }
        buffer.clear().limit(bytes).asFloatBuffer().put(values, 0, count);
        try (NDArray onBuffer = scope.create(buffer, new Shape(shape), DataType.FLOAT32)) {
            return onBuffer.duplicate();
        }
    }
}
