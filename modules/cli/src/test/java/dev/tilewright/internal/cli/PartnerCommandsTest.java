package dev.tilewright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.level.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartnerCommandsTest {
    private static final String BEGUN =
            "WWWWWWWWW\nWWWDDDWWW\nWWFFFFFWW\nWWFBF~~WW\nWW~~-~~WW\nWW~~~~~WW\nWW~~~~~WW\nWWWWWWWWW\nWWWWWWWWW\n";

    @TempDir
    Path folder;

    @Test
    void aTurnAddsOnlyWhereNothingIsDecidedAndItsRecordCanBePlayedOn() throws IOException {
        Files.writeString(folder.resolve("room.txt"), BEGUN);

        Run first = Run.in(folder, "suggest /room.txt --game dungeon --max-tiles 5 --out /turn.jsonl");
        Run second = Run.in(folder, "suggest /turn.jsonl --max-tiles 99");

        assertThat(first.exit()).as(first.err()).isZero();
        assertThat(first.err()).contains("B at 5,3", "11 cells are undecided");
        assertThat(second.exit()).as(second.err()).isZero();
        assertThat(second.levels()).singleElement().satisfies(level -> {
            assertThat(level.grid() + "\n").matches(BEGUN.replace('~', '.'));
            assertThat(level.origin().model()).isEqualTo("dungeon-partner");
            assertThat(level.grid().distance(level.origin().start()))
                    .isEqualTo(level.origin().changes())
                    .isPositive();
        });
    }

    @Test
    void aFullRoomGetsNothingToAddAndStillARecord() {
        Run run = Run.in(folder, "suggest examples/dungeon/rooms.txt --model dungeon-partner");

        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("level \"Moat\": nothing to add");
        assertThat(run.levels()).hasSize(12).allMatch(Level::playable);
    }

    @Test
    void aSokobanBoardMayHaveUndecidedCellsOnlyHere() throws IOException {
        Files.writeString(folder.resolve("board.xsb"), "######\n#@$ .#\n~~~~~~\n######\nTitle: Begun\n");

        Run run = Run.in(folder, "suggest /board.xsb");

        assertThat(run.err()).contains("no trained partner for sokoban");
        assertThat(run.levels()).singleElement().satisfies(level -> {
            assertThat(level.name()).isEqualTo("Begun");
            assertThat(level.grid().rows())
                    .hasSize(4)
                    .startsWith("######", "#@$-.#")
                    .doesNotContain("~~~~~~");
        });
    }

    @Test
    void mistakesAreNamed() throws IOException {
        Files.writeString(folder.resolve("room.txt"), BEGUN);
        Map.of(
                        "suggest /room.txt", "does not say its game",
                        "suggest /room.txt --game zelda --model dungeon-partner",
                                "dungeon-partner is a model for dungeon",
                        "suggest /room.txt --game dungeon --model zelda-pcgrl", "zelda-pcgrl is a model for zelda",
                        "suggest /room.txt --game dungeon --model search", "search is not a partner",
                        "suggest /room.txt --game dungeon --max-tiles 0", "--max-tiles must be",
                        "check /room.txt --game dungeon", "room.txt:4: \"~\" in column 6",
                        "reproduce partner --levels examples/dungeon/other-sizes.txt --out /out",
                                "holds 0 different rooms")
                .forEach((command, message) -> assertThat(Run.in(folder, command))
                        .as(command)
                        .returns(2, Run::exit)
                        .extracting(Run::err)
                        .asString()
                        .contains(message));
    }

    @Test
    void aPartnerTransfersToLevelsOfAnyGame() throws IOException {
        Files.writeString(folder.resolve("begun.txt"), "---~~\nXX~~~\n");

        Run training = Run.in(
                folder,
                "train partner examples/mario/meadow.txt --game mario --model dungeon-partner --steps 2 --out /mario.twm");
        Run turn = Run.in(folder, "suggest /begun.txt --model /mario.twm");

        assertThat(training.exit()).as(training.err()).isZero();
        assertThat(turn.levels()).singleElement().returns("mario", Level::game);
    }

    @Test
    void thePapersTablesAreWrittenBesideOurs() throws IOException {
        Run run = Run.in(folder, "reproduce partner --levels examples/dungeon --out /out --seeds 1 --steps 1");

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out())
                .containsPattern("3x3 .*\\(7\\.27\\) .*\\(7\\.14\\) .*\\(8\\.94\\) +9\\.00")
                .contains("Filling the rooms of rooms", "nearest room");
        assertThat(Files.readString(folder.resolve("out/report.html"))).contains("Next turns: tile", "Whole rooms");
        assertThat(Files.readAllLines(folder.resolve("out/results.jsonl"))).hasSize(9);
    }
}
