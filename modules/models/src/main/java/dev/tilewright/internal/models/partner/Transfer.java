package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.models.nn.Tensor;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Passes weights from one network to another whose layers may have other shapes. */
final class Transfer {
    private Transfer() {}

    /** The target's weights, with the leading slice of each taken from the source's weight of the same name. */
    static Map<String, Tensor> leadingSlices(Map<String, Tensor> source, Map<String, Tensor> target) {
        Map<String, Tensor> weights = new TreeMap<>(target);
        weights.replaceAll((name, into) -> {
            Tensor from = source.get(name);
            return from == null ? into : leadingSlice(from, into);
        });
        return weights;
    }

    private static Tensor leadingSlice(Tensor from, Tensor into) {
        float[] given = from.values();
        float[] values = into.values();
        for (int index = 0; index < values.length; index++) {
            int same = samePlace(index, into.shape(), from.shape());
            if (same >= 0) {
                values[index] = given[same];
            }
        }
        return new Tensor(into.shape(), values);
    }

    /** The index with the same coordinates in another shape, or -1 if that is too small. */
    private static int samePlace(int index, List<Integer> shape, List<Integer> other) {
        int same = 0;
        int stride = 1;
        int rest = index;
        for (int axis = shape.size() - 1; axis >= 0; axis--) {
            int coordinate = rest % shape.get(axis);
            if (coordinate >= other.get(axis)) {
                return -1;
            }
            rest /= shape.get(axis);
            same += coordinate * stride;
            stride *= other.get(axis);
        }
        return same;
    }
}
