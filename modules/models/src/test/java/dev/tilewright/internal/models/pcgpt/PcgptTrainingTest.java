package dev.tilewright.internal.models.pcgpt;

import static dev.tilewright.internal.models.Corpora.SOKOBAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Editing;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.models.Corpora;
import dev.tilewright.internal.models.Methods;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PcgptTrainingTest {
    /** Small enough to learn in a few seconds, and with a goal that is a gain over the start map. */
    private static final Game CORRIDORS = Games.parse(
            Games.load("binary").source().replace("14x14", "7x6").replace("gain: 20", "gain: 6"), "corridors");

    private static final ModelFile AGENT = Models.file("sokoban-pcgrl").orElseThrow();

    @Test
    void aModelLearnsFromSearchWhatAnUntrainedOneCannotDo() {
        List<Editing> dataset;
        ModelFile trained;
        try (Training training = Methods.train(plan(CORRIDORS, null, "quick", 60, List.of()), "cpu", null)) {
            trained = Corpora.finish(training);
            dataset = training.collected();
        }

        assertThat(successes(Corpora.trained(plan(CORRIDORS, null, "quick", 1, dataset))))
                .isLessThan(20);
        assertThat(successes(trained)).isGreaterThan(40);
    }

    @Test
    void aRunResumedAtEveryStepAndARunOnItsDatasetGiveTheSameWeights() {
        TrainingPlan plan = plan(SOKOBAN, AGENT, "quick", 2, List.of());
        byte[] checkpoint = null;
        for (boolean done = false; !done; ) {
            try (Training training = Methods.train(plan, "cpu", checkpoint)) {
                training.step();
                checkpoint = training.checkpoint();
                done = training.done();
            }
        }

        try (Training resumed = Methods.train(plan, "cpu", checkpoint)) {
            assertThat(resumed.model()).isEqualTo(Corpora.trained(plan).bytes());
            assertThat(Corpora.trained(plan(SOKOBAN, AGENT, "quick", 2, resumed.collected()))
                            .bytes())
                    .isEqualTo(resumed.model());
        }
    }

    @Test
    void variationsAreTheSameAfterAResume() {
        TrainingPlan plan = plan(SOKOBAN, AGENT, "quick", 30, List.of());
        PcgptSettings settings = PcgptSettings.of(plan);
        Dataset dataset = new Dataset(plan, settings, Map.of());
        try (Generator teacher = AGENT.model().open("cpu")) {
            dataset.add(Teacher.demonstrate(teacher, new Syllabus(plan, settings).order(0)));
        }
        int taught = dataset.demonstrations().size();
        dataset.vary();
        Dataset resumed = new Dataset(plan, settings, dataset.state());

        dataset.vary();
        resumed.vary();

        assertThat(resumed.demonstrations()).hasSizeGreaterThan(2 * taught).isEqualTo(dataset.demonstrations());
    }

    @Test
    void thePapersPresetHasSeparateHeadsAndKeepsToLocks() {
        ModelFile paper = Corpora.trained(plan(SOKOBAN, AGENT, "paper", 1, List.of()));
        Grid start = Grid.filled(new Size(5, 5), '-');
        Lock lock = Lock.outside(start.size(), new Cell(0, 0), new Size(5, 2));

        assertThat(paper.weights()).containsKeys("head.tile.weight", "head.x.weight", "head.y.weight");
        assertThat(Corpora.sample(paper.model(), new Steering(null, Map.of(), List.of(start), lock, 0.12)))
                .allMatch(level ->
                        level.grid().rows().subList(2, 5).equals(start.rows().subList(2, 5)))
                .allMatch(level -> level.origin().changes() <= 3)
                .anyMatch(level -> level.origin().changes() == 3);
    }

    @Test
    void whatCannotBeDoneIsRefusedWithItsCause() {
        Editing unplayable = Editing.between(Grid.filled(new Size(5, 5), '-'), Grid.filled(new Size(5, 5), '#'));
        Editing smaller = new Editing(Grid.filled(new Size(4, 4), '-'), List.of());
        Map<TrainingPlan, String> causes = Map.of(
                plan(Games.inferred(List.of(Grid.parse("ab\nba"))), null, "quick", 1, List.of()),
                        "`metrics` with weights",
                plan(Games.parse(CORRIDORS.source().replace("7x6", "40x40"), "huge"), null, "quick", 1, List.of()),
                        "1024 cells",
                plan(SOKOBAN, Models.file("sokoban-lm").orElseThrow(), "quick", 1, List.of()), "makes no edits",
                plan(SOKOBAN, null, "quick", 1, List.of(unplayable, smaller)), "maps of 5x5 and of 4x4",
                plan(SOKOBAN, null, "quick", 1, List.of(unplayable)),
                        "No trajectory of the dataset ends in a playable");

        causes.forEach((plan, cause) -> assertThatThrownBy(() -> Corpora.trained(plan))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause));
    }

    private static long successes(ModelFile file) {
        return Corpora.sample(file.model(), new Steering(null, Map.of(), List.of(), null, 0.5)).stream()
                .filter(Level::meetsGoal)
                .count();
    }

    private static TrainingPlan plan(Game game, ModelFile teacher, String preset, long steps, List<Editing> dataset) {
        return new TrainingPlan("pcgpt", game, List.of(), teacher, preset, 1, 0, steps, null, null, dataset);
    }
}
