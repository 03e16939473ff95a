package dev.tilewright.internal.core.search;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.repair.Assessor;
import dev.tilewright.internal.core.repair.Changes;
import dev.tilewright.internal.core.repair.Trial;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Floor;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.core.solve.Mechanic;
import dev.tilewright.internal.core.solve.Mechanics;
import dev.tilewright.internal.core.solve.Mend;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One attempt of the search generator: simulated annealing from a first map, until the goal or the end of its work. */
final class Annealing {
    private static final long WORK_A_CELL = 8_000;
    private static final long MAX_WORK = 1_200_000;
    /** A level that takes more to judge is passed over: the same work tries many easier ones. */
    private static final Budget EACH = Budget.ofNodes(20_000);

    private static final double HOT = 2;
    private static final double COLD = 0.5;
    /** The temperature falls over this many steps, and then begins again. */
    private static final int CYCLE = 1_000;

    /** How often a step is a whole new sketch. No small edit makes a track much longer. */
    private static final int SKETCH_EVERY = 4;

    private static final int ENOUGH_CHANGES = 64;

    private final Mechanic mechanic;
    private final Assessor assessor;
    private final Changes changes;
    private final SplittableRandom random;
    private final BitSet locked;
    private final Grid first;
    private final boolean given;
    private final int maxChanges;
    private final int wantedChanges;
    private int steps;

    /** {@code start} is the first map again where the order counts it as one, and otherwise null. */
    Annealing(Order order, Grid first, @Nullable Grid start, SplittableRandom random) {
        Game game = order.game();
        this.first = first;
        this.random = random;
        given = start != null;
        mechanic = Mechanics.of(game);
        assessor = new Assessor(game, new Judge(game).settled(order.goal(), start), true);
        locked = Lock.cells(order.steering().lock(), first.size());
        if (!order.steering().from().isEmpty()) {
            locked.or(Floor.of(game, first).enclosure());
        }
        changes = new Changes(assessor, first.size(), locked, random);
        maxChanges = order.steering().maxChanges(first);
        // A user who gives a good level wants variations on it, not the level back.
        int free = first.cells() - locked.cardinality();
        wantedChanges = order.steering().from().isEmpty()
                ? 0
                : Math.min(Math.min(maxChanges, ENOUGH_CHANGES), 1 + random.nextInt(free / 8, free / 4 + 1));
    }

    /** The first grid to meet the goal, or else the nearest to it. */
    Grid run() {
        // A tiny map has few places to go, and a huge one needs some hundreds of steps whatever they cost.
        long aCell = Math.min(WORK_A_CELL, 160L * first.cells());
        long work = Math.max(Math.min(MAX_WORK, aCell * first.cells()), 60L * first.cells());
        Trial current = assessor.assess(given ? first : changes.withCountsInRange(first), EACH);
        Trial best = current;
        List<Mend> mends = assessor.mends(current, locked);
        for (; !finished(best) && assessor.work() < work && locked.cardinality() < first.cells(); steps++) {
            // Cubing favours the head of the list, where the likeliest mends are.
            Mend change = mends.isEmpty() || random.nextInt(3) == 0
                    ? changes.next(current)
                    : mends.get((int) (mends.size() * StrictMath.pow(random.nextDouble(), 3)));
            Grid grid = freshSketch().orElse(change.applyTo(current.grid()));
            if (grid.equals(current.grid()) || (given && grid.distance(first) > maxChanges)) {
                assessor.charge(grid);
                continue;
            }
            Trial next = assessor.assess(grid, EACH);
            if (finished(next) || isBetter(next, best)) {
                best = next;
            }
            double temperature = HOT + (COLD - HOT) * (steps % CYCLE) / CYCLE;
            if (energy(next) - energy(current) <= -temperature * StrictMath.log(1 - random.nextDouble())) {
                current = next;
                mends = assessor.mends(current, locked);
            }
        }
        return best.grid();
    }

    int steps() {
        return steps;
    }

    private Optional<Grid> freshSketch() {
        return given || steps % SKETCH_EVERY != 0
                ? Optional.empty()
                : mechanic.sketch(first.size(), random).map(changes::withCountsInRange);
    }

    private boolean finished(Trial trial) {
        return trial.judgement().goal() && changesLeft(trial) == 0;
    }

    private boolean isBetter(Trial trial, Trial other) {
        return trial.judgement().goal() == other.judgement().goal()
                ? energy(trial) < energy(other)
                : trial.judgement().goal();
    }

    private double energy(Trial trial) {
        return trial.cost() + changesLeft(trial) / 2.0;
    }

    private int changesLeft(Trial trial) {
        return wantedChanges == 0 ? 0 : Math.max(0, wantedChanges - trial.grid().distance(first));
    }
}
