package dev.tilewright.internal.models.lm;

import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.nn.AdamW;
import dev.tilewright.internal.models.nn.Transformer;

/**
 * The settings of the token transformer.
 *
 * @param batchTiles tiles in a batch, so that a step costs about the same at any level size
 * @param rate the highest learning rate; it falls to a tenth of this by the end of a run
 * @param firstSteps steps for a handful of levels
 * @param roundSteps the most steps in a round of a loop
 * @param temperature below 1, sampling favours the likelier tiles
 */
record LmSettings(
        Transformer.Dimensions network,
        AdamW.Settings optimiser,
        int batchTiles,
        double rate,
        int warmUpSteps,
        int firstSteps,
        int roundSteps,
        double temperature) {
    static final LmSettings QUICK = new LmSettings(
            new Transformer.Dimensions(3, 64, 4, 128),
            new AdamW.Settings(0.9, 0.99, 0.1, 1),
            1152,
            3e-3,
            10,
            100,
            250,
            0.8);

    static final LmSettings PAPER = new LmSettings(
            new Transformer.Dimensions(3, 64, 4, 128),
            new AdamW.Settings(0.9, 0.99, 0.1, 1),
            2048,
            2e-3,
            10,
            150,
            400,
            1);

    LmSettings {
        if (!(temperature >= 0.01 && temperature <= 100)) {
            throw new IllegalArgumentException("its temperature is " + temperature);
        }
    }

    static LmSettings preset(String name) {
        return name.equals(TrainingPlan.PAPER) ? PAPER : QUICK;
    }

    LmSettings withNetwork(Transformer.Dimensions other) {
        return new LmSettings(other, optimiser, batchTiles, rate, warmUpSteps, firstSteps, roundSteps, temperature);
    }

    /** Enough steps to learn from so many levels, and too few to learn them by heart. */
    long steps(int levels, boolean inLoop) {
        return Math.min(inLoop ? roundSteps : 20L * roundSteps, Math.max(firstSteps, 2L * levels));
    }

    double rate(long step, double fraction) {
        return rate * Math.min(1, (step + 1.0) / warmUpSteps) * (1 - 0.9 * fraction);
    }
}
