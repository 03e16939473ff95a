package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.game.Tileset;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.models.nn.Tensor;
import java.util.List;
import java.util.Map;

/**
 * What real turns have taught: the reward to expect for adding a tile, given whether the cell is at the room's rim and
 * what lies beside it. It reweighs the network's values and leaves the network alone, so no run of turns can make the
 * partner forget how rooms are built.
 */
final class Taste {
    /** Its name among a model's weights. */
    static final String WEIGHT = "taste";

    private static final int RIM = 2;
    private static final int PLACES = 2;
    private static final double BESIDE = 0.15;

    /** In a game with more tiles than this, several share a feature. */
    private static final int MOST_KINDS_BESIDE = 48;

    /** Where the expected reward starts, before the tanh: seven additions in eight are kept. */
    private static final double HOPE = 1;

    private static final double RATE = 0.24;
    private static final double LOWEST = -3;
    private static final double HIGHEST = 0.5;

    /** A tile that is no longer offered earns no reward, so only fading can give it another chance. */
    private static final float FADING = 0.998f;

    /** One verdict on a whole room must not outweigh what was done with each addition. */
    private static final double STRONGEST_REWARD = 0.2;

    private final Tileset tiles;
    private final int features;
    private final float[] weights;

    /** Takes the taste from a model's weights. One that has none has learned from no turn. */
    Taste(Tileset tiles, Map<String, Tensor> model) {
        this.tiles = tiles;
        features = PLACES + Math.min(MOST_KINDS_BESIDE, tiles.tiles().size());
        Tensor stored = model.get(WEIGHT);
        if (stored != null && !stored.shape().equals(shape())) {
            throw new IllegalArgumentException("it has no weight " + WEIGHT + " of the shape " + shape());
        }
        weights = stored == null ? new float[tiles.tiles().size() * features] : stored.values();
    }

    /** The factor, from 0 to 1, on the odds of a tile: the chance that it is kept, cubed so that dislike tells. */
    double liking(int tile, double[] surroundings) {
        double kept = (1 + expected(tile, surroundings)) / 2;
        return kept * kept * kept;
    }

    double[] surroundings(Grid room, int cell) {
        double[] surroundings = new double[features];
        surroundings[isInside(room, cell) ? 0 : 1] = 1;
        for (char tile : neighbours(room, cell)) {
            if (tile != Partner.UNDECIDED) {
                surroundings[PLACES + tiles.index(tile) % MOST_KINDS_BESIDE] += BESIDE;
            }
        }
        return surroundings;
    }

    /** The taste after these turns, as a model's weight. The end's reward is shared among its turn's additions. */
    Tensor after(List<Turn> turns) {
        Taste next = new Taste(tiles, Map.of(WEIGHT, new Tensor(shape(), weights)));
        for (Turn turn : turns) {
            for (int i = 0; i < weights.length; i++) {
                next.weights[i] *= FADING;
            }
            double end = (double) turn.end()
                    / Math.max(1, turn.kept().size() + turn.deleted().size());
            turn.kept().forEach(addition -> next.learn(turn.room(), addition, Turn.KEPT + end));
            turn.deleted().forEach(addition -> next.learn(turn.room(), addition, Turn.DELETED + end));
        }
        return new Tensor(shape(), next.weights);
    }

    /** Tells whether a cell lies within the rim, where a room has its walls and doors. */
    static boolean isInside(Grid room, int cell) {
        int x = cell % room.width();
        int y = cell / room.width();
        return room.contains(x - RIM, y - RIM) && room.contains(x + RIM, y + RIM);
    }

    /** The four tiles beside a cell; past the edge they are undecided. */
    static char[] neighbours(Grid room, int cell) {
        int x = cell % room.width();
        int y = cell / room.width();
        return new char[] {at(room, x - 1, y), at(room, x + 1, y), at(room, x, y - 1), at(room, x, y + 1)};
    }

    /** The delta rule, in units of one kept addition. */
    private void learn(Grid room, Addition addition, double reward) {
        int tile = tiles.index(addition.tile());
        double[] surroundings = surroundings(
                room, addition.cell().y() * room.width() + addition.cell().x());
        double bounded = Math.max(-STRONGEST_REWARD, Math.min(STRONGEST_REWARD, reward));
        double surprise = bounded / Turn.KEPT - expected(tile, surroundings);
        for (int i = 0; i < features; i++) {
            double moved = weights[tile * features + i] + RATE * surprise * surroundings[i];
            weights[tile * features + i] = (float) Math.max(LOWEST, Math.min(HIGHEST, moved));
        }
    }

    private double expected(int tile, double[] surroundings) {
        double sum = HOPE;
        for (int i = 0; i < features; i++) {
            sum += weights[tile * features + i] * surroundings[i];
        }
        return StrictMath.tanh(sum);
    }

    private List<Integer> shape() {
        return List.of(tiles.tiles().size(), features);
    }

    private static char at(Grid room, int x, int y) {
        return room.contains(x, y) ? room.at(x, y) : Partner.UNDECIDED;
    }
}
