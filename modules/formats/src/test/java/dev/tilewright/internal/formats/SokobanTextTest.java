package dev.tilewright.internal.formats;

import static dev.tilewright.internal.formats.Samples.grids;
import static dev.tilewright.internal.formats.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SokobanTextTest {
    private static final Game SOKOBAN = Games.load("sokoban");
    private static final String BOARD = "######\n#@$ .#\n######\n";
    private static final Grid GRID = Grid.parse("######\n#@$-.#\n######");

    @Test
    void floorOutsideTheWallReadsAsWallAndAnIndentIsDropped() {
        String text = "    ####\n  ###  #\n  #@$ .#  \n  #  ###\n  ####\n";
        assertThat(grids(read("a.xsb", text))).containsExactly(Grid.parse("######\n###--#\n#@$-.#\n#--###\n######"));
    }

    @Test
    void aBoardWithNoWallRoundItKeepsItsFloor() {
        assertThat(grids(read("a.txt", "-----\n@$-.#\n-----\n", "sokoban")))
                .containsExactly(Grid.parse("-----\n@$-.#\n-----"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "; First\n\nB\n; Second\n\nB",
                "My levels\n\nFirst\nB\nSecond\nB",
                "First\nBSecond\nB",
                "B; First\n\nB; Second\n",
                "Title: My levels\n\nBTitle: First\n\nBTitle: Second\n",
                "Title: First\nB\nTitle: Second\nB",
                "B\nTitle: First\n\nB\nTitle: Second\n",
                "##########\n# Levels #\n##########\n\n; First\nB\n----------\n\n; Second\nB",
                "BTitle: First\nComment:\nAsk me why\n\nor not\nComment-End:\n\nBTitle: Second\n"
            })
    void titlesGoToTheirOwnBoards(String layout) {
        List<Level> levels = read("a.sok", layout.replace("B", BOARD));
        assertThat(levels).extracting(Level::name).containsExactly("First", "Second");
        assertThat(grids(levels)).containsOnly(GRID);
    }

    @Test
    void authorsCommentsAndSavedSolutionsSurviveATrip() {
        List<Level> levels = read(
                "a.sok",
                "Collection: Tiny\nAuthor: Zoë\n\n; 1\n'Easy'\n" + BOARD + "\nSolution\nR\nR\n\n; 2\n" + BOARD
                        + "Author: Max\n");
        assertThat(levels.get(0).notes())
                .isEqualTo(Map.of("collection", "Tiny", "author", "Zoë", "comment", "'Easy'", "solution", "RR"));
        assertThat(levels.get(1).notes()).isEqualTo(Map.of("collection", "Tiny", "author", "Max"));
        assertThat(LevelFiles.read(Samples.written("xsb", SOKOBAN, levels), "b.xsb", null))
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("place")
                .isEqualTo(levels);
    }

    @Test
    void whatIsWrittenIsClosedAndItsSolutionReplays() {
        Judge judge = new Judge(SOKOBAN);
        Grid open = Grid.parse("@-$.");
        Level level = Level.of("two\n####", "sokoban", open).withJudgement(judge.judge(open, Budget.GENERATION));
        Level back = LevelFiles.read(Samples.written("sok", SOKOBAN, List.of(level)), "a.sok", null)
                .get(0);
        assertThat(back.grid()).isEqualTo(Grid.parse("######\n#@-$.#\n######"));
        assertThat(back.name()).isEqualTo("two ####");
        assertThat(judge.replays(back.grid(), new Solution.Moves(back.notes().get("solution"))))
                .isTrue();
    }

    @Test
    void runLengthRowsExpandWithinABound() {
        assertThat(grids(read("a.sok", "3(2#)|#@$-.#|\n6#\n"))).containsExactly(GRID);
        assertThatThrownBy(() -> read("a.sok", "9999(9999(9999#))"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("a.sok:1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#@$X.#", "X@$ .#", "#@$1.#", "#@$\t.#", "#@abc#"})
    void aTypingMistakeInARowIsNamedWithItsLine(String row) {
        assertThatThrownBy(() -> read("a.xsb", BOARD + "\n######\n" + row + "\n######\n"))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("a.xsb:6: ")
                .hasMessageContaining("is not a tile of sokoban");
    }

    @Test
    void aTextFileIsSokobanOnlyWhereItsBoardsLeaveNoDoubt() {
        assertThat(read("a.txt", BOARD).get(0).game()).isEqualTo("sokoban");
        assertThat(read("a.txt", "#######\n#@..$.#\n#######\n").get(0).game()).isNull();
        assertThat(read("a.txt", "#..\n.#.\n").get(0).game()).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void everyEncodingAndLineEndReadsAlike(String charset, boolean mark) {
        for (String end : List.of("\n", "\r\n", "\r", " \t\n")) {
            String text = (mark ? Character.toString(0xFEFF) : "") + ("; Café – 1\n" + BOARD).replace("\n", end);
            List<Level> levels = LevelFiles.read(text.getBytes(Charset.forName(charset)), "A.XSB", null);
            assertThat(grids(levels)).containsExactly(GRID);
            assertThat(levels.get(0).name()).isEqualTo("Café – 1");
        }
    }

    @ParameterizedTest
    @CsvSource({"microban.xsb,155,155", "boxoban/hard-000.txt,1000,999"})
    void realCollectionsReadWhole(String file, int count, String lastName) {
        List<Level> levels = LevelFiles.read(Samples.outsideData("sokoban/" + file), null);
        assertThat(levels).hasSize(count).allMatch(level -> "sokoban".equals(level.game()));
        assertThat(levels.get(count - 1).name()).isEqualTo(lastName);
        assertThat(grids(LevelFiles.read(Samples.written("xsb", SOKOBAN, levels), "b.xsb", null)))
                .isEqualTo(grids(levels));
    }
}
