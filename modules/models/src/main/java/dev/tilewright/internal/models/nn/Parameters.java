package dev.tilewright.internal.models.nn;

import static java.util.Objects.requireNonNull;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * A network's weights on a device. Any number of threads may read them.
 *
 * <p>DJL gives a result to the owner of its first operand. So write {@code x.mul(weight)}, never {@code
 * weight.mul(x)}: the second form keeps every result for as long as the weights live.
 */
public final class Parameters {
    private final Map<String, NDArray> arrays = new TreeMap<>();

    /** Copies the weights into memory that {@code owner} frees. */
    public Parameters(NDManager owner, Map<String, Tensor> weights) {
        weights.forEach((name, tensor) -> {
            Shape shape =
                    new Shape(tensor.shape().stream().mapToLong(side -> side).toArray());
            // The copy is aligned by the engine, and the last bits of a matrix product depend on alignment.
            try (NDArray onJavaBuffer = owner.create(tensor.values(), shape)) {
                arrays.put(name, onJavaBuffer.duplicate());
            }
        });
    }

    public NDArray get(String name) {
        return requireNonNull(arrays.get(name), name);
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(arrays.keySet());
    }

    /** The weights as they stand. */
    public Map<String, Tensor> snapshot() {
        Map<String, Tensor> weights = new TreeMap<>();
        arrays.forEach((name, array) -> {
            List<Integer> shape = Arrays.stream(array.getShape().getShape())
                    .mapToObj(Math::toIntExact)
                    .toList();
            weights.put(name, new Tensor(shape, array.toFloatArray()));
        });
        return weights;
    }
}
