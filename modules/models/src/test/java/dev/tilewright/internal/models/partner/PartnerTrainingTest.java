package dev.tilewright.internal.models.partner;

import static dev.tilewright.internal.models.partner.Rooms.DUNGEON;
import static dev.tilewright.internal.models.partner.Rooms.SHIPPED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.Corpora;
import dev.tilewright.internal.models.Example;
import dev.tilewright.internal.models.Methods;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.nn.Tensor;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PartnerTrainingTest {
    private static final Game BINARY = Games.load("binary");
    private static final Grid CELL = Grid.parse("""
            #####
            #...#
            #.#.#
            #...#
            #####
            """);

    @Test
    void itLearnsToBuildWhatItWasShown() {
        ModelFile trained = Corpora.trained(plan(BINARY, CELL, null, "quick", 60));

        assertThat(Rooms.finish(trained, Grid.filled(CELL.size(), '~'))).isEqualTo(CELL);
    }

    @Test
    void thePapersNetworkLearnsAndTakesRoomsOfAnySize() {
        try (Training training = Methods.train(plan(BINARY, CELL, null, "paper", 200), "cpu", null)) {
            double first = training.step().loss();
            ModelFile trained = Corpora.finish(training);

            assertThat(trained.manifest().training().get("loss").doubleValue()).isLessThan(0.7 * first);
            for (Size size : List.of(new Size(3, 2), new Size(7, 6))) {
                assertThat(Rooms.finish(trained, Grid.filled(size, '~')).toString())
                        .doesNotContain("~");
            }
        }
    }

    @Test
    void aResumedRunIsTheSameRun() {
        for (String preset : List.of("quick", "paper")) {
            TrainingPlan plan = plan(BINARY, CELL, null, preset, 4);
            byte[] checkpoint;
            ModelFile whole;
            try (Training training = Methods.train(plan, "cpu", null)) {
                training.step();
                training.step();
                checkpoint = training.checkpoint();
                whole = Corpora.finish(training);
            }
            try (Training resumed = Methods.train(plan, "cpu", checkpoint)) {
                assertThat(resumed.step().step()).isEqualTo(3);
                assertThat(Corpora.finish(resumed).hash()).isEqualTo(whole.hash());
            }
        }
    }

    @Test
    void transferCopiesTheLeadingSliceAndLeavesTheRest() {
        Tensor source = new Tensor(List.of(2, 3), new float[] {1, 2, 3, 4, 5, 6});
        Tensor target = new Tensor(List.of(3, 2), new float[] {9, 9, 9, 9, 9, 9});

        assertThat(Transfer.leadingSlices(Map.of("w", source), Map.of("w", target))
                        .get("w")
                        .values())
                .containsExactly(1, 2, 4, 5, 9, 9);
    }

    @Test
    void trainingStartsFromAnotherGamesPartnerButNotFromItsTaste() {
        Turn turn = new Turn(Grid.parse("~"), List.of(), List.of(new Addition(new Cell(0, 0), 'B')), 0);
        ModelFile source = ModelFile.read(Partners.learn(SHIPPED, List.of(turn)), "source");

        ModelFile other = Corpora.trained(plan(BINARY, CELL, source, "quick", 1));
        ModelFile same = Corpora.trained(plan(DUNGEON, Grid.parse("WDW\nWFW"), source, "quick", 1));

        assertThat(other.weights().get("1.near.weight").values())
                .containsExactly(source.weights().get("1.near.weight").values(), within(1e-3f));
        assertThat(other.weights()).doesNotContainKey(Taste.WEIGHT);
        assertThat(same.weights().get(Taste.WEIGHT).values())
                .isEqualTo(source.weights().get(Taste.WEIGHT).values());
    }

    @Test
    void plansThatCannotWorkAreRefused() {
        assertThatThrownBy(() -> Methods.check(plan(BINARY, CELL, SHIPPED, "paper", 1)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("Use --preset quick");
        assertThatThrownBy(() -> Methods.check(
                        plan(BINARY, CELL, Models.file("binary-pcgrl").orElseThrow(), "quick", 1)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("is not a partner");
        assertThat(Methods.refusal("partner", Grid.parse("#~"))).isPresent();
    }

    private static TrainingPlan plan(Game game, Grid room, ModelFile parent, String preset, long steps) {
        List<Example> corpus = List.of(Corpora.example(game, room, Example.Standing.SEED));
        return new TrainingPlan("partner", game, corpus, parent, preset, 1, 0, steps, null);
    }
}
