package dev.tilewright.internal.core.solve;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Judgement;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives a level its verdict, its metrics and its standing against a goal. Thread-safe. */
public final class Judge {
    private final Game game;
    private final Mechanic mechanic;
    private final List<String> figureNames;
    private final Readings readings;

    public Judge(Game game) {
        this.game = game;
        this.mechanic = Mechanics.of(game);
        this.figureNames = Mechanics.named(game.mechanic()).metrics();
        this.readings = new Readings(game);
    }

    /** Judges by the game's own goal, with no start map. */
    public Judgement judge(Grid grid, Budget budget) {
        return judge(grid, budget, game.goal(), null);
    }

    /** Judges by any goal. Its gains count from the start map's metrics, or from 0 if there is none. */
    public Judgement judge(Grid grid, Budget budget, Goal goal, @Nullable Grid start) {
        game.checkSize(grid.size());
        return conclude(grid, mechanic.examine(grid, budget), settled(goal, start));
    }

    /** Judges by the game's own goal, whatever the level's record claims. */
    public Level afresh(Level level, Budget budget) {
        Grid start = level.origin() == null ? null : level.origin().start();
        return level.withJudgement(judge(level.grid(), budget, game.goal(), start));
    }

    /** Plays a solution through by the game's rules alone, and tells whether it wins. */
    public boolean replays(Grid grid, Solution solution) {
        return mechanic.replays(grid, solution);
    }

    /** The goal with each gain turned into a bound, so that it no longer depends on a start map. */
    public Goal settled(Goal goal, @Nullable Grid start) {
        if (goal.gains().isEmpty()) {
            return goal;
        }
        Map<String, Integer> atStart =
                start == null ? Map.of() : measure(start, mechanic.examine(start, Budget.GENERATION));
        Map<String, Range> bounds = new HashMap<>(goal.bounds());
        goal.gains().forEach((name, gain) -> {
            Range bound = bounds.getOrDefault(name, Range.ANY);
            bounds.put(name, new Range(Math.max(bound.low(), atStart.getOrDefault(name, 0) + gain), bound.high()));
        });
        return new Goal(bounds, Map.of(), goal.solidPercent());
    }

    /** Completes what the mechanic found, under a {@link #settled} goal. */
    public Judgement conclude(Grid grid, Finding finding, Goal goal) {
        Map<String, Integer> metrics = measure(grid, finding);
        boolean met = (finding.verdict() instanceof Verdict.Playable || !Mechanics.decides(game))
                && goal.met(metrics, Map.of(), game.solidPercent(grid))
                && finding.floors().entrySet().stream()
                        .allMatch(floor -> goal.bounds()
                                .getOrDefault(floor.getKey(), Range.ANY)
                                .contains(floor.getValue()))
                && game.forbiddenIn(grid).isEmpty()
                && mechanic.substance(grid) > 0;
        game.metrics().stream().filter(metric -> !metric.reported()).forEach(metric -> metrics.remove(metric.name()));
        return new Judgement(finding.verdict(), Collections.unmodifiableMap(metrics), met);
    }

    /** Every metric in the game file's order, with those that only the reward sees. */
    public Map<String, Integer> measure(Grid grid, Finding finding) {
        int[] counts = new int[game.tiles().size()];
        for (int cell = 0; cell < grid.cells(); cell++) {
            counts[game.tileset().index(grid.at(cell))]++;
        }
        int[] figures = figureNames.stream()
                .mapToInt(name -> finding.metrics().getOrDefault(name, 0))
                .toArray();
        int[] values = new int[game.metrics().size()];
        readings.read(counts, figures, game.forbiddenIn(grid).size(), values);
        Map<String, Integer> named = new LinkedHashMap<>();
        game.metrics().forEach(metric -> named.put(metric.name(), values[named.size()]));
        return named;
    }
}
