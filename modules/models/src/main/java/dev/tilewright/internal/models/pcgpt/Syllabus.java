package dev.tilewright.internal.models.pcgpt;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Metric;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.models.TrainingPlan;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** What a teacher is asked for, part by part: the usual goal in some, and in the others targets of every kind. */
record Syllabus(TrainingPlan plan, PcgptSettings settings) {
    /** Episodes in a part. */
    static final int PART = 64;

    /** An episode of search costs as much as dozens of an agent's. */
    private static final int SEARCH_PART = 16;

    /** Few episodes reach their goal after this much change, and the rest would cost the most. */
    private static final double MAX_CHANGE = 0.6;

    private static final double SHORTEST = 0.5;
    private static final double LONGEST = 2.3;

    int parts() {
        return (settings.trajectories() + PART - 1) / PART;
    }

    /** The order whose first slice is this part. */
    Order order(int part) {
        SplittableRandom random = plan.random(-1L - part);
        Game game = plan.game();
        Goal goal = plan.goal();
        // Of every eight parts, three have the usual goal, four another length, and one another count.
        if (part % 2 == 1) {
            goal = stretched(goal, random.nextDouble(SHORTEST, LONGEST));
        } else if (part % 8 == 6) {
            goal = recounted(goal, random);
        }
        ModelFile teacher = plan.parent();
        return new Order(
                game,
                teacher == null ? Models.SEARCH : teacher.name(),
                random.nextLong(),
                new Steering(settings.design().size(), Map.of(), List.of(), null, MAX_CHANGE),
                goal,
                true,
                teacher == null ? SEARCH_PART : PART);
    }

    /** The goal with each length, or gain in length, so many times as great. */
    private Goal stretched(Goal goal, double factor) {
        Map<String, Range> bounds = new TreeMap<>(goal.bounds());
        Map<String, Integer> gains = new TreeMap<>(goal.gains());
        for (Metric metric : plan.game().metrics()) {
            if (metric.longer()) {
                gains.computeIfPresent(metric.name(), (name, gain) -> (int) (gain * factor));
                bounds.computeIfPresent(metric.name(), (name, bound) -> {
                    int middle = (int) (Math.max(0, bound.low()) * factor);
                    int slack = Math.max(3, middle / 12);
                    return new Range(middle - slack, middle + slack);
                });
            }
        }
        return new Goal(bounds, gains, goal.solidPercent());
    }

    /** The goal with one of its closed ranges narrowed to a single value. */
    private Goal recounted(Goal goal, SplittableRandom random) {
        List<Map.Entry<String, Range>> closed = goal.bounds().entrySet().stream()
                .filter(bound -> plan.game()
                        .metric(bound.getKey())
                        .filter(Metric::reported)
                        .isPresent())
                .filter(bound -> bound.getValue().low() >= 0 && bound.getValue().high() < Integer.MAX_VALUE)
                .filter(bound -> bound.getValue().low() < bound.getValue().high())
                .toList();
        if (closed.isEmpty()) {
            return goal;
        }
        Map.Entry<String, Range> chosen = closed.get(random.nextInt(closed.size()));
        int value = random.nextInt(chosen.getValue().low(), chosen.getValue().high() + 1);
        return plan.game().aim(goal, Map.of(chosen.getKey(), new Range(value, value)));
    }
}
