package dev.tilewright.internal.models.lm;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.models.nn.KeyValueCache;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Staging;
import dev.tilewright.internal.models.nn.Tensor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Writes a slice of levels side by side, one tile of each at a time. */
final class LmGenerator implements Generator {
    private final Network network;
    private final Learned learned;
    private final Tokens tokens;
    private final int tiles;

    private final NDManager memory;
    private final Parameters parameters;

    LmGenerator(Network network, Map<String, Tensor> weights, Learned learned, String device) {
        this.network = network;
        this.learned = learned;

        tokens = new Tokens(learned.vocabulary());
        tiles = learned.vocabulary().tiles().length();
        memory = Engine.memory(device);
        parameters = new Parameters(memory, weights);
    }

    @Override
    public List<Level> attempts(Order order, List<Long> indices) {
        Prompts prompts = new Prompts(learned, order);
        List<SplittableRandom> randoms = new ArrayList<>();
        List<Canvas> canvases = new ArrayList<>();
        for (int row = 0; row < indices.size(); row++) {
            randoms.add(order.random(indices.get(row)));
            canvases.add(prompts.canvas(order.steering().start(indices.get(row)), randoms.get(row)));
        }
        List<Integer> steps = canvases.stream().map(Canvas::blanks).toList();
        fill(canvases, randoms);
        return IntStream.range(0, canvases.size())
                .mapToObj(row -> order.attempt(
                        indices.get(row),
                        canvases.get(row).level(),
                        order.steering().start(indices.get(row)),
                        steps.get(row)))
                .toList();
    }

    @Override
    public void close() {
        memory.close();
    }

    private void fill(List<Canvas> canvases, List<SplittableRandom> randoms) {
        int longest = canvases.stream().mapToInt(Canvas::cells).max().orElse(0);
        Staging staging = new Staging();
        try (NDManager sliceScope = Engine.scope(memory, 1)) {
            KeyValueCache cache = new KeyValueCache(sliceScope);
            for (int cell = 0; cell < longest; cell++) {
                try (NDManager scope = sliceScope.newSubManager()) {
                    NDArray described =
                            staging.upload(scope, describe(canvases, cell), canvases.size(), 1, tokens.width());
                    float[] logits =
                            network.logits(parameters, described, cache).toFloatArray(); // (batch, 1, tiles)
                    for (int row = 0; row < canvases.size(); row++) {
                        Canvas canvas = canvases.get(row);
                        if (cell < canvas.cells() && canvas.at(cell) == Canvas.BLANK) {
                            canvas.write(
                                    cell, canvas.choose(logits, row * tiles, learned.temperature(), randoms.get(row)));
                        }
                    }
                }
            }
        }
    }

    /** A level that is already finished gets an empty token, so that the batch keeps its size. */
    private float[] describe(List<Canvas> canvases, int cell) {
        float[] described = new float[canvases.size() * tokens.width()];
        for (int row = 0; row < canvases.size(); row++) {
            if (cell < canvases.get(row).cells()) {
                tokens.describe(canvases.get(row), cell, described, row * tokens.width());
            }
        }
        return described;
    }
}
