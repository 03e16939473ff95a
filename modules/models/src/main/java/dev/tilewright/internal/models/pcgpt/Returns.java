package dev.tilewright.internal.models.pcgpt;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Metric;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.models.pcgrl.View;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The game's rewards, and the return that stands for a goal. Lists of metrics follow the game file's order. */
record Returns(Game game) {
    /** The reward for the edit between two maps. */
    double reward(List<Integer> before, List<Integer> after) {
        double reward = 0;
        for (int i = 0; i < before.size(); i++) {
            reward += game.metrics().get(i).reward(before.get(i), after.get(i));
        }
        return reward;
    }

    /** The figure whose gain is the reward. With every count in its range, a Sokoban level's is its moves. */
    double score(List<Integer> metrics) {
        double score = 0;
        for (int i = 0; i < metrics.size(); i++) {
            Metric metric = game.metrics().get(i);
            score += metric.weight()
                    * (metric.longer() ? metrics.get(i) : -metric.range().distance(metrics.get(i)));
        }
        return score;
    }

    /**
     * The return that brings a start map to its goal. It aims at the middle of a closed range. In an open one it aims
     * at the median of the levels learned there, so that a near miss still lands inside.
     */
    double toAsk(View start, Scores learned) {
        double low = scoreAt(start, wanted -> Math.max(0, wanted.low()));
        double high = scoreAt(start, Range::high);
        boolean open = IntStream.range(0, start.wanted().size())
                .anyMatch(i ->
                        game.metrics().get(i).longer() && start.wanted().get(i).high() == Integer.MAX_VALUE);
        double aim = open ? learned.median(low, high).orElse(low) : (low + high) / 2;
        return aim - score(start.metrics());
    }

    /** The wishes that a state token shows. Those on a length are left out, since the return carries them. */
    List<Range> shown(List<Range> wanted) {
        return IntStream.range(0, wanted.size())
                .mapToObj(i -> game.metrics().get(i).longer() ? Range.ANY : wanted.get(i))
                .toList();
    }

    /** The score with each length at one end of its wanted range, and every other metric just inside its own. */
    private double scoreAt(View start, ToIntFunction<Range> end) {
        List<Integer> metrics = new ArrayList<>();
        for (int i = 0; i < start.metrics().size(); i++) {
            Metric metric = game.metrics().get(i);
            Range wanted = start.wanted().get(i);
            metrics.add(metric.longer() ? end.applyAsInt(wanted) : inside(wanted, inside(metric.range(), 0)));
        }
        return score(metrics);
    }

    private static int inside(Range range, int value) {
        return Math.max(range.low(), Math.min(range.high(), value));
    }
}
