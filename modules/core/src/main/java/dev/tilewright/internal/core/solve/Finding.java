package dev.tilewright.internal.core.solve;

import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import java.util.List;
import java.util.Map;

/**
 * What a mechanic found out about one grid.
 *
 * @param metrics the mechanic's own figures; one that is left out reads as 0
 * @param shortfall how far an unplayable level is from playable, in any unit and at least 1. Repair and search prefer a
 *     lower one, so the finer it is, the better they do
 * @param floors for each metric that is only an upper bound, the proven lower bound
 * @param nodes the positions searched, if that took more than a pass or two over the grid
 */
public record Finding(
        Verdict verdict, Map<String, Integer> metrics, int shortfall, Map<String, Integer> floors, long nodes) {

    /** A level with a shortest route as its proof. */
    public static Finding playable(List<Cell> route, Map<String, Integer> metrics) {
        return new Finding(new Verdict.Playable(new Solution.Route(route), true), metrics, 0, Map.of(), 0);
    }

    /** The reason reads on from the level's name, in lower case: "crate at 3,1 is stuck in a corner". */
    public static Finding unplayable(String reason, List<Cell> where, int shortfall, Map<String, Integer> metrics) {
        return new Finding(new Verdict.Unplayable(reason, where), metrics, shortfall, Map.of(), 0);
    }

    public static Finding unknown(long nodes, Map<String, Integer> metrics) {
        return new Finding(new Verdict.Unknown(nodes), metrics, 0, Map.of(), nodes);
    }
}
