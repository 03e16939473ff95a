package dev.tilewright.internal.models.nn;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * The names, shapes and starting values of a network's weights. Layers enter theirs as they are built, and hold no
 * tensors themselves, so a network can be described and a file checked against it without the engine.
 */
public final class Blueprint {
    private record Entry(List<Integer> shape, double mean, double deviation) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** Enters a weight that starts as normal noise around zero, and gives its name back. */
    public String noise(String name, double deviation, Integer... shape) {
        return enter(name, new Entry(List.of(shape), 0, deviation));
    }

    /** Enters a weight that starts with one value everywhere, and gives its name back. */
    public String constant(String name, double value, Integer... shape) {
        return enter(name, new Entry(List.of(shape), value, 0));
    }

    /** Starting weights. They come from a Java generator, because the engine's is shared by every thread. */
    public Map<String, Tensor> draw(long seed) {
        Random random = new Random(seed);
        Map<String, Tensor> weights = new TreeMap<>();
        entries.forEach((name, entry) -> {
            float[] values = new float[Tensor.count(entry.shape())];
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) (entry.mean() + entry.deviation() * random.nextGaussian());
            }
            weights.put(name, new Tensor(entry.shape(), values));
        });
        return weights;
    }

    /** Fails unless the weights are exactly this network's. */
    public void check(Map<String, Tensor> weights) {
        entries.forEach((name, entry) -> {
            Tensor found = weights.get(name);
            if (found == null || !found.shape().equals(entry.shape())) {
                throw new IllegalArgumentException("it has no weight " + name + " of the shape " + entry.shape());
            }
        });
        if (weights.size() != entries.size()) {
            throw new IllegalArgumentException("it has weights that its network does not use");
        }
    }

    private String enter(String name, Entry entry) {
        if (entries.put(name, entry) != null) {
            throw new IllegalArgumentException("Two weights are named " + name);
        }
        return name;
    }
}
