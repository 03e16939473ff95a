package dev.tilewright.internal.models.pcgpt;

import ai.djl.ndarray.NDArray;
import dev.tilewright.internal.models.nn.Blueprint;
import dev.tilewright.internal.models.nn.Dense;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.pcgrl.Feed;
import dev.tilewright.internal.models.pcgrl.Problem;
import java.util.List;

/** The paper's heads for tile, x and y. The softmax of their sums is the product of their three softmaxes. */
final class SeparateHeads implements Head {
    private final Dense tile;
    private final Dense x;
    private final Dense y;

    SeparateHeads(Blueprint blueprint, Problem problem, Design design) {
        int width = design.transformer().width();
        tile = new Dense(blueprint, "head.tile", width, problem.choices(), FAINT);
        x = new Dense(blueprint, "head.x", width, design.size().width(), FAINT);
        y = new Dense(blueprint, "head.y", width, design.size().height(), FAINT);
    }

    @Override
    public NDArray scores(Parameters parameters, Feed feed, List<Step> steps, NDArray states, NDArray features) {
        int count = steps.size();
        return y.apply(parameters, features)
                .reshape(count, -1, 1, 1)
                .add(x.apply(parameters, features).reshape(count, 1, -1, 1))
                .add(tile.apply(parameters, features).reshape(count, 1, 1, -1)) // (steps, height, width, choices)
                .reshape(count, -1);
    }
}
