package dev.tilewright.internal.core.repair;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Measure;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Origin;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Floor;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.core.solve.Mechanic;
import dev.tilewright.internal.core.solve.Mechanics;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Looks for the fewest tile edits that put a level right. Bounded in work, not time, so results repeat. Thread-safe. */
public final class Repairer {
    /** The bound on edits where a user gives none. */
    public static final int DEFAULT_MAX_EDITS = 32;

    private static final Budget FIRST_LOOK = Budget.ofNodes(2_000_000);
    private static final long THOROUGH_WORK = 3_000_000;
    private static final Budget QUICK_LOOK = Budget.ofNodes(8_000);
    private static final long QUICK_WORK = 20_000;
    private static final long QUICK_WORK_A_CELL = 100;

    private final Game game;
    private final Mechanic mechanic;
    private final Judge judge;

    public Repairer(Game game) {
        this.game = game;
        this.mechanic = Mechanics.of(game);
        this.judge = new Judge(game);
    }

    /**
     * Makes a level playable. One that already is comes back with no edits. Empty if nothing was found inside the
     * bounds, or if the level is not known to be unplayable.
     */
    public Optional<Repaired> repair(Grid grid, @Nullable Lock lock, int maxEdits) {
        game.checkSize(grid.size());
        BitSet locked = Lock.cells(lock, grid.size());
        Trial broken = new Assessor(game, Goal.ANY, false).assess(grid, FIRST_LOOK);
        if (!(broken.judgement().verdict() instanceof Verdict.Unplayable)) {
            return broken.judgement().playable() ? Optional.of(repaired(grid, grid)) : Optional.empty();
        }
        // Each pass settles for less: first the whole puzzle and no new forbidden pattern, at last any puzzle at all.
        int whole = Math.max(1, mechanic.substance(grid));
        int[] keeps = IntStream.of(whole, Math.max(1, whole - 1), 1).distinct().toArray();
        for (int pass = 0; pass < Math.max(keeps.length, game.forbidden().isEmpty() ? 1 : 2); pass++) {
            int keep = keeps[Math.min(pass, keeps.length - 1)];
            int forbidden = pass == 0 ? broken.forbidden() : Integer.MAX_VALUE;
            Optional<Trial> mended = new EditSearch(
                            new Assessor(game, Goal.ANY, false),
                            new EditSearch.Bounds(maxEdits, THOROUGH_WORK >> pass, Budget.GENERATION, locked),
                            edited -> keeps(grid, edited, keep),
                            trial -> trial.sound()
                                    && trial.forbidden() <= forbidden
                                    && mechanic.substance(trial.grid()) >= keep)
                    .from(broken);
            if (mended.isPresent()) {
                return Optional.of(repaired(grid, mended.get().grid()));
            }
        }
        return Optional.empty();
    }

    /**
     * Makes a generated level meet a goal, with little work and few edits: past those, a fresh attempt is the better buy.
     *
     * @param goal one with no gains: see {@link Judge#settled}
     * @param allowed a further condition on every grid that is tried
     */
    public Optional<Repaired> toGoal(Grid grid, @Nullable Lock lock, Goal goal, Predicate<Grid> allowed) {
        Assessor assessor = new Assessor(game, goal, false);
        Trial broken = assessor.assess(grid, QUICK_LOOK);
        BitSet locked = Lock.cells(lock, grid.size());
        locked.or(Floor.of(game, grid).enclosure());
        boolean crowded = game.metrics().stream()
                .anyMatch(metric -> metric.measure() instanceof Measure.Count
                        && broken.metrics().getOrDefault(metric.name(), 0)
                                > assessor.wanted(metric).high());
        int keep = crowded ? 0 : mechanic.substance(grid);
        EditSearch.Bounds bounds = new EditSearch.Bounds(
                Math.max(4, grid.cells() / 24), QUICK_WORK + QUICK_WORK_A_CELL * grid.cells(), QUICK_LOOK, locked);
        return new EditSearch(
                        assessor,
                        bounds,
                        edited -> allowed.test(edited) && keeps(grid, edited, keep),
                        trial -> trial.judgement().goal())
                .from(broken)
                // Judged afresh, so that the record is the one that any other stage would give this grid.
                .map(trial -> new Repaired(
                        trial.grid(),
                        judge.judge(trial.grid(), Budget.GENERATION, goal, null),
                        grid.distance(trial.grid())))
                .filter(mended -> mended.judgement().goal());
    }

    /** A level whose counts are still wrong may hold no more than it began with, so that much always passes. */
    private boolean keeps(Grid broken, Grid edited, int substance) {
        return mechanic.substance(edited) >= Math.min(substance, mechanic.substance(broken));
    }

    private Repaired repaired(Grid broken, Grid mended) {
        return new Repaired(mended, judge.judge(mended, FIRST_LOOK), broken.distance(mended));
    }

    /** Mends a judged level that is unplayable, if it can, and counts the edits in its origin. */
    public Level repair(Level level, @Nullable Lock lock, int maxEdits) {
        Origin origin = level.origin() == null ? new Origin("repair", 0, 0, null, 0, 0, 0, 0) : level.origin();
        Optional<Repaired> found = Objects.requireNonNull(level.judgement()).verdict() instanceof Verdict.Unplayable
                ? repair(level.grid(), lock, maxEdits)
                : Optional.empty();
        return found.map(mended -> level.withGrid(mended.grid())
                        .withJudgement(mended.judgement())
                        .withOrigin(origin.withRepairEdits(origin.repairEdits() + mended.edits())))
                .orElse(level.withOrigin(origin));
    }
}
