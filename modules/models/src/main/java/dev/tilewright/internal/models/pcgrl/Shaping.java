package dev.tilewright.internal.models.pcgrl;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Metric;
import dev.tilewright.internal.core.game.Range;
import java.util.List;

/**
 * The reward that the learner trains on. The rewards that it reports are always the game's own.
 *
 * @param capped a metric earns only until it is inside the range that the episode wants, so that no length is farmed
 * @param goalBonus shared among the episodes of an update that end in the same level, so that variety pays
 * @param scale of the sum
 */
record Shaping(boolean capped, double editCost, double goalBonus, double scale) {
    /** The game's reward as it is. */
    static final Shaping NONE = new Shaping(false, 0, 0, 1);

    /** The reward for each turn of an episode, whose end so many episodes reached. */
    double[] rewards(Game game, Played episode, long copies) {
        double[] rewards = episode.rewards(game);
        for (int i = 0; i < rewards.length; i++) {
            Turn turn = episode.turns().get(i);
            double earned = capped ? progress(game, episode.wanted(), episode.before(i), turn.metrics()) : rewards[i];
            double bonus = episode.reached() && i == rewards.length - 1 ? goalBonus / copies : 0;
            rewards[i] = scale * (earned + bonus - (turn.changed() ? editCost : 0));
        }
        return rewards;
    }

    private static double progress(Game game, List<Range> wanted, List<Integer> before, List<Integer> after) {
        double progress = 0;
        for (int i = 0; i < wanted.size(); i++) {
            Metric metric = game.metrics().get(i);
            Range range = wanted.get(i);
            progress += range.equals(Range.ANY)
                    ? metric.reward(before.get(i), after.get(i))
                    : metric.weight() * (range.distance(before.get(i)) - range.distance(after.get(i)));
        }
        return progress;
    }
}
