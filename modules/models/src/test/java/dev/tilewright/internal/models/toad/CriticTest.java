package dev.tilewright.internal.models.toad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.DataType;
import ai.djl.ndarray.types.Shape;
import ai.djl.training.GradientCollector;
import dev.tilewright.internal.models.nn.Engine;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class CriticTest {
    private static final Folding FOLDING = new Folding(3, 2);
    private static final Shape BATCH = new Shape(2, FOLDING.channels(), 4, 5);

    @Test
    void thePenaltysGradientMatchesFiniteDifferences() {
        for (boolean norm : new boolean[] {false, true}) {
            Critic critic = critic(norm);
            SplittableRandom random = new SplittableRandom(1);
            try (NDManager memory = Engine.memory("cpu")) {
                NDArray levels = memory.create(random.doubles(BATCH.size()).toArray(), BATCH);
                double[] weights =
                        random.doubles(critic.stack().length(), -0.5, 0.5).toArray();
                Function<NDArray, NDArray> penalty =
                        vector -> critic.penalty(critic.stack().unpack(vector), levels);
                double[] gradient = gradient(memory.create(weights), penalty).toDoubleArray();

                assertThat(Arrays.stream(gradient).map(Math::abs).max().orElseThrow())
                        .isGreaterThan(0.01);
                for (int i = 0; i < weights.length; i += 13) {
                    double[] sides = new double[2];
                    for (int side = 0; side < 2; side++) {
                        double[] moved = weights.clone();
                        moved[i] += side == 0 ? -1e-7 : 1e-7;
                        sides[side] = penalty.apply(memory.create(moved)).getDouble();
                    }
                    assertThat(gradient[i])
                            .as("weight %d, norm %s", i, norm)
                            .isCloseTo((sides[1] - sides[0]) / 2e-7, within(1e-5));
                }
            }
        }
    }

    @Test
    void theWrittenOutBackwardPassIsTheEnginesOwn() {
        for (boolean norm : new boolean[] {false, true}) {
            Stack stack = critic(norm).stack();
            SplittableRandom random = new SplittableRandom(2);
            try (NDManager memory = Engine.memory("cpu")) {
                List<Stack.Weights> weights = stack.unpack(memory.create(stack.draw(0.3, random)));
                NDArray levels = memory.create(random.doubles(BATCH.size()).toArray(), BATCH)
                        .toType(DataType.FLOAT32, true);
                float[] ours = Critic.inputGradient(weights, levels).toFloatArray();

                assertThat(ours)
                        .containsExactly(
                                gradient(levels, x -> Stack.apply(weights, x).sum())
                                        .toFloatArray(),
                                within(1e-3f));
            }
        }
    }

    private static Critic critic(boolean norm) {
        return new Critic(FOLDING, new ToadSettings.Networks(2, 6, 2, 0, 6, 2, norm));
    }

    private static NDArray gradient(NDArray at, Function<NDArray, NDArray> function) {
        at.setRequiresGradient(true);
        try (GradientCollector collector = Engine.start().newGradientCollector()) {
            collector.backward(function.apply(at));
        }
        return at.getGradient();
    }
}
