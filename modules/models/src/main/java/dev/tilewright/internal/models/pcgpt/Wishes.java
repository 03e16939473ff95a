package dev.tilewright.internal.models.pcgpt;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.models.pcgrl.Problem;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Hindsight: the goal under which a trajectory is shown, which is always one that it met. */
record Wishes(Problem problem, Goal usual) {
    /** The share of lessons with a target as a user might set it, on a metric that the return does not show. */
    private static final double STEERED = 0.15;

    /** The ranges for the state tokens of a trajectory that ends with these metrics. */
    List<Range> metBy(List<Integer> reached, SplittableRandom random) {
        Game game = problem.game();
        List<Range> wanted = problem.wanted(usual);
        List<Integer> free = IntStream.range(0, wanted.size())
                .filter(i -> game.metrics().get(i).reported()
                        && !game.metrics().get(i).longer())
                .filter(i -> wanted.get(i).low() < wanted.get(i).high())
                .boxed()
                .toList();
        Goal goal = usual;
        if (!free.isEmpty() && random.nextDouble() < STEERED) {
            int i = free.get(random.nextInt(free.size()));
            int value = reached.get(i);
            Range target = wanted.get(i).high() == Integer.MAX_VALUE ? Range.atLeast(value) : new Range(value, value);
            goal = game.aim(goal, Map.of(game.metrics().get(i).name(), target));
        }
        List<Range> shown = new Returns(game).shown(problem.wanted(goal));
        return IntStream.range(0, shown.size())
                .mapToObj(i -> shown.get(i).contains(reached.get(i))
                        ? shown.get(i)
                        : new Range(reached.get(i), reached.get(i)))
                .toList();
    }
}
