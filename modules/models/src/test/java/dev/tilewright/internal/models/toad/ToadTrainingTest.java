package dev.tilewright.internal.models.toad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.corpus.Patterns;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.models.Corpora;
import dev.tilewright.internal.models.Example;
import dev.tilewright.internal.models.Methods;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.models.nn.Staging;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ToadTrainingTest {
    private static final Grid HILLS = Grid.parse("""
            ------------------------
            ------oo----------oo----
            ------------------------
            -----SSSS--------SSSS---
            ------------------------
            -----------##-----------
            XXXXXXXXXXXXXX--XXXXXXXX
            XXXXXXXXXXXXXX--XXXXXXXX""");

    @Test
    void trainingTeachesTheExamplesPatterns() {
        List<Grid> untrained = samples(Corpora.trained(plan(HILLS, TrainingPlan.QUICK, 2, null)), null);
        List<Grid> trained = samples(Corpora.trained(plan(HILLS, TrainingPlan.QUICK, 160, null)), null);

        assertThat(foreign(HILLS, trained)).isLessThan(0.25).isLessThan(foreign(HILLS, untrained) / 2);
        assertThat(Set.copyOf(trained)).hasSizeGreaterThan(trained.size() / 2);
    }

    @Test
    void aRunThatIsStoppedAfterEveryStepEndsInTheSameModel() {
        TrainingPlan plan = plan(HILLS, TrainingPlan.QUICK, 4, null);
        byte[] checkpoint = null;
        for (int step = 0; step < 3; step++) {
            try (Training training = Methods.train(plan, "cpu", checkpoint)) {
                training.step();
                checkpoint = training.checkpoint();
            }
        }
        try (Training last = Methods.train(plan, "cpu", checkpoint)) {
            assertThat(Corpora.finish(last).hash())
                    .isEqualTo(Corpora.trained(plan).hash());
        }
    }

    @Test
    void thePaperPresetTrainsEachOfItsScalesFromNoiseAndPaintsBoxesWithoutSeams() {
        ModelFile file = Corpora.trained(plan(HILLS, TrainingPlan.PAPER, 4, null));
        Design design = ((ToadModel) file.model()).design();

        assertThat(design.pyramid().factors()).containsExactly(0.5, 0.75, 0.88, 1.0);
        assertThat(file.weights().get("scale0.noise").values()[0]).isEqualTo(1);
        assertThat(file.weights().get("scale3.noise").values()[0]).isBetween(1e-4f, 0.3f);
        checkSeamless(file, new Size(90, 8), new Box(41, 0, 12, 8));
    }

    @Test
    void aBoxPaintedAloneIsThatBoxOfTheWholeLevel() {
        checkSeamless(Models.file("kart-toad").orElseThrow(), new Size(128, 128), new Box(51, 61, 17, 9));
    }

    @Test
    void scalesAndDepthFollowTheExamplesShorterSide() {
        ToadSettings track = ToadSettings.of(TrainingPlan.PAPER, new Size(128, 128));

        assertThat(track.scales()).hasSize(9).startsWith(0.2);
        assertThat(track.networks().blocks()).isEqualTo(5);
        assertThat(ToadSettings.of(TrainingPlan.QUICK, new Size(16, 200)))
                .isEqualTo(ToadSettings.of(TrainingPlan.QUICK, new Size(200, 16)));
    }

    @Test
    void aTallMapOfHundredsOfTilesIsLearnedAndSpelledBack() {
        char[] tiles = new char[9 * 41];
        for (int cell = 0; cell < tiles.length; cell++) {
            tiles[cell] = (char) (0x4e00 + cell % 301);
        }
        Grid tower = Grid.of(9, tiles);
        ModelFile file = Corpora.trained(plan(tower, TrainingPlan.QUICK, 2, null));
        Palette palette = ((ToadModel) file.model()).design().palette();

        assertThat(palette.size()).isLessThan(40);
        assertThat(samples(file, new Size(10, 70))).allMatch(grid -> grid.size().equals(new Size(10, 70)));
        Grid scrambled = scrambled(tower);
        Grid spelled = new Spelling(palette, List.of(scrambled))
                .of(Downsampling.AREA
                        .shrink(scrambled, palette, 1, Box.of(tower.size()))
                        .strongest());
        assertThat(spelled.distance(scrambled)).isLessThan(4);
    }

    @Test
    void trainingGoesOnFromAModelThatKnowsTheTiles() {
        Game mario = Games.load("mario");
        ModelFile parent = Corpora.trained(plan(mario, HILLS, TrainingPlan.QUICK, 2, null));

        assertThat(Corpora.trained(plan(mario, HILLS, TrainingPlan.QUICK, 2, parent))
                        .manifest()
                        .parent())
                .isEqualTo(parent.hash());
        assertThatThrownBy(() -> Methods.check(plan(mario, HILLS.with(2, 5, 'g'), TrainingPlan.QUICK, 2, parent)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("\"g\", which test has never seen");
    }

    private static Grid scrambled(Grid grid) {
        SplittableRandom random = new SplittableRandom(1);
        char[] tiles = grid.toArray();
        for (int cell = 0; cell < tiles.length; cell++) {
            tiles[cell] = grid.at(random.nextInt(tiles.length));
        }
        return Grid.of(grid.width(), tiles);
    }

    private static void checkSeamless(ModelFile file, Size size, Box box) {
        ToadModel model = (ToadModel) file.model();
        Design design = model.design();
        Seeded source = Seeded.fresh(design, design.shuffle(model.style().get(0)), size, new SplittableRandom(1));
        try (NDManager memory = Engine.memory("cpu")) {
            Cascade cascade =
                    new Cascade(design, file.weights(), design.pyramid().scales(), memory);
            Planes whole = cascade.paint(source, design.pyramid().finest(), Box.of(size), new Staging());

            assertThat(cascade.paint(source, design.pyramid().finest(), box, new Staging()).values)
                    .containsExactly(whole.crop(box).values, within(1e-3f));
        }
    }

    private static double foreign(Grid example, List<Grid> samples) {
        return Patterns.foreignShare(List.of(example), samples).orElseThrow();
    }

    private static List<Grid> samples(ModelFile file, Size size) {
        return Corpora.sample(file.model(), new Steering(size, Map.of(), List.of(), null, 1)).stream()
                .map(Level::grid)
                .toList();
    }

    private static TrainingPlan plan(Grid example, String preset, long steps, ModelFile parent) {
        return plan(Games.inferred(List.of(example)), example, preset, steps, parent);
    }

    private static TrainingPlan plan(Game game, Grid example, String preset, long steps, ModelFile parent) {
        List<Example> corpus = List.of(Corpora.example(game, example, Example.Standing.SEED));
        return new TrainingPlan(ToadMethod.NAME, game, corpus, parent, preset, 1, 0, steps, null);
    }
}
