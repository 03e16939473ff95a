package dev.tilewright.internal.models.pcgrl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Tensor;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class AgentTest {
    private static final Size SIZE = new Size(4, 3);
    private static final Problem ZELDA = new Problem(Games.load("zelda"));

    @Test
    void theLearnerRatesATurnAsItWasPlayed() {
        forEveryDesign((design, memory) -> {
            Agent agent = agent(design, memory);
            for (Played played : agent.play(episodes(design, null))) {
                Agent.Rating rating = agent.rate(agent.feed(memory), played.views(ZELDA.game()), played.turns());
                float[] logs = rating.logProbabilities().toFloatArray();
                float[] values = rating.values().toFloatArray();
                for (int turn = 0; turn < logs.length; turn++) {
                    assertThat(logs[turn])
                            .as("%s", design)
                            .isCloseTo(played.turns().get(turn).logProbability(), within(2e-3f));
                    assertThat(values[turn])
                            .as("%s", design)
                            .isCloseTo(played.turns().get(turn).value(), within(2e-3f));
                }
            }
        });
    }

    @Test
    void onlyFreeCellsChangeAndNoMoreThanTheLimit() {
        Lock lock = Lock.outside(SIZE, new Cell(1, 1), new Size(2, 2));
        forEveryDesign((design, memory) -> {
            List<Played> episodes = agent(design, memory).play(episodes(design, lock));
            assertThat(episodes).anyMatch(played -> !played.end(ZELDA.game()).equals(played.start()));
            for (Played played : episodes) {
                assertThat(played.turns().stream().filter(Turn::changed))
                        .as("%s", design)
                        .hasSizeLessThanOrEqualTo(3)
                        .noneMatch(turn -> lock.holds(turn.cell()));
            }
        });
    }

    private static void forEveryDesign(BiConsumer<Design, NDManager> check) {
        for (Design.Body body : Design.Body.values()) {
            for (Representation representation : Representation.values()) {
                try (NDManager memory = Engine.memory("cpu")) {
                    check.accept(new Design(representation, body, 8, SIZE), memory);
                }
            }
        }
    }

    /** With a policy head far from even, so that a wrong sum shows. */
    private static Agent agent(Design design, NDManager memory) {
        Map<String, Tensor> weights =
                new TreeMap<>(design.network(ZELDA, SIZE).blueprint().draw(1));
        Random random = new Random(2);
        weights.computeIfPresent("policy.weight", (name, faint) -> {
            float[] values = faint.values();
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) (0.3 * random.nextGaussian());
            }
            return new Tensor(faint.shape(), values);
        });
        return new Agent(ZELDA, design, SIZE, new Parameters(memory, weights), memory, 1);
    }

    private static List<Episode> episodes(Design design, @Nullable Lock lock) {
        return IntStream.range(0, 4)
                .mapToObj(SplittableRandom::new)
                .map(random -> new Episode(
                        ZELDA,
                        design.representation(),
                        new Task(
                                ZELDA.game().tileset().randomMap(SIZE, random),
                                ZELDA.game().goal(),
                                lock,
                                0.25),
                        random))
                .toList();
    }
}
