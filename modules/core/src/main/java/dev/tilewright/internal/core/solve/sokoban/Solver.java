package dev.tilewright.internal.core.solve.sokoban;

import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Finding;
import java.util.Map;

/** Solves one level whose counts are right, inside a budget. */
final class Solver {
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
        Outcome outcome = Outcome.OPEN;
        while (outcome == Outcome.OPEN && allowance.take(1)) {
            outcome = shortest.step();
        }
        return switch (outcome) {
            case SOLVED -> solved(Push.lurd(house, shortest.pushes()));
            case IMPOSSIBLE -> impossible();
            case OPEN, FULL -> Finding.unknown(allowance.spent(), Map.of(Sokoban.REGIONS, regions));
        };
    }

    private Finding solved(String lurd) {
        boolean optimal = lurd.length() <= shortest.fewestMoves();
        int pushes = (int) lurd.chars().filter(Character::isUpperCase).count();
        return new Finding(
                new Verdict.Playable(new Solution.Moves(lurd), optimal),
                Map.of(Sokoban.REGIONS, regions, Sokoban.MOVES, lurd.length(), Sokoban.PUSHES, pushes),
                0,
                optimal ? Map.of() : Map.of(Sokoban.MOVES, shortest.fewestMoves()),
                allowance.spent());
    }

    private Finding impossible() {
        return new Finding(
                Faults.afterSearch(house),
                Map.of(Sokoban.REGIONS, regions),
                Math.min(shortest.fewestPushesLeft(), Faults.PER_PIECE - 1),
                Map.of(),
                allowance.spent());
    }
}
