package dev.tilewright.internal.models.nn;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.DataType;
import ai.djl.ndarray.types.Shape;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Carries batches to the engine through one buffer. DJL would allocate a direct buffer for each, and only a garbage
 * collection frees those. Not thread-safe.
 */
public final class Staging {
    private ByteBuffer buffer = ByteBuffer.allocateDirect(0);

    public NDArray upload(NDManager scope, float[] values, long... shape) {
        int bytes = values.length * Float.BYTES;
        if (buffer.capacity() < bytes) {
            buffer = ByteBuffer.allocateDirect(2 * bytes).order(ByteOrder.nativeOrder());
        }
        buffer.clear().limit(bytes).asFloatBuffer().put(values);
        try (NDArray onBuffer = scope.create(buffer, new Shape(shape), DataType.FLOAT32)) {
            return onBuffer.duplicate();
        }
    }
}
