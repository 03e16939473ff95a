package dev.tilewright.internal.core.repair;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Metric;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Finding;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.core.solve.Mechanic;
import dev.tilewright.internal.core.solve.Mechanics;
import dev.tilewright.internal.core.solve.Mend;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** Tries grids against one goal, and counts the work that this takes. For one thread. */
public final class Assessor {
    private static final double UNSOUND = 1e10;
    private static final double PER_SHORTFALL = 10;
    private static final double PER_FORBIDDEN = 5;
    private static final double PER_SOLID_CELL = 2;

    private final Game game;
    private final Judge judge;
    private final Mechanic mechanic;
    private final Goal goal;
    private final boolean guided;
    private long work;

    /**
     * @param goal one with no gains: see {@link Judge#settled}
     * @param guided also draw each metric that the goal leaves free toward the game's own range, as its reward does
     */
    public Assessor(Game game, Goal goal, boolean guided) {
        this.game = game;
        this.judge = new Judge(game);
        this.mechanic = Mechanics.of(game);
        this.goal = goal;
        this.guided = guided;
    }

    public Trial assess(Grid grid, Budget budget) {
        Finding finding = mechanic.examine(grid, budget);
        charge(grid);
        work += finding.nodes();
        Map<String, Integer> metrics = judge.measure(grid, finding);
        int forbidden = game.forbiddenIn(grid).size();
        boolean sound = finding.verdict() instanceof Verdict.Playable || !Mechanics.decides(game);
        double cost = PER_FORBIDDEN * forbidden + (sound ? 0 : UNSOUND + PER_SHORTFALL * finding.shortfall());
        if (!sound && finding.verdict() instanceof Verdict.Unknown) {
            cost += UNSOUND;
        }
        for (Metric metric : game.metrics()) {
            int value = metrics.getOrDefault(metric.name(), 0);
            int floor = finding.floors().getOrDefault(metric.name(), value);
            cost += weight(metric)
                    * Math.max(wanted(metric).distance(value), wanted(metric).distance(floor));
        }
        if (!goal.solidPercent().equals(Range.ANY)) {
            cost += PER_SOLID_CELL * Math.abs(solidSurplus(grid));
        }
        return new Trial(grid, judge.conclude(grid, finding, goal), metrics, forbidden, sound, cost);
    }

    /** The mechanic's own suggestions for an unplayable trial, less those that touch a locked cell. */
    public List<Mend> mends(Trial trial, BitSet locked) {
        if (!(trial.judgement().verdict() instanceof Verdict.Unplayable fault)) {
            return List.of();
        }
        work += 2L * trial.grid().cells();
        return mechanic.mends(trial.grid(), fault, locked).stream()
                .filter(mend -> mend.edits().stream().noneMatch(edit -> locked.get(edit.cell())))
                .toList();
    }

    /** Counts a pass over a grid as work, so that a caller that finds nothing to try still runs out. */
    public void charge(Grid grid) {
        work += 10 + grid.cells() / 4;
    }

    /** The work so far, in units of about one solver node. */
    public long work() {
        return work;
    }

    public Game game() {
        return game;
    }

    /** Where a metric should lie. */
    public Range wanted(Metric metric) {
        return goal.bounds().getOrDefault(metric.name(), guided ? metric.range() : Range.ANY);
    }

    /** How many solid tiles a grid has too many; negative if it has too few. */
    public int solidSurplus(Grid grid) {
        int solid = game.tileset().cells(grid, Tile.SOLID).cardinality();
        int percent = Game.percent(solid, grid.cells());
        int cells =
                (int) Math.min(grid.cells(), Math.ceil(goal.solidPercent().distance(percent) * (grid.cells() / 100.0)));
        return percent > goal.solidPercent().high() ? cells : -cells;
    }

    private double weight(Metric metric) {
        return goal.bounds().containsKey(metric.name()) ? Math.max(1, metric.weight()) : metric.weight();
    }
}
