package dev.tilewright.internal.models.pcgrl;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.models.nn.Staging;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Turns a list into a tensor, a row for each item, inside one piece of work. */
public record Feed(NDManager scope, Staging staging) {
    /** Writes one item's row, which starts out as zeros. */
    public interface Row<T> {
        void write(T item, float[] out, int at);
    }

    /** The tensor has the shape (items, rowShape...). */
    public <T> NDArray rows(List<T> items, Row<T> row, int... rowShape) {
        long[] shape = new long[1 + rowShape.length];
        shape[0] = items.size();
        int length = 1;
        for (int axis = 0; axis < rowShape.length; axis++) {
            shape[1 + axis] = rowShape[axis];
            length *= rowShape[axis];
        }
        float[] values = staging.zeros(items.size() * length);
        for (int i = 0; i < items.size(); i++) {
            row.write(items.get(i), values, i * length);
        }
        return staging.upload(scope, values, shape);
    }

    /** One number an item. */
    <T> NDArray numbers(List<T> items, ToDoubleFunction<T> number) {
        return rows(items, (item, out, at) -> out[at] = (float) number.applyAsDouble(item));
    }
}
