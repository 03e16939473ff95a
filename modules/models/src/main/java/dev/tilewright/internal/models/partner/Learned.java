package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.game.Tileset;
import java.util.List;

/**
 * What a partner keeps besides its weights.
 *
 * @param threshold how sure it must be of a tile to add it, beyond the first of a turn
 */
record Learned(double threshold) {
    /** A guess at even odds loses as much reward as it earns. */
    static final Learned UNTRAINED = new Learned(0.5);

    /** The threshold that earns the most from a designer who keeps what the finished room holds, and no more. */
    static Learned fitted(Appraiser appraiser, List<Rehearsal> turns, Tileset tiles) {
        List<Values> tables =
                appraiser.appraise(turns.stream().map(Rehearsal::before).toList());
        Threshold threshold = new Threshold();
        for (int i = 0; i < turns.size(); i++) {
            Rehearsal turn = turns.get(i);
            Values values = tables.get(i);
            for (int cell : turn.open()) {
                int best = values.best(cell);
                threshold.offer(
                        values.odds(cell)[best],
                        best == tiles.index(turn.finished().at(cell)) ? 1 : -1);
            }
        }
        return new Learned(threshold.best());
    }
}
