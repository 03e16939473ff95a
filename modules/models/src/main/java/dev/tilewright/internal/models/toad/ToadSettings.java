package dev.tilewright.internal.models.toad;

import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.TrainingPlan;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Everything that shapes a model and its training.
 *
 * @param scales each scale's side as a share of the level's, the coarsest first
 * @param run 0 paints the coarsest scale from noise, as the paper does. Any other number deals it from the example, in
 *     runs of so many of its cells on average; see {@link Shuffle}
 */
record ToadSettings(List<Double> scales, int run, Downsampling downsampling, Networks networks, Recipe recipe) {
    /**
     * @param patch the side of the square of cells that a network takes as one position; see {@link Folding}
     * @param carry 0 adds the scale before to the softmax, as the paper does. Any other number adds it to the logits,
     *     with that weight
     */
    record Networks(
            int patch, int filters, int blocks, double carry, int criticFilters, int criticBlocks, boolean criticNorm) {
        Networks {
            if (IntStream.of(patch, blocks, criticBlocks).anyMatch(count -> count < 1 || count > 8)
                    || IntStream.of(filters, criticFilters).anyMatch(count -> count < 1 || count > 512)) {
                throw new IllegalArgumentException("its networks have no usable size");
            }
        }
    }

    /**
     * @param steps at the finest scale
     * @param coarseSteps at each of the others
     * @param updates of the critic, and then of the generator, in a step
     * @param crops in a batch: so many for the critic to judge, and as many for the generator to rebuild
     * @param blots how many parts of a crop to be rebuilt are swapped for another level's
     * @param penalty the weight of the gradient penalty
     * @param penaltyEvery it is taken once in so many steps, at as many times the weight
     * @param reconstruction the weight of the reconstruction loss
     * @param noise its deviation, as a multiple of the error that the coarser scales leave
     * @param averaging the decay of the running mean of the generator's weights; 0 keeps the last
     */
    record Recipe(
            int steps,
            int coarseSteps,
            int updates,
            int crops,
            int cropCells,
            int blots,
            double rate,
            Decay decay,
            double beta2,
            double penalty,
            int penaltyEvery,
            Mismatch mismatch,
            double reconstruction,
            double noise,
            double averaging,
            double startingDeviation) {
        Recipe {
            if (IntStream.of(steps, coarseSteps, updates, crops, cropCells, penaltyEvery)
                    .anyMatch(count -> count < 1)) {
                throw new IllegalArgumentException("its training settings are not usable");
            }
        }
    }

    /** How the learning rate falls in one scale's training. */
    enum Decay {
        /** To a tenth at step 1,600 of 4,000, and again at 2,500. */
        STEPS,
        /** To nothing, over the second half. */
        LINEAR;

        double at(double progress) {
            return this == LINEAR ? Math.min(1, 2 - 2 * progress) : progress < 0.4 ? 1 : progress < 0.625 ? 0.1 : 0.01;
        }
    }

    /** How the reconstruction is compared with the example. Cross-entropy keeps pulling at a tile that is being missed. */
    enum Mismatch {
        SQUARED_ERROR,
        CROSS_ENTROPY
    }

    /** Scales and depth follow from the example's shorter side, of which the coarsest networks should see half. */
    static ToadSettings of(String preset, Size example) {
        int side = Math.min(example.width(), example.height());
        return preset.equals(TrainingPlan.PAPER) ? paper(side) : quick(side);
    }

    private static ToadSettings paper(int side) {
        boolean large = side > 32;
        int blocks = large ? 5 : 3;
        int firstTenth = Math.max(1, Math.min(5, 260 / side));
        return new ToadSettings(
                large
                        ? IntStream.rangeClosed(firstTenth, 10)
                                .mapToObj(tenths -> tenths / 10.0)
                                .toList()
                        : List.of(0.5, 0.75, 0.88, 1.0),
                0,
                Downsampling.BILINEAR,
                new Networks(1, 64, blocks, 0, 64, blocks, true),
                new Recipe(
                        4000,
                        4000,
                        3,
                        1,
                        1 << 15,
                        0,
                        5e-4,
                        Decay.STEPS,
                        0.999,
                        0.1,
                        1,
                        Mismatch.SQUARED_ERROR,
                        100,
                        0.1,
                        0,
                        0.02));
    }

    /** A small level is painted twice at full size: the second generator cleans up after the first. */
    private static ToadSettings quick(int side) {
        List<Double> scales = side < 64
                ? List.of(0.5, 1.0, 1.0)
                : side < 192 ? List.of(0.25, 0.5, 1.0) : List.of(0.125, 0.25, 0.5, 1.0);
        return new ToadSettings(
                scales,
                Math.max(3, (int) (side * scales.get(0) / 8)),
                Downsampling.AREA,
                new Networks(2, 32, side < 64 ? 2 : 3, 2, 24, 2, false),
                new Recipe(
                        side < 64 ? 450 : 700,
                        side < 64 ? 450 : 600,
                        1,
                        2,
                        512,
                        1,
                        4e-3,
                        Decay.LINEAR,
                        0.9,
                        0.3,
                        4,
                        Mismatch.CROSS_ENTROPY,
                        2,
                        1,
                        0.98,
                        0.05));
    }
}
