package dev.tilewright.internal.models.pcgrl;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.models.nn.Scalars;

/**
 * The arithmetic of proximal policy optimisation.
 *
 * @param discount γ
 * @param smoothing λ of the generalised advantage estimate
 * @param clip how far a turn's probability may move, as a share, before moving it further earns nothing
 */
record Ppo(double discount, double smoothing, double clip, double valueWeight, double entropyWeight) {
    /** The advantage of each turn of a whole episode. */
    double[] advantages(double[] rewards, double[] values) {
        double[] advantages = new double[rewards.length];
        double nextValue = 0;
        double nextAdvantage = 0;
        for (int turn = rewards.length - 1; turn >= 0; turn--) {
            double surprise = rewards[turn] + discount * nextValue - values[turn];
            advantages[turn] = surprise + discount * smoothing * nextAdvantage;
            nextValue = values[turn];
            nextAdvantage = advantages[turn];
        }
        return advantages;
    }

    /** The loss of a minibatch. Each argument has one number a turn; {@code played} is its log-probability back then. */
    NDArray loss(Agent.Rating now, NDArray played, NDArray advantages, NDArray returns) {
        NDManager scope = played.getManager();
        NDArray ratio = now.logProbabilities().sub(played).exp();
        NDArray clipped = ratio.maximum(scope.create((float) (1 - clip))).minimum(scope.create((float) (1 + clip)));
        NDArray gain = ratio.mul(advantages).minimum(clipped.mul(advantages));
        NDArray valueError = now.values().sub(returns).square();
        return Scalars.times(valueError, valueWeight / 2)
                .sub(gain)
                .sub(Scalars.times(now.entropies(), entropyWeight))
                .mean();
    }
}
