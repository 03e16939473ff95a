package dev.tilewright.internal.models.pcgpt;

import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Staging;
import dev.tilewright.internal.models.pcgrl.Episode;
import dev.tilewright.internal.models.pcgrl.Feed;
import dev.tilewright.internal.models.pcgrl.Lot;
import dev.tilewright.internal.models.pcgrl.Played;
import dev.tilewright.internal.models.pcgrl.Problem;
import dev.tilewright.internal.models.pcgrl.Representation;
import dev.tilewright.internal.models.pcgrl.Turn;
import dev.tilewright.internal.models.pcgrl.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A network at work: it edits many maps side by side, lowering the return of each by every reward. One a thread. */
final class Editor {
    /** Random maps bring their own variety. From a user's few levels it has to come from the sampling. */
    private static final double FOR_VARIATIONS = 0.6;

    private static final int REMEMBERED = 16;
    private static final float REPEAT_PENALTY = 100;

    private final Problem problem;
    private final Returns returns;
    private final Scores learned;
    private final Design design;
    private final double temperature;
    private final Network network;
    private final Parameters parameters;
    private final NDManager memory;
    private final Staging staging = new Staging();

    Editor(Problem problem, PcgptSettings settings, Scores scores, Parameters parameters, NDManager memory) {
        this.problem = problem;
        learned = scores;
        this.parameters = parameters;
        this.memory = memory;
        returns = new Returns(problem.game());
        design = settings.design();
        temperature = settings.temperature();
        network = new Network(problem, design, scores);
    }

    /** The episodes behind some attempts. */
    List<Played> play(Order order, List<Long> indices) {
        double heat = order.steering().from().isEmpty() ? temperature : Math.max(temperature, FOR_VARIATIONS);
        BitSet locked = Lock.cells(order.steering().lock(), design.size());
        List<Run> runs = indices.stream()
                .map(index -> new Run(Episode.of(problem, Representation.WIDE, order, index, design.size())))
                .toList();
        for (List<Run> live = unfinished(runs); !live.isEmpty(); live = unfinished(live)) {
            float[] scores;
            try (NDManager scope = Engine.scope(memory, 1)) {
                List<List<Step>> windows = live.stream().map(Run::window).toList();
                scores = network.last(parameters, new Feed(scope, staging), windows)
                        .toFloatArray();
            }
            int actions = scores.length / live.size();
            for (int i = 0; i < live.size(); i++) {
                live.get(i).act(Arrays.copyOfRange(scores, i * actions, (i + 1) * actions), locked, heat);
            }
        }
        return runs.stream().map(run -> run.episode.played(run.turns)).toList();
    }

    private static List<Run> unfinished(List<Run> runs) {
        return runs.stream().filter(run -> !run.episode.over()).toList();
    }

    /** One episode, with the steps that the network has read of it. The last is yet to be decided. */
    private final class Run {
        private final Episode episode;
        private final List<Range> shown;
        private final List<Step> steps = new ArrayList<>();
        private final List<Turn> turns = new ArrayList<>();

        Run(Episode episode) {
            this.episode = episode;
            shown = returns.shown(episode.view().wanted());
            open(returns.toAsk(episode.view(), learned));
        }

        List<Step> window() {
            return steps.subList(Math.max(0, steps.size() - design.context()), steps.size());
        }

        void act(float[] scores, BitSet locked, double heat) {
            Step step = steps.remove(steps.size() - 1);
            if (design.joint()) {
                discourageRepeats(scores, step.state());
            }
            mask(scores, step.state(), locked);
            double total = weigh(scores, heat);
            int action =
                    Lot.draw(scores, 0, scores.length, total * episode.random().nextDouble());
            int cell = episode.step(action);
            List<Integer> metrics = episode.view().metrics();
            int tile = problem.tile(action % problem.choices());
            turns.add(new Turn(0, List.of(), action, cell, tile, metrics, (float) Math.log(scores[action] / total), 0));
            steps.add(step.taking(action));
            open(step.toGo() - returns.reward(step.state().metrics(), metrics));
        }

        /** Sampled cold, a model would go back and forth between two near misses. */
        private void discourageRepeats(float[] scores, View state) {
            for (Step earlier : steps.subList(Math.max(0, steps.size() - REMEMBERED), steps.size())) {
                int cell = onlyDifference(state, earlier.state());
                int choice = cell == View.NOWHERE
                        ? -1
                        : problem.choice(earlier.state().tile(cell));
                if (choice >= 0) {
                    scores[cell * problem.choices() + choice] -= REPEAT_PENALTY;
                }
            }
        }

        private void open(double toGo) {
            steps.add(new Step(steps.size(), toGo, episode.view().afresh(shown), Step.UNDECIDED));
        }
    }

    private static int onlyDifference(View one, View other) {
        int found = View.NOWHERE;
        for (int cell = 0; cell < one.cells(); cell++) {
            if (one.tile(cell) != other.tile(cell)) {
                if (found != View.NOWHERE) {
                    return View.NOWHERE;
                }
                found = cell;
            }
        }
        return found;
    }

    /** The paper's heads may set a tile to what it is, and so waste a step. The joint head may not. */
    private void mask(float[] scores, View state, BitSet locked) {
        int choices = problem.choices();
        for (int cell = 0; cell < state.cells(); cell++) {
            int present = problem.choice(state.tile(cell));
            if (locked.get(cell)) {
                Arrays.fill(scores, cell * choices, (cell + 1) * choices, Float.NEGATIVE_INFINITY);
            } else if (design.joint() && present >= 0) {
                scores[cell * choices + present] = Float.NEGATIVE_INFINITY;
            }
        }
    }

    /** Turns scores into weights at a temperature, and gives their sum. */
    private static double weigh(float[] scores, double temperature) {
        float best = Float.NEGATIVE_INFINITY;
        for (float score : scores) {
            best = Math.max(best, score);
        }
        if (!Float.isFinite(best)) {
            throw new ArithmeticException("The model's scores are not numbers");
        }
        double total = 0;
        for (int i = 0; i < scores.length; i++) {
            scores[i] = (float) Math.exp((scores[i] - best) / temperature);
            total += scores[i];
        }
        return total;
    }
}
