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
    private final String tiles;
    private final double temperature;
    private final NDManager memory;
    private final Parameters parameters;

    LmGenerator(Network network, Map<String, Tensor> weights, Learned learned, double temperature, String device) {
        this.network = network;
        this.learned = learned;
        this.temperature = temperature;
        tokens = new Tokens(learned.vocabulary());
        tiles = learned.vocabulary().tiles();
        memory = Engine.memory(device);
        parameters = new Parameters(memory, weights);
    }

    @Override
    public List<Level> slice(Order order, long slice) {
        long first = order.firstIndex(slice);
        Prompts prompts = new Prompts(learned, order);
        List<SplittableRandom> randoms = new ArrayList<>();
        List<Canvas> canvases = new ArrayList<>();
        for (int row = 0; row < order.sliceSize(); row++) {
            randoms.add(order.random(first + row));
            canvases.add(prompts.canvas(order.steering().start(first + row), randoms.get(row)));
        }
        List<Integer> steps = canvases.stream().map(Canvas::blanks).toList();
        fill(canvases, randoms);
        return IntStream.range(0, canvases.size())
                .mapToObj(row -> order.attempt(
                        first + row, canvases.get(row).level(), order.steering().start(first + row), steps.get(row)))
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
                            canvas.write(cell, choose(canvas, logits, row * tiles.length(), randoms.get(row)));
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

    /** Samples, by the Gumbel-max trick, among the tiles that let the counts come out best. */
    private char choose(Canvas canvas, float[] logits, int start, SplittableRandom random) {
        char chosen = tiles.charAt(0);
        int leastFault = Integer.MAX_VALUE;
        double best = Double.NEGATIVE_INFINITY;
        for (int tile = 0; tile < tiles.length(); tile++) {
            if (!Float.isFinite(logits[start + tile])) {
                throw new ArithmeticException("The model's output is not a number. Train it again");
            }
            int fault = canvas.fault(tiles.charAt(tile));
            double score = logits[start + tile] / temperature - Math.log(-Math.log(random.nextDouble()));
            if (fault < leastFault || (fault == leastFault && score > best)) {
                chosen = tiles.charAt(tile);
                leastFault = fault;
                best = score;
            }
        }
        return chosen;
    }
}
