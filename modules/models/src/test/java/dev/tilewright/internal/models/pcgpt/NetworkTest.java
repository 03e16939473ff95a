package dev.tilewright.internal.models.pcgpt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.Corpora;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Staging;
import dev.tilewright.internal.models.nn.Tensor;
import dev.tilewright.internal.models.nn.Transformer;
import dev.tilewright.internal.models.pcgrl.Feed;
import dev.tilewright.internal.models.pcgrl.Problem;
import dev.tilewright.internal.models.pcgrl.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both presets' networks, with weights large enough that any leak would show. */
class NetworkTest {
    private static final Problem PROBLEM = new Problem(Corpora.SOKOBAN);
    private static final int STEPS = 4;
    private static final int ACTIONS = 25 * PROBLEM.choices();

    private final NDManager memory = Engine.memory("cpu");
    private final Feed feed = new Feed(memory, new Staging());
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Step> window =
            IntStream.range(0, STEPS).mapToObj(this::anyStep).toList();
    private Network network;
    private Parameters parameters;

    @AfterEach
    void free() {
        memory.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noOutputDependsOnALaterTokenOrOnTheActionThatItPredicts(boolean joint) {
        build(joint);
        float[][] before = scores(window);
        for (int at = 0; at < STEPS; at++) {
            List<Step> changed = new ArrayList<>(window);
            changed.set(at, window.get(at).taking((window.get(at).action() + 7) % ACTIONS));
            IntStream.range(at + 1, STEPS).forEach(later -> changed.set(later, anyStep(later + 5)));

            assertThat(Arrays.copyOf(scores(changed), at + 1)).isEqualTo(Arrays.copyOf(before, at + 1));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anOutputReadsItsOwnReturnStateAndTimeAndTheActionBefore(boolean joint) {
        build(joint);
        Step own = window.get(1);
        float[] before = scores(window)[1];
        List<List<Step>> changes = List.of(
                with(1, new Step(own.time(), own.toGo() + 9, own.state(), own.action())),
                with(1, new Step(own.time(), own.toGo(), anyStep(0).state(), own.action())),
                with(1, new Step(own.time() + 1, own.toGo(), own.state(), own.action())),
                with(0, window.get(0).taking((window.get(0).action() + 7) % ACTIONS)));

        assertThat(changes).allSatisfy(changed -> assertThat(scores(changed)[1]).isNotEqualTo(before));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void samplingSeesTheScoresThatTrainingFitted(boolean joint) {
        build(joint);
        List<Step> undecided =
                List.of(window.get(0), window.get(1), window.get(2).taking(Step.UNDECIDED));

        assertThat(network.last(parameters, feed, List.of(undecided)).toFloatArray())
                .containsExactly(scores(window)[2], within(1e-3f));
    }

    private void build(boolean joint) {
        Design design = new Design(new Size(5, 5), new Transformer.Dimensions(2, 16, 2, 16), STEPS, joint ? 16 : 0);
        network = new Network(PROBLEM, design, new Scores(List.of(10.0, 40.0)));
        Map<String, Tensor> weights = new TreeMap<>(network.blueprint().draw(1));
        weights.replaceAll((name, drawn) -> {
            float[] values = drawn.values();
            IntStream.range(0, values.length).forEach(i -> values[i] += (float) random.nextDouble(-0.3, 0.3));
            return new Tensor(drawn.shape(), values);
        });
        parameters = new Parameters(memory, weights);
    }

    private float[][] scores(List<Step> steps) {
        float[] all = network.all(parameters, feed, List.of(steps), UnaryOperator.identity())
                .toFloatArray();
        return IntStream.range(0, STEPS)
                .mapToObj(step -> Arrays.copyOfRange(all, step * ACTIONS, (step + 1) * ACTIONS))
                .toArray(float[][]::new);
    }

    private List<Step> with(int at, Step step) {
        List<Step> changed = new ArrayList<>(window);
        changed.set(at, step);
        return changed;
    }

    private Step anyStep(int time) {
        Game game = PROBLEM.game();
        List<Integer> metrics = random.ints(game.metrics().size(), 0, 4).boxed().toList();
        View state = View.of(game, game.tileset().randomMap(game.size(), random), metrics, PROBLEM.wanted(game.goal()));
        return new Step(time, random.nextInt(10, 30), state, random.nextInt(ACTIONS));
    }
}
