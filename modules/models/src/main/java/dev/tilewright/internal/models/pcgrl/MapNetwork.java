package dev.tilewright.internal.models.pcgrl;

import static ai.djl.nn.Activation.relu;

import ai.djl.ndarray.NDArray;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.nn.Blueprint;
import dev.tilewright.internal.models.nn.Dense;
import dev.tilewright.internal.models.nn.Parameters;
import java.util.List;

/** The quick network for tiny maps, where every cell bears on every other: dense layers over all of it. */
final class MapNetwork implements Network {
    private final Blueprint blueprint = new Blueprint();
    private final CellFeatures features;
    private final int standings;
    private final int inputs;
    private final Dense first;
    private final Dense second;
    private final Dense policy;
    private final Dense value;

    MapNetwork(Problem problem, Size size, int width) {
        int cells = (int) size.cells();
        features = new CellFeatures(problem, size, false);
        standings = Standing.features(problem.game());
        inputs = standings + cells * features.planes();
        first = Network.hidden(blueprint, "first", inputs, width);
        second = Network.hidden(blueprint, "second", width, width);
        policy = new Dense(blueprint, "policy", width, cells * problem.choices(), FAINT);
        value = new Dense(blueprint, "value", width, 1, 0.05);
    }

    @Override
    public Blueprint blueprint() {
        return blueprint;
    }

    @Override
    public Output apply(Parameters parameters, Feed feed, List<View> views) {
        NDArray x = relu(first.apply(parameters, feed.rows(views, this::describe, inputs)));
        x = relu(second.apply(parameters, x)); // (views, width)
        return new Output(
                policy.apply(parameters, x), value.apply(parameters, x).reshape(-1));
    }

    private void describe(View view, float[] out, int at) {
        Standing.describe(view, out, at);
        features.describe(view, out, at + standings);
    }
}
