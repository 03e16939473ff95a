package dev.tilewright.internal.models.nn;

import java.util.List;

/** Numbers with a shape, on the Java heap: what is stored and checked without the engine. */
public final class Tensor {
    private final List<Integer> shape;
    private final float[] values;

    /** Takes the array over; the caller must not change it afterwards. */
    public Tensor(List<Integer> shape, float[] values) {
        if (count(shape) != values.length) {
            throw new IllegalArgumentException(values.length + " numbers do not fill the shape " + shape);
        }
        this.shape = List.copyOf(shape);
        this.values = values;
    }

    static int count(List<Integer> shape) {
        return shape.stream().reduce(1, Math::multiplyExact);
    }

    public List<Integer> shape() {
        return shape;
    }

    /** A copy of the numbers, in row-major order. */
    public float[] values() {
        return values.clone();
    }
}
