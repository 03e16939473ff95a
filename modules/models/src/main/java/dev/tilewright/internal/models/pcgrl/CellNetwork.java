package dev.tilewright.internal.models.pcgrl;

import static ai.djl.nn.Activation.relu;

import ai.djl.ndarray.NDArray;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.nn.Blueprint;
import dev.tilewright.internal.models.nn.Dense;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Scalars;
import java.util.List;

/** The quick network: 1x1 convolutions over each cell's features, told how the map stands. It works at any size. */
final class CellNetwork implements Network {
    private final Blueprint blueprint = new Blueprint();
    private final CellFeatures features;
    private final int standings;
    private final Dense whole;
    private final Dense wholeToCells;
    private final Dense first;
    private final Dense second;
    private final Dense policy;
    private final Dense critic;
    private final Dense value;

    CellNetwork(Problem problem, Size size, int width) {
        features = new CellFeatures(problem, size, true);
        standings = Standing.features(problem.game());
        whole = Network.hidden(blueprint, "whole", standings, 2 * width);
        wholeToCells = new Dense(blueprint, "wholeToCells", 2 * width, width, Math.sqrt(0.5 / width));
        first = Network.hidden(blueprint, "first", features.planes(), width);
        second = Network.hidden(blueprint, "second", width, width);
        policy = new Dense(blueprint, "policy", width, problem.choices(), FAINT);
        critic = Network.hidden(blueprint, "critic", 3 * width, 2 * width);
        value = new Dense(blueprint, "value", 2 * width, 1, 0.1);
    }

    @Override
    public Blueprint blueprint() {
        return blueprint;
    }

    @Override
    public Output apply(Parameters parameters, Feed feed, List<View> views) {
        int cells = views.get(0).cells();
        NDArray planes = feed.rows(views, features::describe, cells, features.planes()); // (views, cells, planes)
        NDArray map =
                relu(whole.apply(parameters, feed.rows(views, Standing::describe, standings))); // (views, 2 width)
        NDArray told = wholeToCells.apply(parameters, map).expandDims(1); // (views, 1, width)
        NDArray x = relu(first.apply(parameters, planes).addi(told));
        x = relu(second.apply(parameters, x)); // (views, cells, width)
        NDArray summary = Scalars.times(x.sum(new int[] {1}), 1.0 / cells).concat(map, 1); // (views, 3 width)
        return new Output(
                policy.apply(parameters, x).reshape(views.size(), -1),
                value.apply(parameters, relu(critic.apply(parameters, summary))).reshape(-1));
    }
}
