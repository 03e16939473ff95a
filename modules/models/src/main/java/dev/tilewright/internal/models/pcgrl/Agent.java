package dev.tilewright.internal.models.pcgrl;

import static java.util.Objects.requireNonNull;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.DataType;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Staging;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A policy at work on maps of one size: it plays many episodes at once, and rates turns played before. One a thread. */
final class Agent {
    private static final float MASKED = -1e4f;

    private final Problem problem;
    private final Design design;
    private final Network network;
    private final Parameters parameters;
    private final NDManager memory;
    private final int threads;
    private final @Nullable Walk walk;
    private final Staging staging = new Staging();

    /** What the policy makes of some turns now. Each has one number a turn. */
    record Rating(NDArray logProbabilities, NDArray values, NDArray entropies) {}

    Agent(Problem problem, Design design, Size size, Parameters parameters, NDManager memory, int threads) {
        this.problem = problem;
        this.design = design;
        this.parameters = parameters;
        this.memory = memory;
        this.threads = threads;
        network = design.network(problem, size);
        walk = design.walks() ? new Walk(design.representation(), size, problem.choices()) : null;
    }

    /** Plays fresh episodes to their ends, side by side, so that the network sees them in batches. */
    List<Played> play(List<Episode> episodes) {
        Map<Episode, List<Turn>> turns = new LinkedHashMap<>();
        episodes.forEach(episode -> turns.put(episode, new ArrayList<>()));
        for (List<Episode> live = unfinished(episodes); !live.isEmpty(); live = unfinished(live)) {
            List<Turn> taken = turn(live);
            for (int i = 0; i < live.size(); i++) {
                requireNonNull(turns.get(live.get(i))).add(taken.get(i));
            }
        }
        return turns.entrySet().stream()
                .map(its -> its.getKey().played(its.getValue()))
                .toList();
    }

    /** Rates turns that were taken from these views, with no cell locked. */
    Rating rate(Feed feed, List<View> views, List<Turn> turns) {
        Network.Output output = network.apply(parameters, feed, views);
        NDArray scores = output.scores().add(feed.rows(views, this::maskIdleEdits, actions(output)));
        NDArray logs = scores.logSoftmax(1); // (turns, actions)
        NDArray probabilities = scores.softmax(1);
        NDArray choices =
                feed.numbers(turns, Turn::choice).toType(DataType.INT64, false).reshape(-1, 1);
        NDArray taken = logs.gather(choices, 1).reshape(-1);
        return new Rating(
                walk == null ? taken : taken.add(walk.logProbability(feed, probabilities, turns)),
                output.values(),
                probabilities.mul(logs).sum(new int[] {1}).neg());
    }

    Feed feed(NDManager scope) {
        return new Feed(scope, staging);
    }

    private List<Turn> turn(List<Episode> live) {
        float[] probabilities;
        float[] values;
        try (NDManager scope = Engine.scope(memory, threads)) {
            Feed feed = feed(scope);
            Network.Output output = network.apply(
                    parameters, feed, live.stream().map(Episode::view).toList());
            probabilities = output.scores()
                    .add(feed.rows(live, this::mask, actions(output)))
                    .softmax(1)
                    .toFloatArray();
            values = output.values().toFloatArray();
        }
        int actions = probabilities.length / live.size();
        List<Turn> turns = new ArrayList<>(live.size());
        for (int i = 0; i < live.size(); i++) {
            if (!Float.isFinite(probabilities[i * actions])) {
                throw new ArithmeticException("The policy's scores are not numbers");
            }
            Episode episode = live.get(i);
            int cursor = episode.cursor();
            Walk.Taken taken = walk == null
                    ? act(episode, probabilities, i * actions, actions)
                    : walk.take(episode, probabilities, i * actions);
            View after = episode.view();
            int tile = taken.changed() == View.NOWHERE ? 0 : after.tile(taken.changed());
            turns.add(new Turn(
                    cursor,
                    taken.passes(),
                    taken.choice(),
                    taken.changed(),
                    tile,
                    after.metrics(),
                    (float) taken.logProbability(),
                    values[i]));
        }
        return turns;
    }

    private static Walk.Taken act(Episode episode, float[] probabilities, int from, int actions) {
        int action = Lot.draw(probabilities, from, actions, episode.random().nextDouble());
        return new Walk.Taken(List.of(), action, episode.step(action), Math.log(probabilities[from + action]));
    }

    private void mask(Episode episode, float[] out, int at) {
        View view = episode.view();
        maskIdleEdits(view, out, at);
        if (episode.task().lock() != null && (walk != null || design.representation() == Representation.WIDE)) {
            for (int cell = 0; cell < view.cells(); cell++) {
                if (episode.task().locks(cell)) {
                    Arrays.fill(out, at + cell * problem.choices(), at + (cell + 1) * problem.choices(), MASKED);
                }
            }
        }
    }

    /** Without this a policy learns to set a tile to what it is, which never costs it a change. The paper allows that. */
    private void maskIdleEdits(View view, float[] out, int at) {
        if (design.body() != Design.Body.PAPER) {
            for (int cell = 0; cell < view.cells(); cell++) {
                int choice = problem.choice(view.tile(cell));
                if (choice >= 0) {
                    out[at + cell * problem.choices() + choice] = MASKED;
                }
            }
        }
    }

    private static int actions(Network.Output output) {
        return (int) output.scores().getShape().get(1);
    }

    private static List<Episode> unfinished(List<Episode> episodes) {
        return episodes.stream().filter(episode -> !episode.over()).toList();
    }
}
