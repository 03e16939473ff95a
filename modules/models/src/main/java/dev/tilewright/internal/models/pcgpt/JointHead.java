package dev.tilewright.internal.models.pcgpt;

import static ai.djl.nn.Activation.relu;

import ai.djl.ndarray.NDArray;
import dev.tilewright.internal.models.nn.Blueprint;
import dev.tilewright.internal.models.nn.Dense;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.pcgrl.CellFeatures;
import dev.tilewright.internal.models.pcgrl.Feed;
import dev.tilewright.internal.models.pcgrl.Problem;
import java.util.List;

/**
 * One head over cell and tile together. It adds two opinions: that of dense layers over the whole map, and that of a
 * small network which every cell shares, and which sees the cell's own features. Not thread-safe.
 */
final class JointHead implements Head {
    /** On a map of up to so many cells, distances say little. */
    static final int TINY = 36;

    private static final int CELL_WIDTH = 24;

    private final CellFeatures cellFeatures;
    private final int cells;
    private final Dense first;
    private final Dense second;
    private final Dense whole;
    private final Dense toCells;
    private final Dense cellFirst;
    private final Dense cellSecond;
    private final Dense cellLast;

    JointHead(Blueprint blueprint, Problem problem, Design design, int stateWidth) {
        cells = design.cells();
        cellFeatures = new CellFeatures(problem, design.size(), cells > TINY);
        int hidden = design.hidden();
        first = hidden(blueprint, "first", stateWidth + design.transformer().width(), hidden);
        second = hidden(blueprint, "second", hidden, hidden);
        whole = new Dense(blueprint, "head.whole", hidden, cells * problem.choices(), FAINT);
        toCells = hidden(blueprint, "toCells", hidden, CELL_WIDTH);
        cellFirst = hidden(blueprint, "cellFirst", cellFeatures.planes(), CELL_WIDTH);
        cellSecond = hidden(blueprint, "cellSecond", CELL_WIDTH, CELL_WIDTH);
        cellLast = new Dense(blueprint, "head.cellLast", CELL_WIDTH, problem.choices(), FAINT);
    }

    @Override
    public NDArray scores(Parameters parameters, Feed feed, List<Step> steps, NDArray states, NDArray features) {
        NDArray map = relu(first.apply(parameters, features.concat(states, 1)));
        map = relu(second.apply(parameters, map)); // (steps, hidden)
        NDArray planes = feed.rows(
                steps, (step, out, at) -> cellFeatures.describe(step.state(), out, at), cells, cellFeatures.planes());
        NDArray told = toCells.apply(parameters, map).expandDims(1); // (steps, 1, cell width)
        NDArray cell = relu(cellFirst.apply(parameters, planes).add(told));
        cell = relu(cellSecond.apply(parameters, cell)); // (steps, cells, cell width)
        return whole.apply(parameters, map).add(cellLast.apply(parameters, cell).reshape(steps.size(), -1));
    }

    private static Dense hidden(Blueprint blueprint, String name, int in, int out) {
        return new Dense(blueprint, "head." + name, in, out, Math.sqrt(1.0 / in));
    }
}
