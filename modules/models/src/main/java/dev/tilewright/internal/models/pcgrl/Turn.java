package dev.tilewright.internal.models.pcgrl;

import java.util.List;

/**
 * One run of the network, and what came of it.
 *
 * @param cursor where the cursor stood when the network ran
 * @param passes the skips or moves on the way to the edit, each as {@code action * cells + cell}
 * @param choice which of the network's scores was chosen
 * @param cell the cell that changed, or -1 if none did
 * @param tile the game's index of the tile that it became
 * @param metrics the game's metrics afterwards
 * @param logProbability of the whole turn, under the policy that played it
 * @param value that policy's estimate of the reward to come
 */
public record Turn(
        int cursor,
        List<Integer> passes,
        int choice,
        int cell,
        int tile,
        List<Integer> metrics,
        float logProbability,
        float value) {
    public boolean changed() {
        return cell != View.NOWHERE;
    }
}
