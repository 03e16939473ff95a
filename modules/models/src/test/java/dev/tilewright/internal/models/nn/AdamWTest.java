package dev.tilewright.internal.models.nn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ai.djl.ndarray.NDManager;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AdamWTest {
    private final NDManager memory = Engine.memory("cpu");
    private final Parameters parameters = new Parameters(
            memory,
            Map.of("matrix", new Tensor(List.of(1, 1), new float[] {2}), "bias", new Tensor(List.of(1), new float[] {2
            })));

    @AfterEach
    void free() {
        memory.close();
    }

    @Test
    void twoStepsMatchValuesWorkedOutByHand() {
        AdamW optimiser = optimiser(100);
        assertThat(step(optimiser, 1)).isEqualTo(4);
        assertThat(value("bias")).isCloseTo(1.9f, within(1e-6f));
        assertThat(value("matrix")).as("decays too").isCloseTo(1.8f, within(1e-6f));
        step(optimiser, -3);
        // The mean is (0.25 - 1.5) / 0.75, and the variance (0.09 + 0.9) / 0.19.
        assertThat(value("bias")).isCloseTo(1.973015f, within(1e-5f));
    }

    @Test
    void aLongGradientIsShortenedBeforeItEntersTheMoments() {
        AdamW optimiser = optimiser(Math.sqrt(2));
        step(optimiser, 1000);
        assertThat(optimiser.state().get("adam.mean.bias").values()[0]).isCloseTo(0.5f, within(1e-6f));
    }

    @Test
    void aLossThatIsNotANumberFailsAndLeavesTheWeights() {
        assertThatThrownBy(() -> step(optimiser(1), Float.NaN))
                .isInstanceOf(ArithmeticException.class)
                .hasMessageContaining("diverged at step 1");
        assertThat(value("matrix")).isEqualTo(2);
    }

    private AdamW optimiser(double largestNorm) {
        return new AdamW(memory, parameters, new AdamW.Settings(0.5, 0.9, 0.5, largestNorm), Map.of(), 0);
    }

    private double step(AdamW optimiser, float slope) {
        return optimiser.minimise(
                () -> memory.create(slope)
                        .mul(parameters.get("matrix").add(parameters.get("bias")))
                        .sum(),
                0.1);
    }

    private float value(String name) {
        return parameters.snapshot().get(name).values()[0];
    }
}
