package dev.tilewright.internal.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.formats.LevelFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Quick versions of the measurements, on outside data. */
class AnswerKeysTest {
    private static final Game SOKOBAN = Games.load("sokoban");

    @Test
    void everyPcgrlCaseMatches() throws IOException {
        for (String name : List.of("binary", "zelda", "sokoban")) {
            List<String> cases = Files.readAllLines(data("pcgrl/" + name + ".jsonl"));
            assertThat(cases).hasSize(800);
            assertThat(RewardCases.mismatches(Games.load(name), cases)).isEmpty();
        }
    }

    @Test
    void theFirstMicrobanLevelsTakeTheirKnownMoves() throws IOException {
        List<Level> levels =
                LevelFiles.read(data("sokoban/microban.xsb"), SOKOBAN).subList(0, 92);
        List<Integer> known = SolveRun.knownMoves(data("sokoban/microban-moves.tsv"));
        assertThat(SolveRun.run(levels, known, Budget.ofNodes(1_000_000), slow -> {}))
                .isEqualTo(new SolveRun.Result(92, 92, 92, 0));
    }

    @Test
    void hardBoxobanLevelsAreSolvedInsideTheGenerationBudget() {
        List<Level> levels =
                LevelFiles.read(data("sokoban/boxoban/hard-000.txt"), SOKOBAN).subList(0, 200);
        assertThat(SolveRun.run(levels, List.of(), Budget.GENERATION, slow -> {}))
                .isEqualTo(new SolveRun.Result(200, 200, 0, 0));
    }

    @Test
    void oneChangedTileIsMendedWithOneEdit() {
        List<Level> levels =
                LevelFiles.read(data("sokoban/boxoban/medium-000.txt"), SOKOBAN).subList(0, 20);
        assertThat(RepairRun.byEdits(RepairRun.broken(levels, "-#@$.*+", false)))
                .isEqualTo(Map.of(1, 20L));
        assertThat(RepairRun.byEdits(RepairRun.broken(levels, "#*", true))).isEqualTo(Map.of(1, 20L));
    }

    private static Path data(String name) {
        Path file = Path.of(System.getProperty("tilewright.root"), "..", "shared", "data", name);
        assumeTrue(Files.exists(file), () -> "Skipped: the outside data " + name + " is not here");
        return file;
    }
}
