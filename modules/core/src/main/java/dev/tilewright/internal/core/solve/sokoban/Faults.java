package dev.tilewright.internal.core.solve.sokoban;

import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.solve.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts into words why a Sokoban level cannot be won, and where. */
final class Faults {
    /** The shortfall for each crate or target that is plainly wrong. Any fault that takes a search to find is less. */
    static final int PER_PIECE = 10;

    private Faults() {}

    /** The fault in the numbers of players, crates and targets, if there is one. */
    static Optional<Finding> inCounts(Warehouse house, Map<String, Integer> metrics) {
        List<Cell> players = cells(house, square -> house.has(square, Warehouse.PLAYER));
        int crates = cells(house, square -> house.has(square, Warehouse.CRATE)).size();
        int targets =
                cells(house, square -> house.has(square, Warehouse.TARGET)).size();
        int wrong = miscount(players.size(), crates, targets);
        // Above any fault of a level whose counts are right, so that putting them right is always progress.
        int shortfall = PER_PIECE * (wrong + 2 * house.squares());
        if (players.size() != 1) {
            return Optional.of(Finding.unplayable(
                    "has " + some(players.size(), "player") + "; it needs one", players, shortfall, metrics));
        }
        if (wrong == 0) {
            return Optional.empty();
        }
        int surplus = crates > targets ? Warehouse.CRATE : Warehouse.TARGET;
        return Optional.of(Finding.unplayable(
                "has " + some(crates, "crate") + " and " + some(targets, "target"),
                cells(house, square -> house.has(square, surplus)),
                shortfall,
                metrics));
    }

    /** How many pieces must be added or taken away. */
    static int miscount(int players, int crates, int targets) {
        return Math.abs(players - 1)
                + Math.abs(Math.max(1, crates) - Math.max(1, targets))
                + (crates == 0 ? 1 : 0)
                + (targets == 0 ? 1 : 0);
    }

    /** The fault of a prepared level that needs no search to be seen. */
    static Finding atFirstLook(Warehouse house, Map<String, Integer> metrics) {
        Position position = new Position(house);
        position.reset(house.crates);
        Freezes freezes = new Freezes(house, position);
        int[] fromCrates = new int[house.squares()];
        house.spread(house.crates, 0, house.crateCount, false, fromCrates);
        List<String> reasons = new ArrayList<>();
        List<Cell> where = new ArrayList<>();
        for (int piece : new int[] {Warehouse.CRATE, Warehouse.TARGET}) {
            for (int square = 0; square < house.squares(); square++) {
                if ((house.flags[square] & (Warehouse.CRATE | Warehouse.TARGET)) != piece) {
                    continue;
                }
                String fault = piece == Warehouse.CRATE
                        ? ofCrate(house, freezes, square)
                        : ofTarget(house, fromCrates, square);
                if (fault != null) {
                    reasons.add((piece == Warehouse.CRATE ? "crate" : "target") + " at " + house.cell(square) + " "
                            + fault);
                    where.add(house.cell(square));
                }
            }
        }
        return reasons.isEmpty()
                ? Finding.unplayable(
                        "the crates cannot each be pushed to a target of their own",
                        looseCrates(house),
                        PER_PIECE,
                        metrics)
                : Finding.unplayable(reasons.get(0), where, PER_PIECE * where.size(), metrics);
    }

    static Verdict afterSearch(Warehouse house) {
        List<Cell> loose = looseCrates(house);
        return new Verdict.Unplayable(
                loose.size() == 1 && house.crateCount == 1
                        ? "the player cannot get round the crate at " + loose.get(0) + " to push it to the target"
                        : "no order of pushes brings every crate to a target",
                loose);
    }

    private static @Nullable String ofCrate(Warehouse house, Freezes freezes, int square) {
        if (!house.inside[square]) {
            return "is walled off from the player";
        }
        int stride = house.steps[3];
        if (!(house.inside[square - 1] && house.inside[square + 1])
                && !(house.inside[square - stride] && house.inside[square + stride])) {
            return "is stuck in a corner";
        }
        if (house.bit[square] < 0) {
            return "cannot be pushed to any target";
        }
        return freezes.jammed(square) ? "is jammed by the crates and walls beside it" : null;
    }

    private static @Nullable String ofTarget(Warehouse house, int[] fromCrates, int square) {
        if (!house.inside[square]) {
            return "is walled off from the player";
        }
        return fromCrates[square] == Warehouse.FAR ? "cannot be reached by any crate" : null;
    }

    private static List<Cell> looseCrates(Warehouse house) {
        return cells(house, square -> house.has(square, Warehouse.CRATE) && !house.has(square, Warehouse.TARGET));
    }

    private static List<Cell> cells(Warehouse house, IntPredicate wanted) {
        return IntStream.range(0, house.squares())
                .filter(wanted)
                .mapToObj(house::cell)
                .toList();
    }

    private static String some(int count, String noun) {
        return (count == 0 ? "no" : Integer.toString(count)) + " " + noun + (count == 1 ? "" : "s");
    }
}
