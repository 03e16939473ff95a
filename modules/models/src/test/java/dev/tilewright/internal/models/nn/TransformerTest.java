package dev.tilewright.internal.models.nn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TransformerTest {
    private static final int TOKENS = 5;
    private static final int WIDTH = 8;

    private final NDManager memory = Engine.memory("cpu");
    private final Blueprint blueprint = new Blueprint();
    private final Transformer transformer =
            new Transformer(blueprint, "t", new Transformer.Dimensions(2, WIDTH, 2, 12));
    private final Map<String, Tensor> weights = blueprint.draw(1);
    private final Parameters parameters = new Parameters(memory, weights);

    @AfterEach
    void free() {
        memory.close();
    }

    @Test
    void gradientsMatchFiniteDifferencesEvenAfterAGarbageCollection() {
        parameters.names().forEach(name -> parameters.get(name).setRequiresGradient(true));
        AdamW.backward(() -> {
            NDArray loss = loss(parameters);
            // Frees, and writes over, any Java buffer that the recorded graph still reads.
            System.gc();
            IntStream.range(0, 20_000).forEach(i -> ByteBuffer.allocateDirect(4).putInt(-1));
            return loss;
        });
        weights.forEach((name, tensor) -> {
            float[] gradient = parameters.get(name).getGradient().toFloatArray();
            for (int i : new int[] {0, gradient.length / 2, gradient.length - 1}) {
                double slope = (nudged(name, i, 1e-3f) - nudged(name, i, -1e-3f)) / 2e-3;
                assertThat((double) gradient[i]).as(name).isCloseTo(slope, within(0.005 + 0.01 * Math.abs(slope)));
            }
        });
    }

    @Test
    void noOutputDependsOnALaterToken() {
        NDArray tokens = noise(2);
        NDArray changed = tokens.get(":, :3").concat(noise(3).get(":, 3:"), 1);
        NDArray before = transformer.apply(parameters, tokens, null);
        NDArray after = transformer.apply(parameters, changed, null);
        assertThat(after.get(":, :3").toFloatArray())
                .isEqualTo(before.get(":, :3").toFloatArray());
        assertThat(after.get(":, 3").toFloatArray())
                .isNotEqualTo(before.get(":, 3").toFloatArray());
    }

    @Test
    void readingInPiecesThroughTheCacheGivesTheSameFeatures() {
        NDArray tokens = noise(2);
        NDArray whole = transformer.apply(parameters, tokens, null);
        KeyValueCache cache = new KeyValueCache(memory);
        for (String piece : List.of(":, 0:2", ":, 2:3", ":, 3:5")) {
            assertThat(transformer.apply(parameters, tokens.get(piece), cache).toFloatArray())
                    .containsExactly(whole.get(piece).toFloatArray(), within(1e-5f));
        }
    }

    @Test
    void attentionWeighsValuesByScaledDotProducts() {
        Blueprint own = new Blueprint();
        Attention attention = new Attention(own, "a", 2, 1, 0);
        Map<String, Tensor> identity = own.draw(0);
        identity.put("a.qkv.weight", new Tensor(List.of(6, 2), new float[] {1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1}));
        identity.put("a.out.weight", new Tensor(List.of(2, 2), new float[] {1, 0, 0, 1}));
        NDArray x = memory.create(new float[] {1, 0, 0, 1}, new Shape(1, 2, 2));
        // Each token scores 1/√2 with itself and 0 with the other.
        float self = (float) (1 / (1 + Math.exp(-Math.sqrt(0.5))));
        assertThat(attention
                        .apply(new Parameters(memory, identity), x, null, null)
                        .toFloatArray())
                .containsExactly(new float[] {self, 1 - self, 1 - self, self}, within(1e-6f));
    }

    private double nudged(String name, int index, float by) {
        float[] values = weights.get(name).values();
        values[index] += by;
        Map<String, Tensor> moved = new TreeMap<>(weights);
        moved.put(name, new Tensor(weights.get(name).shape(), values));
        return loss(new Parameters(memory, moved)).getFloat();
    }

    private NDArray loss(Parameters under) {
        return transformer.apply(under, noise(2), null).mul(noise(4)).sum();
    }

    private NDArray noise(long seed) {
        Random random = new Random(seed);
        float[] values = new float[2 * TOKENS * WIDTH];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) random.nextGaussian();
        }
        return memory.create(values, new Shape(2, TOKENS, WIDTH));
    }
}
