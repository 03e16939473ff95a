package dev.tilewright.internal.core.solve.sokoban;

import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Finding;
import java.util.Map;

/**
 * Solves one level inside a budget. The search for the fewest moves goes first, and nearly always ends it. Otherwise
 * rough searches look for any solution, or a proof that there is none, and then the first search gets what is left.
 */
final class Solver {
    /** The share of the budget by whose end each stage must stop. */
    private static final double FIRST_TRY = 0.1;

    private static final double GREEDY = 0.2;
    private static final double ROUGH = 0.7;
    private static final int GREED = 8;

    private final Warehouse house;
    private final int regions;
    private final ShortestSearch shortest;
    private final Allowance allowance;

    /** The warehouse must be prepared. */
    Solver(Warehouse house, int regions, Budget budget) {
        this.house = house;
        this.regions = regions;
        shortest = new ShortestSearch(house);
        allowance = new Allowance(budget, house);
    }

    Finding solve() {
        if (!shortest.start()) {
            return Faults.atFirstLook(house, Map.of(Sokoban.REGIONS, regions));
        }
        String rough = null;
        Outcome outcome = run(shortest, FIRST_TRY);
        for (int greed : new int[] {GREED, 1}) {
            if (!outcome.isFinal() && rough == null && shortest.best() == Search.NO_SOLUTION) {
                RoughSearch search = new RoughSearch(house, greed);
                Outcome found = search.start() ? run(search, greed == 1 ? ROUGH : GREEDY) : Outcome.IMPOSSIBLE;
                rough = found == Outcome.SOLVED ? Push.lurd(house, search.pushes()) : null;
                outcome = found == Outcome.IMPOSSIBLE ? found : outcome;
            }
        }
        if (outcome == Outcome.OPEN) {
            outcome = run(shortest, 1);
        }
        if (shortest.best() < (rough == null ? Search.NO_SOLUTION : rough.length() + 1)) {
            return solved(Push.lurd(house, shortest.pushes()));
        }
        if (rough != null) {
            return solved(rough);
        }
        return outcome == Outcome.IMPOSSIBLE
                ? impossible()
                : Finding.unknown(allowance.spent(), Map.of(Sokoban.REGIONS, regions));
    }

    private Outcome run(Search search, double share) {
        Outcome outcome = Outcome.OPEN;
        while (outcome == Outcome.OPEN && allowance.take(share)) {
            outcome = search.step();
        }
        return outcome;
    }

    private Finding solved(String lurd) {
        boolean optimal = lurd.length() <= shortest.fewestMoves();
        int pushes = (int) lurd.chars().filter(Character::isUpperCase).count();
        return new Finding(
                new Verdict.Playable(new Solution.Moves(lurd), optimal),
                Map.of(Sokoban.REGIONS, regions, Sokoban.MOVES, lurd.length(), Sokoban.PUSHES, pushes),
                0,
                optimal
                        ? Map.of()
                        : Map.of(
                                Sokoban.MOVES,
                                shortest.fewestMoves(),
                                Sokoban.PUSHES,
                                shortest.toTargets.bound(house.crates)),
                allowance.spent());
    }

    /** The longer it took to run dry, the more freedom the crates had, and the likelier one more edit will do. */
    private Finding impossible() {
        int doublings = Long.SIZE - Long.numberOfLeadingZeros(allowance.spent());
        return new Finding(
                Faults.afterSearch(house),
                Map.of(Sokoban.REGIONS, regions),
                Math.max(1, Faults.PER_PIECE - doublings),
                Map.of(),
                allowance.spent());
    }
}
