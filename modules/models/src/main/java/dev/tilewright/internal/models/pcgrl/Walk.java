package dev.tilewright.internal.models.pcgrl;

import ai.djl.ndarray.NDArray;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.nn.Scalars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How a quick narrow or turtle agent acts on its network's wish for every edit of the map. At each cell it weighs the
 * edits there against passing on, and a pass weighs as much as the wishes that it leads toward. The map stays the same
 * until an edit, so one run of the network serves all the steps up to it.
 */
final class Walk {
    /** What narrow's skip makes of the wishes elsewhere. At 1 it would wait a whole map's worth of steps for each edit. */
    private static final float PATIENCE = 0.25f;
    /** Keeps the logarithm of a pass finite where it leads toward nothing. */
    private static final float LEAST = 1e-6f;

    private final Representation representation;
    private final int cells;
    private final int tiles;
    private final int passes;
    /** (passes, cells, cells): how much a pass from one cell counts the wish for another. */
    private final float[] pull;

    private final float[] wishes;
    private final float[] weights;

    Walk(Representation representation, Size size, int tiles) {
        this.representation = representation;
        this.tiles = tiles;
        cells = (int) size.cells();
        passes = representation.passes();
        pull = representation == Representation.TURTLE ? turtlePull(size) : new float[0];
        wishes = new float[cells];
        weights = new float[passes + tiles];
    }

    /**
     * What a walk did.
     *
     * @param choice the edit that ended it, as {@code cell * tiles + tile}
     */
    record Taken(List<Integer> passes, int choice, int changed, double logProbability) {}

    /** Steps an episode up to and through its next edit. The (cells, tiles) probabilities begin at {@code from}. */
    Taken take(Episode episode, float[] probabilities, int from) {
        Arrays.fill(wishes, 0);
        for (int cell = 0, at = from; cell < cells; cell++) {
            for (int tile = 0; tile < tiles; tile++) {
                wishes[cell] += probabilities[at++];
            }
        }
        List<Integer> passed = new ArrayList<>();
        double probability = 1;
        while (true) {
            int cell = episode.cursor();
            float total = wishes[cell];
            for (int pass = 0; pass < passes; pass++) {
                weights[pass] = weight(pass, cell);
                total += weights[pass];
            }
            System.arraycopy(probabilities, from + cell * tiles, weights, passes, tiles);
            int action = Lot.draw(
                    weights, 0, weights.length, total * episode.random().nextDouble());
            probability *= weights[action] / total;
            int changed = episode.step(action);
            if (action >= passes) {
                return new Taken(
                        passed,
                        cell * tiles + action - passes,
                        changed,
                        Math.log(Math.max(probability, Double.MIN_NORMAL)));
            }
            passed.add(action * cells + cell);
        }
    }

    /**
     * What the walk adds to the log-probability of each turn's edit: the same sums as in {@link #take}, on tensors.
     *
     * @param probabilities (turns, cells * tiles)
     */
    NDArray logProbability(Feed feed, NDArray probabilities, List<Turn> turns) {
        NDArray wish = probabilities.reshape(-1, cells, tiles).sum(new int[] {2}); // (turns, cells)
        NDArray toward = representation == Representation.NARROW
                ? Scalars.times(wish.neg().add(1).abs(), PATIENCE)
                : wish.matMul(feed.staging()
                        .upload(feed.scope(), pull, (long) passes * cells, cells)
                        .transpose());
        NDArray pass = toward.add(LEAST).reshape(-1, passes, cells); // (turns, passes, cells)
        NDArray total = pass.sum(new int[] {1}).add(wish); // (turns, cells)
        NDArray passed =
                feed.rows(turns, (turn, out, at) -> turn.passes().forEach(step -> out[at + step]++), passes, cells);
        NDArray edited = feed.rows(turns, (turn, out, at) -> out[at + turn.choice() / tiles] = 1, cells);
        NDArray visited = passed.sum(new int[] {1}).add(edited);
        return pass.log()
                .mul(passed)
                .sum(new int[] {1})
                .sub(total.log().mul(visited))
                .sum(new int[] {1});
    }

    private float weight(int pass, int cell) {
        if (representation == Representation.NARROW) {
            return PATIENCE * Math.abs(1 - wishes[cell]) + LEAST;
        }
        float weight = LEAST;
        for (int other = 0, at = (pass * cells + cell) * cells; other < cells; other++) {
            weight += pull[at + other] * wishes[other];
        }
        return weight;
    }

    /** A cell pulls along each axis as far as it lies that way, and the less the farther it is. */
    private static float[] turtlePull(Size size) {
        int cells = (int) size.cells();
        float[] pull = new float[4 * cells * cells];
        for (int cell = 0; cell < cells; cell++) {
            for (int other = 0; other < cells; other++) {
                int across = other % size.width() - cell % size.width();
                int down = other / size.width() - cell / size.width();
                double distance = Math.max(1, Math.abs(across) + Math.abs(down));
                double fading = distance * distance * Math.sqrt(distance);
                pull[((across < 0 ? 0 : 2) * cells + cell) * cells + other] = (float) (Math.abs(across) / fading);
                pull[((down < 0 ? 1 : 3) * cells + cell) * cells + other] = (float) (Math.abs(down) / fading);
            }
        }
        return pull;
    }
}
