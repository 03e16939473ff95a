package dev.tilewright.internal.models.pcgrl;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Metric;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.grid.Grid;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The episodes of training: random maps, most with the usual goal and some with targets as a user might set them. */
record Curriculum(Problem problem, PcgrlSettings settings, Goal usual) {
    List<Episode> episodes(int count, SplittableRandom random) {
        return Stream.generate(random::split).limit(count).map(this::episode).toList();
    }

    private Episode episode(SplittableRandom random) {
        Game game = problem.game();
        Grid start = game.tileset().randomMap(settings.design().size(), random);
        Goal goal = settings.design().body() == Design.Body.PAPER ? game.goal() : usual;
        if (random.nextDouble() < settings.steered()) {
            goal = steered(problem.settle(goal, start), random);
        }
        return new Episode(
                problem, settings.design().representation(), new Task(start, goal, null, settings.maxChange()), random);
    }

    /** The goal with a new target for one of the metrics that leave a choice. */
    private Goal steered(Goal goal, SplittableRandom random) {
        List<Metric> free = problem.game().metrics().stream()
                .filter(metric -> metric.reported()
                        && metric.weight() != 0
                        && leavesChoice(goal.bounds().get(metric.name())))
                .toList();
        if (free.isEmpty()) {
            return goal;
        }
        String name = free.get(random.nextInt(free.size())).name();
        return problem.game()
                .aim(goal, Map.of(name, target(requireNonNull(goal.bounds().get(name)), random)));
    }

    private static boolean leavesChoice(@Nullable Range bound) {
        return bound != null && bound.low() >= 0 && bound.low() < bound.high();
    }

    /** One value of a closed range. For an open one, a floor from half to 1.5 times its own, half the time with a ceiling. */
    private static Range target(Range usual, SplittableRandom random) {
        if (usual.high() != Integer.MAX_VALUE) {
            int value = random.nextInt(usual.low(), usual.high() + 1);
            return new Range(value, value);
        }
        int low = (int) Math.round(usual.low() * random.nextDouble(0.5, 1.5));
        return random.nextBoolean() ? Range.atLeast(low) : new Range(low, low + 2 + low / 5);
    }
}
