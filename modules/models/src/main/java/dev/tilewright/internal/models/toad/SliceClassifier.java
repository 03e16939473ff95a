package dev.tilewright.internal.models.toad;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.nn.Activation;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.models.nn.Staging;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The paper's level embedding: a network learns to tell which level a square slice is from, and its last hidden layer
 * then places any slice among those levels.
 */
public final class SliceClassifier implements AutoCloseable {
    /** The width of a slice. It has the height of the levels. */
    public static final int WIDTH = 16;

    private static final int PATCH = 2;
    private static final int FILTERS = 32;
    private static final int BATCH = 24;
    private static final double RATE = 1e-2;

    /** A slice's embedding, and the number of the level that it is taken to be from. */
    public record Reading(List<Double> embedding, int level) {}

    private final Palette palette;
    private final Folding folding;
    private final Stack stack;
    private final Staging staging = new Staging();
    private final NDManager memory;
    private final Trainee network;

    /** Trains on levels of one height, each at least a slice wide. */
    public SliceClassifier(Game game, List<Grid> levels, int steps, String device) {
        palette = new Palette(game, Palette.symbolsOf(game, levels));
        folding = new Folding(palette.size(), PATCH);
        stack = Stack.of(folding.channels(), FILTERS, 2, false, levels.size(), false);
        memory = Engine.memory(device);
        SplittableRandom random = new SplittableRandom(1);
        network = new Trainee(
                "classifier", stack, 0.99, Map.of("classifier", Design.vector(stack.draw(0.1, random))), 0, memory);
        for (int step = 0; step < steps; step++) {
            int[] labels = random.ints(BATCH, 0, levels.size()).toArray();
            List<Grid> slices = Arrays.stream(labels)
                    .mapToObj(label -> slice(levels.get(label), random))
                    .toList();
            float[] wanted = new float[BATCH * levels.size()];
            IntStream.range(0, BATCH).forEach(i -> wanted[i * levels.size() + labels[i]] = -1f / BATCH);
            try (NDManager scope = Engine.scope(memory, 1)) {
                NDArray input = upload(slices, scope);
                NDArray target = staging.upload(scope, wanted, BATCH, levels.size());
                network.minimise(
                        scope,
                        RATE * ToadSettings.Decay.LINEAR.at((double) step / steps),
                        weights -> logits(weights, embed(weights, input))
                                .logSoftmax(1)
                                .mul(target)
                                .sum());
            }
        }
    }

    /** A slice from anywhere in a level. */
    public static Grid slice(Grid level, SplittableRandom random) {
        int left = random.nextInt(level.width() - WIDTH + 1);
        return Grid.of(level.rows().stream()
                .map(row -> row.substring(left, left + WIDTH))
                .toList());
    }

    public List<Reading> read(List<Grid> slices) {
        try (NDManager scope = Engine.scope(memory, 1)) {
            List<Stack.Weights> weights = stack.unpack(network.frozen(scope));
            NDArray embedded = embed(weights, upload(slices, scope));
            long[] levels = logits(weights, embedded).argMax(1).toLongArray();
            float[] numbers = embedded.toFloatArray();
            return IntStream.range(0, slices.size())
                    .mapToObj(i -> new Reading(
                            IntStream.range(i * FILTERS, (i + 1) * FILTERS)
                                    .mapToObj(at -> (double) numbers[at])
                                    .toList(),
                            (int) levels[i]))
                    .toList();
        }
    }

    @Override
    public void close() {
        memory.close();
    }

    private static NDArray embed(List<Stack.Weights> weights, NDArray slices) {
        NDArray features =
                Activation.leakyRelu(Stack.apply(weights.subList(0, weights.size() - 1), slices), Stack.LEAK);
        return features.reshape(slices.getShape().get(0), FILTERS, -1).max(new int[] {2}); // (slices, filters)
    }

    private static NDArray logits(List<Stack.Weights> weights, NDArray embedded) {
        return Stack.linear(weights.get(weights.size() - 1), embedded.reshape(-1, FILTERS, 1, 1))
                .reshape(embedded.getShape().get(0), -1); // (slices, levels)
    }

    private NDArray upload(List<Grid> slices, NDManager scope) {
        return folding.upload(
                slices.stream()
                        .map(slice -> Downsampling.AREA.shrink(
                                slice, palette, 1, Box.of(slice.size()).aligned(PATCH)))
                        .toList(),
                staging,
                scope);
    }
}
