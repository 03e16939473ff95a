package dev.tilewright.internal.models.pcgrl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Stages;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.models.Example;
import dev.tilewright.internal.models.Methods;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PcgrlTest {
    /** Small enough to learn in a few seconds. */
    private static final Game CORRIDORS = Games.parse(
            Games.load("binary").source().replace("14x14", "7x6").replace("gain: 20", "gain: 6"), "corridors");

    @Test
    void anAgentLearnsWhatTheRandomAgentCannotDo() {
        ModelFile learned = trained(plan(CORRIDORS, "turtle", 20));
        Order order = Order.of(learned.model(), 5, new Steering(null, Map.of(), List.of(), null, 0.4), true);
        RandomAgent random = new RandomAgent(CORRIDORS, Representation.TURTLE);
        assertThat(IntStream.range(0, 64)
                        .filter(index -> random.play(order, index).reached())
                        .count())
                .isLessThan(12);
        assertThat(attempts(learned.model(), order).stream()
                        .filter(Level::meetsGoal)
                        .count())
                .isGreaterThan(45);
    }

    @Test
    void aResumedRunIsTheSameRun() {
        TrainingPlan plan = plan(CORRIDORS, "narrow", 2);
        byte[] checkpoint;
        try (Training first = Methods.train(plan, "cpu", null)) {
            first.step();
            checkpoint = first.checkpoint();
        }
        try (Training resumed = Methods.train(plan, "cpu", checkpoint)) {
            assertThat(resumed.step().step()).isEqualTo(2);
            assertThat(resumed.model()).isEqualTo(trained(plan).bytes());
        }
    }

    @Test
    void aSliceIsTheSameEveryTimeWhateverSizesItMixes() {
        Model model = trained(plan(CORRIDORS, "wide", 1)).model();
        List<Grid> starts = List.of(Grid.parse("..#\n#.."), Grid.parse("....\n.##.\n...."));
        Order order = Order.of(model, 5, new Steering(null, Map.of(), starts, null, 1), true);
        List<Level> levels = attempts(model, order);
        assertThat(levels).isEqualTo(attempts(model, order));
        for (int index = 0; index < levels.size(); index++) {
            assertThat(levels.get(index).grid().size())
                    .isEqualTo(starts.get(index % 2).size());
        }
    }

    @Test
    void examplesSetTheGoalAndTheSize() {
        Game zelda = Games.load("zelda");
        Grid grid = Grid.parse("A...1\n+...g");
        Level seed = Level.of("seed", "zelda", grid).withJudgement(new Judge(zelda).judge(grid, Budget.GENERATION));
        Model model = trained(new TrainingPlan(
                        "pcgrl",
                        zelda,
                        List.of(new Example(seed, Example.Standing.SEED)),
                        null,
                        "quick",
                        1,
                        0,
                        1L,
                        null))
                .model();
        assertThat(model.goal().bounds())
                .containsEntry("path", Range.atLeast(5))
                .containsEntry("enemies", new Range(1, 1));
        assertThat(attempts(model, Order.of(model, 1, Steering.NONE, true)))
                .allMatch(level -> level.grid().size().equals(grid.size()));
    }

    @Test
    void whatCannotBeDoneIsRefusedWithItsCause() {
        Game noMetrics = Games.inferred(List.of(Grid.parse("ab\nba")));
        assertThatThrownBy(() -> Methods.check(plan(noMetrics, "wide", 1)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("metrics");
        assertThatThrownBy(() -> Methods.check(plan(CORRIDORS, "broad", 1)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("narrow, turtle or wide");
        Game huge = Games.parse(CORRIDORS.source().replace("7x6", "40x40"), "huge");
        assertThatThrownBy(() -> Methods.check(plan(huge, "wide", 1)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("1024 cells");

        ModelFile sokoban = trained(plan(Games.load("sokoban"), "wide", 1));
        assertThatThrownBy(() -> sokoban.model(CORRIDORS))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("a model for sokoban");
        assertThatThrownBy(() ->
                        Order.of(sokoban.model(), 1, new Steering(new Size(6, 6), Map.of(), List.of(), null, 1), true))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("only 5x5");
        Game edited = Games.parse(Games.load("sokoban").source().replace("  pushes: {}\n", ""), "edited");
        assertThatThrownBy(() -> sokoban.model(edited))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("other metrics");
    }

    private static TrainingPlan plan(Game game, String representation, long steps) {
        return new TrainingPlan("pcgrl", game, List.of(), null, "quick", 1, 0, steps, null, representation);
    }

    private static ModelFile trained(TrainingPlan plan) {
        try (Training training = Methods.train(plan, "cpu", null)) {
            while (!training.done()) {
                training.step();
            }
            return ModelFile.read(training.model(), "agent.twm");
        }
    }

    private static List<Level> attempts(Model model, Order order) {
        try (Generator generator = model.open("cpu")) {
            return new Stages(order).judge(generator.slice(order, 0));
        }
    }
}
