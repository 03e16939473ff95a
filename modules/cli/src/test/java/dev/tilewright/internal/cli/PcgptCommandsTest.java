package dev.tilewright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Symmetry;
import dev.tilewright.internal.core.level.Editing;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.models.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PcgptCommandsTest {
    private static final String RAW = "generate --model sokoban-pcgpt --raw --seed 1 --count 128";

    @TempDir
    Path folder;

    @Test
    void theShippedModelReachesTheGoalUnaidedInFewSteps() {
        List<Level> levels = Run.in(folder, RAW + " --max-change 0.4").levels();

        assertThat(levels).allMatch(level -> level.origin().steps() <= 10);
        assertThat(levels.stream().filter(Level::meetsGoal).map(Level::grid).distinct())
                .hasSizeGreaterThan(96);
    }

    @Test
    void aTargetSteersItWithinTheSameNumberOfEdits() {
        ToLongFunction<String> shortOnes =
                target -> Run.in(folder, RAW + " --max-change 0.4" + target).levels().stream()
                        .filter(level ->
                                new Range(7, 13).contains(level.metrics().getOrDefault("moves", 0)))
                        .count();

        assertThat(shortOnes.applyAsLong(" --target moves=7..13")).isGreaterThan(64);
        assertThat(shortOnes.applyAsLong("")).isLessThan(16);
    }

    @Test
    void itMakesVariationsOfALevelAndLeavesLockedCellsAlone() throws IOException {
        Grid start = Grid.parse("#---#\n-$$--\n-@-#-\n-----\n..--#");
        Files.writeString(folder.resolve("start.jsonl"), "{\"rows\":[\"" + String.join("\",\"", start.rows()) + "\"]}");

        List<Level> levels =
                Run.in(folder, RAW + " --from /start.jsonl --region 0,1,5,4").levels();

        assertThat(levels)
                .hasSize(128)
                .allMatch(level -> level.grid().rows().get(0).equals("#---#")
                        && !level.grid().equals(start));
        assertThat(levels.stream().filter(Level::meetsGoal).map(Level::grid).distinct())
                .hasSizeGreaterThan(20);
        assertThat(Run.in(folder, RAW + " --size 6x6").err()).contains("edits only 5x5 maps");
    }

    @Test
    void trainingLeavesADatasetThatCanBeUsedAgainIfItIsWholeAndOfTheGame() throws IOException {
        assertThat(Run.in(folder, "train pcgpt --game zelda --steps 1 --out /a.twm")
                        .err())
                .contains("from zelda-pcgrl", "a.dataset.avro");
        byte[] dataset = Files.readAllBytes(folder.resolve("a.dataset.avro"));
        Files.write(folder.resolve("cut.avro"), Arrays.copyOf(dataset, dataset.length / 2));
        Files.write(folder.resolve("empty.avro"), new byte[0]);

        Run again = Run.in(folder, "train pcgpt /a.dataset.avro --steps 1 --out /b.twm");

        assertThat(again.exit()).as(again.err()).isZero();
        assertThat(again.err()).containsPattern("on 1\\d\\d zelda trajectories");
        Map.of(
                        "pcgpt /cut.avro", "cut.avro is cut off",
                        "pcgpt /empty.avro", "empty.avro is empty",
                        "pcgpt /none.avro", "none.avro cannot be read",
                        "pcgpt /a.dataset.avro --game sokoban", "trajectory 1 is of the game zelda, not of sokoban",
                        "lm /a.dataset.avro", "only `train pcgpt`")
                .forEach((words, cause) -> {
                    Run run = Run.in(folder, "train " + words + " --out /c.twm");
                    assertThat(run.exit()).isEqualTo(2);
                    assertThat(run.err()).contains(cause);
                });
    }

    @Test
    void theExperimentKeepsItsModelAndSetsItBesidePcgrlAndThePaper() throws IOException {
        String command = "reproduce pcgpt --out /out --maps 2";
        Files.createDirectories(folder.resolve("out"));
        Files.write(
                folder.resolve("out/sokoban-pcgpt-quick-seed-1.twm"),
                Models.file("sokoban-pcgpt").orElseThrow().bytes());
        List<Level> own = Run.in(folder, "generate --model sokoban-pcgpt --raw --seed 2023 --count 10")
                .levels();
        Datasets.write(
                folder.resolve("out/sokoban-pcgpt-quick-seed-1.dataset.avro"),
                Games.load("sokoban"),
                own.stream()
                        .map(level -> Editing.between(level.origin().start(), Symmetry.TURN_90.apply(level.grid())))
                        .toList());

        Run run = Run.in(folder, command);

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain("Training");
        assertThat(run.out())
                .containsPattern("Solution length +2\\d\\.\\d ± .* 20\\.85 .* 13\\.35")
                .containsPattern("Copies of a dataset level, % +50\\.0");
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains("Success against change", "From the same start maps");
        assertThat(Files.readAllLines(folder.resolve("out/results.jsonl"))).hasSize(4 * 10);
    }
}
