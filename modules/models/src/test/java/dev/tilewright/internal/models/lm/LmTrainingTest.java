package dev.tilewright.internal.models.lm;

import static dev.tilewright.internal.models.Corpora.SEEDS;
import static dev.tilewright.internal.models.Corpora.SOKOBAN;
import static dev.tilewright.internal.models.Corpora.example;
import static dev.tilewright.internal.models.Corpora.finish;
import static dev.tilewright.internal.models.Corpora.plan;
import static dev.tilewright.internal.models.Corpora.sample;
import static dev.tilewright.internal.models.Corpora.trained;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.corpus.CorpusGoal;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.grid.Symmetry;
import dev.tilewright.internal.models.Example;
import dev.tilewright.internal.models.Example.Standing;
import dev.tilewright.internal.models.Methods;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.nn.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LmTrainingTest {
    private static final TrainingPlan SHORT = plan(SOKOBAN, SEEDS, null, 6);
    private static final ModelFile UNDISTURBED = trained(SHORT);

    @Test
    void aResumedRunEndsInTheSameBytes() {
        try (Training resumed = Methods.train(SHORT, "cpu", checkpointAfterOneStep(SHORT))) {
            assertThat(resumed.step().step()).isEqualTo(2);
            assertThat(finish(resumed).hash()).isEqualTo(UNDISTURBED.hash());
        }
    }

    @Test
    void aCheckpointOfOtherLevelsIsPassedOver() {
        byte[] foreign = checkpointAfterOneStep(plan(SOKOBAN, SEEDS.subList(0, 3), null, 6));
        try (Training training = Methods.train(SHORT, "cpu", foreign)) {
            assertThat(training.step().step()).isEqualTo(1);
        }
    }

    @Test
    void runsAndSamplingOnSeveralThreadsDoNotDisturbEachOther() {
        ExecutorService pool = Executors.newCachedThreadPool();
        try (Training hopping = Methods.train(SHORT, "cpu", null)) {
            var other = CompletableFuture.supplyAsync(() -> trained(SHORT), pool);
            var levels = CompletableFuture.supplyAsync(() -> sample(UNDISTURBED.model(), Steering.NONE), pool);
            while (!hopping.done()) {
                CompletableFuture.runAsync(hopping::step, step -> new Thread(step).start())
                        .join();
            }
            assertThat(hopping.model())
                    .isEqualTo(UNDISTURBED.bytes())
                    .isEqualTo(other.join().bytes());
            assertThat(levels.join()).isEqualTo(sample(UNDISTURBED.model(), Steering.NONE));
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void stepsAndSlicesLeaveNoTensorBehind() {
        Order order = Order.of(UNDISTURBED.model(), 1, Steering.NONE, true);
        int atStart = liveTensors();
        try (Training training = Methods.train(SHORT, "cpu", null);
                Generator generator = UNDISTURBED.model().open("cpu")) {
            int weights = liveTensors();
            assertThat(weights).isGreaterThan(atStart);
            finish(training);
            generator.slice(order, 0);
            assertThat(liveTensors()).isEqualTo(weights);
        }
        assertThat(liveTensors()).isEqualTo(atStart);
    }

    @Test
    void aChildLearnsNewSizesAndNamesItsParent() {
        List<Example> corpus = List.of(
                example(SOKOBAN, Grid.parse("######\n#@$-.#\n######"), Standing.SEED),
                example(SOKOBAN, Grid.parse("@$-.--------\n------------"), Standing.SEED));
        ModelFile child = trained(plan(SOKOBAN, corpus, UNDISTURBED, 4));
        assertThat(child.manifest().parent()).isEqualTo(UNDISTURBED.hash());
        assertThat(sample(child.model(), Steering.NONE).stream()
                        .map(level -> level.grid().size())
                        .distinct())
                .containsExactlyInAnyOrder(new Size(6, 3), new Size(12, 2));
    }

    @Test
    void onlySeedsSetTheGoal() {
        List<Example> made = List.of(example(SOKOBAN, Grid.parse("@$."), Standing.AUTO));
        assertThat(trained(plan(SOKOBAN, made, null, 1)).model().goal()).isEqualTo(SOKOBAN.goalWithCounts());
        assertThat(trained(plan(
                                SOKOBAN,
                                Stream.concat(SEEDS.stream(), made.stream()).toList(),
                                null,
                                1))
                        .model()
                        .goal())
                .isEqualTo(CorpusGoal.of(
                        SOKOBAN, SEEDS.stream().map(Example::level).toList()));
    }

    @Test
    void aPatternIsLearnedInAGameWithNoRules() {
        Grid stripes = Grid.parse("abcab\nbcabc\ncabca");
        Game game = Games.inferred(List.of(stripes));
        ModelFile file = trained(plan(game, List.of(example(game, stripes, Standing.SEED)), null, 40));
        assertThat(sample(file.model(), Steering.NONE))
                .filteredOn(level -> level.grid().equals(stripes))
                .hasSizeGreaterThan(48);
    }

    @Test
    void whatPeopleAcceptedIsLearnedTheWayRoundThatTheySawIt() {
        Grid liked = Grid.parse("@$-.\n----\n----");
        List<Example> corpus = List.of(
                example(SOKOBAN, liked, Standing.ACCEPTED),
                example(SOKOBAN, Symmetry.TURN_180.apply(liked), Standing.REJECTED));
        assertThat(sample(trained(plan(SOKOBAN, corpus, null, 60)).model(), Steering.NONE))
                .filteredOn(level -> level.grid().at(0) == '@')
                .hasSizeGreaterThan(48);
    }

    @Test
    void aLargeCorpusIsSampledCoolUnlessThatMakesCopies() {
        assertThat(temperatureAfterNoise(new Size(8, 8))).isEqualTo(LmSettings.QUICK.coolest());
        assertThat(temperatureAfterNoise(new Size(4, 3))).isEqualTo(LmSettings.QUICK.hottest());
    }

    @Test
    void aPlanThatCannotWorkIsRefused() {
        assertThatThrownBy(() -> Methods.check(plan(SOKOBAN, List.of(), null, 1)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("has none");
        assertThatThrownBy(() -> Methods.check(plan(SOKOBAN, SEEDS, null, 0))).hasMessageContaining("--steps");
        assertThat(Methods.refusal("lm", Grid.filled(new Size(17, 16), '-')))
                .get()
                .asString()
                .contains("17x16", "256");
        assertThat(Methods.refusal("lm", Grid.filled(new Size(16, 16), '-'))).isEmpty();
    }

    private static double temperatureAfterNoise(Size size) {
        SplittableRandom random = new SplittableRandom(1);
        List<Grid> grids = new ArrayList<>();
        while (grids.size() < LmSettings.PLENTY) {
            char[] tiles = new char[size.width() * size.height()];
            for (int cell = 0; cell < tiles.length; cell++) {
                tiles[cell] = random.nextBoolean() ? 'a' : 'b';
            }
            grids.add(Grid.of(size.width(), tiles));
        }
        Game game = Games.inferred(grids);
        List<Example> corpus =
                grids.stream().map(grid -> example(game, grid, Standing.SEED)).toList();
        return trained(plan(game, corpus, null, 2))
                .manifest()
                .learned()
                .get("temperature")
                .asDouble();
    }

    private static byte[] checkpointAfterOneStep(TrainingPlan plan) {
        try (Training training = Methods.train(plan, "cpu", null)) {
            training.step();
            return training.checkpoint();
        }
    }

    private static int liveTensors() {
        try (NDManager probe = Engine.memory("cpu")) {
            return probe.getParentManager().getManagedArrays().size();
        }
    }
}
