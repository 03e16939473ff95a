package dev.tilewright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.formats.ReadOptions;
import dev.tilewright.internal.models.Example;
import dev.tilewright.internal.models.Manifest;
import dev.tilewright.internal.models.Methods;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainCommandTest {
    private static final String STUCK = "; stuck\n######\n#$ @ #\n#   .#\n######\n\n";
    private static final String LONG =
            "; long\n" + "#".repeat(40) + "\n#@$" + " ".repeat(35) + ".#\n" + "#".repeat(40) + "\n";

    @TempDir
    Path folder;

    @Test
    void levelsThatCannotBeLearnedAreNamedAndTheRestTrainAModel() throws IOException {
        Files.writeString(folder.resolve("odd.xsb"), STUCK + LONG);
        Run run = Run.in(folder, "train lm examples/sokoban/seeds.xsb /odd.xsb --steps 2 --out /m.twm");
        assertThat(run.exit()).isZero();
        assertThat(run.err())
                .contains("odd.xsb:2: level \"stuck\" is unplayable", "level \"long\" is 40x3", "on 12 sokoban levels");
        assertThat(Run.in(folder, "models /m.twm").out()).contains("levels=12", "steps=2", "8x8");
        assertThat(Run.in(folder, "generate --model /m.twm --raw --count 2").levels())
                .hasSize(2);
    }

    @Test
    void withNoLevelLeftNothingIsWritten() throws IOException {
        Files.writeString(folder.resolve("odd.xsb"), STUCK);
        assertThat(Run.in(folder, "train lm /odd.xsb --out /m.twm").exit()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(folder.resolve("m.twm")).doesNotExist();
    }

    @Test
    void theSameCommandResumesFromItsCheckpoint() throws IOException {
        Path seeds = Path.of(System.getProperty("tilewright.root"), "examples/sokoban/seeds.xsb");
        Inputs inputs = Inputs.read(List.of(seeds), Games.load("sokoban"), ReadOptions.STRICT);
        List<Example> corpus = TrainingSet.of(inputs, "lm", new PrintWriter(Writer.nullWriter()));
        try (Training stopped = Methods.train(
                new TrainingPlan("lm", inputs.game(), corpus, null, "quick", 1, 0, 3L, null), "cpu", null)) {
            stopped.step();
            Files.write(folder.resolve("m.twm.checkpoint"), stopped.checkpoint());
        }
        assertThat(Run.in(folder, "train lm examples/sokoban/seeds.xsb --steps 3 --out /m.twm")
                        .err())
                .contains("Resuming from step 1.");
        assertThat(folder.resolve("m.twm.checkpoint")).doesNotExist();
    }

    @Test
    void aTimeLimitEndsARunOfManySteps() {
        Run run = Run.in(
                folder,
                "train lm examples/sokoban/seeds.xsb --model sokoban-lm --minutes 0.002 --steps 1000000 --out /m.twm");
        assertThat(run.exit()).isZero();
        Manifest manifest =
                Models.file(folder.resolve("m.twm").toString()).orElseThrow().manifest();
        assertThat(manifest.training().get("steps").intValue()).isBetween(1, 1000);
        assertThat(manifest.parent())
                .isEqualTo(Models.file("sokoban-lm").orElseThrow().hash());
    }
}
