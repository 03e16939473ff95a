package dev.tilewright.internal.models.pcgrl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.models.nn.Engine;
import org.junit.jupiter.api.Test;

class PpoTest {
    @Test
    void advantagesAreThoseWorkedOutByHand() {
        Ppo ppo = new Ppo(0.9, 0.5, 0.2, 0, 0);
        // Surprises: 1 + 0.9 * 1 - 0.5 = 1.4, then 0 + 0.9 * 2 - 1 = 0.8, then 3 - 2 = 1. Each passes 0.45 back.
        assertThat(ppo.advantages(new double[] {1, 0, 3}, new double[] {0.5, 1, 2}))
                .containsExactly(new double[] {1.4 + 0.45 * 1.25, 0.8 + 0.45, 1}, within(1e-12));
    }

    @Test
    void clippingCapsGainsAndNeverLosses() {
        Ppo ppo = new Ppo(0.9, 0.5, 0.2, 0, 0);
        assertThat(loss(ppo, 1.1, 2, 0, 0)).isCloseTo(-2.2, within(1e-5));
        assertThat(loss(ppo, 1.5, 2, 0, 0)).isCloseTo(-2.4, within(1e-5));
        assertThat(loss(ppo, 0.5, 2, 0, 0)).isCloseTo(-1.0, within(1e-5));
        assertThat(loss(ppo, 0.5, -2, 0, 0)).isCloseTo(1.6, within(1e-5));
        assertThat(loss(ppo, 1.5, -2, 0, 0)).isCloseTo(3.0, within(1e-5));
    }

    @Test
    void valueErrorAddsToTheLossAndEntropyTakesFromIt() {
        // -1 * 2 + 0.5 * 3² / 2 - 0.01 * 4
        assertThat(loss(new Ppo(0.9, 0.5, 0.2, 0.5, 0.01), 1, 2, 3, 4)).isCloseTo(0.21, within(1e-5));
    }

    /** The loss of two like turns, which is that of one only if it is a mean. */
    private static double loss(Ppo ppo, double ratio, double advantage, double valueError, double entropy) {
        try (NDManager scope = Engine.memory("cpu")) {
            Agent.Rating now = new Agent.Rating(
                    twice(scope, Math.log(0.4 * ratio)), twice(scope, 1 + valueError), twice(scope, entropy));
            return ppo.loss(now, twice(scope, Math.log(0.4)), twice(scope, advantage), twice(scope, 1))
                    .getFloat();
        }
    }

    private static NDArray twice(NDManager scope, double value) {
        return scope.create(new float[] {(float) value, (float) value});
    }
}
