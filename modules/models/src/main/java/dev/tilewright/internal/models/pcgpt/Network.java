package dev.tilewright.internal.models.pcgpt;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDArrays;
import ai.djl.ndarray.NDList;
import dev.tilewright.internal.models.nn.Blueprint;
import dev.tilewright.internal.models.nn.Dense;
import dev.tilewright.internal.models.nn.LayerNorm;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Transformer;
import dev.tilewright.internal.models.pcgrl.Feed;
import dev.tilewright.internal.models.pcgrl.Problem;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The decision transformer. It reads windows of time steps, all of one length, as return, state and action tokens, and
 * predicts each action at its state's token. It holds no weights, but it reuses buffers: one for each thread.
 */
final class Network {
    private static final int MODALITIES = 3;
    private static final double EMBEDDING = 0.05;

    private final Blueprint blueprint = new Blueprint();
    private final Tokens tokens;
    private final Dense returnEmbedding;
    private final Dense stateEmbedding;
    private final Dense actionEmbedding;
    private final Dense timeEmbedding;
    private final LayerNorm stacked;
    private final Transformer transformer;
    private final Head head;

    Network(Problem problem, Design design, Scores scores) {
        tokens = new Tokens(problem, design.cells(), scores);
        int width = design.transformer().width();
        returnEmbedding = new Dense(blueprint, "return", tokens.returnWidth(), width, 2 * EMBEDDING);
        stateEmbedding = new Dense(blueprint, "state", tokens.stateWidth(), width, EMBEDDING);
        actionEmbedding = new Dense(blueprint, "action", tokens.actionWidth(), width, 2 * EMBEDDING);
        timeEmbedding = new Dense(blueprint, "time", Tokens.TIMES, width, EMBEDDING / 5);
        stacked = new LayerNorm(blueprint, "stacked", width);
        transformer = new Transformer(blueprint, "blocks", design.transformer());
        head = design.joint()
                ? new JointHead(blueprint, problem, design, tokens.stateWidth())
                : new SeparateHeads(blueprint, problem, design);
    }

    Blueprint blueprint() {
        return blueprint;
    }

    /** The scores of every action at every step, window after window: (windows × steps, actions). */
    NDArray all(Parameters parameters, Feed feed, List<List<Step>> windows, UnaryOperator<NDArray> dropout) {
        List<Step> steps = windows.stream().flatMap(List::stream).toList();
        NDArray states = states(feed, steps);
        NDArray read = read(parameters, feed, steps, states, windows.size(), dropout);
        NDArray features = read.reshape(steps.size(), MODALITIES, -1).get(":, 1"); // (steps, width)
        return head.scores(parameters, feed, steps, states, features);
    }

    /** The scores at the last step of each window: (windows, actions). */
    NDArray last(Parameters parameters, Feed feed, List<List<Step>> windows) {
        List<Step> steps = windows.stream().flatMap(List::stream).toList();
        List<Step> latest =
                windows.stream().map(window -> window.get(window.size() - 1)).toList();
        NDArray read = read(parameters, feed, steps, states(feed, steps), windows.size(), UnaryOperator.identity());
        return head.scores(parameters, feed, latest, states(feed, latest), read.get(":, -2"));
    }

    private NDArray states(Feed feed, List<Step> steps) {
        return feed.rows(steps, tokens::describeState, tokens.stateWidth());
    }

    /** An action's token follows its state's, so the causal mask hides it from the output that predicts it. */
    private NDArray read(
            Parameters parameters,
            Feed feed,
            List<Step> steps,
            NDArray states,
            int windows,
            UnaryOperator<NDArray> dropout) {
        NDList embedded = new NDList(
                returnEmbedding.apply(parameters, feed.rows(steps, tokens::describeReturn, tokens.returnWidth())),
                stateEmbedding.apply(parameters, states),
                actionEmbedding.apply(parameters, feed.rows(steps, tokens::describeAction, tokens.actionWidth())));
        NDArray time = timeEmbedding.apply(parameters, feed.rows(steps, tokens::describeTime, 1, Tokens.TIMES));
        NDArray sequence = NDArrays.stack(embedded, 1) // (steps, 3, width)
                .add(time)
                .reshape(windows, MODALITIES * steps.size() / windows, -1); // (windows, tokens, width)
        return transformer.apply(parameters, stacked.apply(parameters, sequence), null, dropout);
    }
}
