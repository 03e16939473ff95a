package dev.tilewright.internal.models.lm;

import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.nn.AdamW;
import dev.tilewright.internal.models.nn.Transformer;

/**
 * The settings of the token transformer.
 *
 * @param batchTiles tiles in a batch, so that a step costs about the same at any level size
 * @param rate the highest learning rate; it falls to a tenth of this by the end of a run
 * @param fewestSteps the steps for a handful of levels
 * @param roundSteps the most steps in a round of a loop
 * @param hottest the sampling temperature of a model that has seen a handful of levels
 * @param coolest that of a model that has seen plenty
 */
record LmSettings(
        Transformer.Dimensions network,
        AdamW.Settings optimiser,
        int batchTiles,
        double rate,
        int fewestSteps,
        double stepsALevel,
        int roundSteps,
        double hottest,
        double coolest) {
    private static final AdamW.Settings ADAM = new AdamW.Settings(0.9, 0.99, 0.1, 1);
    private static final int WARM_UP_STEPS = 10;
    private static final int MOST_STEPS = 20_000;

    /** So many levels get the coolest temperature, unless {@link Warming} finds that it makes copies. */
    static final double PLENTY = 700;

    static final LmSettings QUICK =
            new LmSettings(new Transformer.Dimensions(2, 64, 2, 128), ADAM, 864, 4e-3, 80, 0.55, 400, 0.9, 0.45);

    /** A larger network, trained longer and sampled as it is. */
    static final LmSettings PAPER =
            new LmSettings(new Transformer.Dimensions(3, 64, 4, 128), ADAM, 2048, 2e-3, 150, 4, 400, 1, 1);

    static LmSettings preset(String name) {
        return name.equals(TrainingPlan.PAPER) ? PAPER : QUICK;
    }

    LmSettings withNetwork(Transformer.Dimensions other) {
        return new LmSettings(
                other, optimiser, batchTiles, rate, fewestSteps, stepsALevel, roundSteps, hottest, coolest);
    }

    /** Enough steps to learn from so many levels, and too few to learn them by heart. */
    long steps(int levels, boolean inLoop) {
        // A round builds on the rounds before it; a run on its own must do their work too.
        double wanted =
                inLoop ? Math.min(roundSteps, stepsALevel * levels) : Math.min(MOST_STEPS, 4 * stepsALevel * levels);
        return Math.max(fewestSteps, (long) wanted);
    }

    double rate(long step, double fraction) {
        return rate * Math.min(1, (step + 1.0) / WARM_UP_STEPS) * (1 - 0.9 * fraction);
    }

    /** Cool sampling makes fewer mistakes, but from a small corpus it makes copies. */
    double temperature(int levels) {
        return hottest + (coolest - hottest) * Math.min(1, levels / PLENTY);
    }
}
