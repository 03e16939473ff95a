package dev.tilewright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.formats.LevelFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ToadCommandsTest {
    private static final Game MARIO = Games.load("mario");

    @TempDir
    Path folder;

    @Test
    void deliveredLevelsOfAnySizeArePlayableWholeAndMarked() {
        for (Size size : List.of(new Size(1101, 16), new Size(75, 21))) {
            Run run = Run.in(folder, "generate --model mario-toad --count 2 --seed 1 --size " + size);

            assertThat(run.levels()).as(run.err()).hasSize(2).allSatisfy(level -> {
                Grid grid = level.grid();
                assertThat(grid.size()).isEqualTo(size);
                assertThat(new Judge(MARIO).judge(grid, Budget.GENERATION).playable())
                        .isTrue();
                assertThat(MARIO.forbiddenIn(grid)).isEmpty();
                assertThat(grid.toString()).containsOnlyOnce("M").containsOnlyOnce("F");
                assertThat(grid.rows().get(size.height() - 1)).startsWith("XXX").endsWith("XXX");
                assertThat(level.origin().repairEdits()).isGreaterThanOrEqualTo(2);
            });
        }
    }

    @Test
    void rawLevelsAreUntouchedAndTheSameOnAnyThreads() {
        String command = "generate --game mario --size 60x16 --count 40 --seed 2 --raw --threads ";
        Run one = Run.in(folder, command + 1);

        assertThat(one.out()).isEqualTo(Run.in(folder, command + 2).out());
        assertThat(one.levels()).hasSize(40).allSatisfy(level -> {
            assertThat(level.origin().model()).isEqualTo("mario-toad");
            assertThat(level.origin().repairEdits()).isZero();
        });
    }

    @Test
    void aRegionIsMadeAgainAndTheRestStays() {
        Grid meadow = LevelFiles.read(
                        Path.of(System.getProperty("tilewright.root"), "examples/mario/meadow.txt"), MARIO)
                .get(0)
                .grid();
        String command = "generate --model mario-toad --from examples/mario/meadow.txt --count 3 --seed 1 ";

        assertThat(Run.in(folder, command + "--region 41,0,50,16").levels())
                .hasSize(3)
                .allSatisfy(level -> {
                    assertThat(level.grid().distance(meadow)).isGreaterThan(20);
                    assertThat(MARIO.forbiddenIn(level.grid())).isEmpty();
                    for (int y = 0; y < 16; y++) {
                        String row = meadow.rows().get(y);
                        assertThat(level.grid().rows().get(y))
                                .startsWith(row.substring(0, 41))
                                .endsWith(row.substring(91));
                    }
                });
        assertThat(Run.in(folder, command + "--max-change 0.05").levels())
                .hasSize(3)
                .allSatisfy(level -> assertThat(level.grid().distance(meadow)).isBetween(1, 160));
    }

    @Test
    void aSmallDrawingIsStretchedIntoATrackWithALap() throws IOException {
        List<String> ring = new ArrayList<>(List.of("-".repeat(14), "--" + "R".repeat(10) + "--", "-RR--------RR-"));
        ring.addAll(Collections.nCopies(8, "-R----------R-"));
        ring.addAll(List.of(ring.get(2), ring.get(1), ring.get(0)));
        Files.write(folder.resolve("ring.txt"), ring);
        Run run = Run.in(folder, "generate --game kart --layout /ring.txt --count 2 --seed 1");

        assertThat(run.levels()).as(run.err()).hasSize(2).allSatisfy(level -> {
            BitSet road = Games.load("kart").tileset().cells(level.grid(), "road");
            IntPredicate drawn = cell -> ring.get(cell / 128 * 14 / 128).charAt(cell % 128 * 14 / 128) == 'R';
            double both = road.stream().filter(drawn).count();
            assertThat(both
                            / IntStream.range(0, 128 * 128)
                                    .filter(drawn.or(road::get))
                                    .count())
                    .isGreaterThan(0.6);
            assertThat(level.playable()).isTrue();
            assertThat(level.grid().toString()).contains("S");
        });
    }

    @Test
    void badExamplesAndLayoutsAreRefusedByName() throws IOException {
        Files.writeString(folder.resolve("small.txt"), "--X-\nXXXX\n");
        Files.writeString(folder.resolve("plain.txt"), "XXXXXXXX\n".repeat(8));
        Files.writeString(folder.resolve("strange.txt"), "--\n-Z\n");
        Files.writeString(folder.resolve("cannon.txt"), "-*\nXX\n");

        refused(
                "train toad /small.txt --out /m.twm",
                "is 4x2, which is too small for toad's networks: give a level of at least 7x7");
        refused("train toad /plain.txt --out /m.twm", "has only the tile \"X\": give a level with at least two kinds");
        refused("generate --model kart-toad --layout /strange.txt", "\"Z\" at 1,1, which is not a tile of kart");
        refused("generate --model mario-toad --layout /cannon.txt", "\"*\", which mario-toad has never seen");
        refused("generate --model mario-toad --layout /small.txt --layout-scale 9", "mario-toad has 3 scales");
        refused("generate --model search --game mario --layout /small.txt", "search cannot follow a layout");
        refused("generate --model mario-toad --layout-scale 2", "Add --layout FILE");
    }

    @Test
    void reproduceReportsEveryLevelAndKeepsItsModels() throws IOException {
        Run run = Run.in(folder, "reproduce toad --levels examples/mario --out /out --steps 2 --samples 3");

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out()).contains("cavern", "meadow", "treetops", "Splices", "90.62%", "10 of 10");
        assertThat(folder.resolve("out/results.jsonl")).content().hasLineCount(7);
        boolean hasUmap =
                OS.LINUX.isCurrentOs() && System.getProperty("os.arch").equals("amd64");
        assertThat(folder.resolve("out/report.html")).content().contains(hasUmap ? "<circle" : "There is no map");
        assertThat(folder.resolve("out")).isDirectoryContaining("glob:**/meadow-*-quick-2-steps-seed-1.twm");
    }

    private void refused(String command, String message) {
        Run run = Run.in(folder, command);
        assertThat(run.err()).contains(message);
        assertThat(run.exit()).isEqualTo(ExitCode.BAD_INPUT);
    }
}
