package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.grid.Grid;
import java.util.List;

/**
 * How an agent did.
 *
 * @param errors each at the threshold that was fitted for it
 * @param atOneThreshold both at the threshold that was fitted for their sum
 * @param played each test room after the agent's turn, at that one threshold
 * @param rooms what it built from an empty room, again and again; cells may be left undecided
 */
public record Scores(Errors errors, Errors atOneThreshold, List<Grid> played, List<Grid> rooms) {
    /** The paper's output diversity: the mean number of cells in which two of the rooms differ, over all pairs. */
    public double diversity() {
        return rooms.stream()
                .flatMapToInt(room -> rooms.stream().mapToInt(room::distance))
                .average()
                .orElse(0);
    }
}
