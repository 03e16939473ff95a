package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.grid.Grid;
import java.util.List;

/**
 * The paper's two measures, as means over turns. Both count cells, and lower is better.
 *
 * @param action the cells in which the room, after the partner's turn, differs from the room after the true turn
 * @param goal the cells in which it differs from the finished room, whether they are wrong or still undecided
 */
public record Errors(double action, double goal) {
    static Errors of(List<Rehearsal> turns, List<Grid> played) {
        double action = 0;
        double goal = 0;
        for (int i = 0; i < turns.size(); i++) {
            action += played.get(i).distance(turns.get(i).after());
            goal += played.get(i).distance(turns.get(i).finished());
        }
        return new Errors(action / turns.size(), goal / turns.size());
    }
}
