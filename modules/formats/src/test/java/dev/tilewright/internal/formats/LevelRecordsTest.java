package dev.tilewright.internal.formats;

import static dev.tilewright.internal.formats.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Judgement;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Origin;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LevelRecordsTest {
    private static final Grid GRID = Grid.parse("######\n#@$-.#\n######");

    @Test
    void everyKindOfVerdictSurvivesTheTrip() {
        List<Cell> cells = List.of(new Cell(1, 1), new Cell(2, 1));
        for (Verdict verdict : List.of(
                new Verdict.Playable(new Solution.Moves("RR"), true),
                new Verdict.Playable(new Solution.Route(cells), false),
                new Verdict.Unplayable("stuck", cells),
                new Verdict.Unknown(7))) {
            Level level = new Level(
                    "a \"b\"\n",
                    "sokoban",
                    GRID,
                    new Judgement(verdict, Map.of("moves", 2), true),
                    new Origin("search", Long.MIN_VALUE, 7, GRID, 1, 2, 3, 4),
                    Map.of("author", "Zoë"),
                    null);
            assertThat(LevelRecords.fromLine(LevelRecords.toLine(level))).isEqualTo(level);
        }
    }

    @Test
    void aReaderNeedsOnlyRowsHoweverTheJsonIsLaidOut() {
        for (String text : List.of(
                "{\"rows\":[\"ab\"]}\n\n{\"rows\":[\"cd\"]}",
                "[\n {\"rows\": [\"ab\"]},\n {\"rows\":\n [\"cd\"]}\n]")) {
            assertThat(Samples.grids(read("a.jsonl", text))).containsExactly(Grid.parse("ab"), Grid.parse("cd"));
            assertThat(read("-", text)).hasSize(2);
        }
    }

    @Test
    void recordsFromOtherProgramsAreReadAsMeant() {
        Level level = read("a.jsonl", "{\"name\":\"\",\"game\":\" Sokoban\",\"rows\":[\"@$ .\"],\"score\":NaN}")
                .get(0);
        assertThat(List.of(level.name(), level.game(), level.grid().toString()))
                .containsExactly("a-1", "sokoban", "@$-.");
    }

    @Test
    void faultsNameTheRecordsLine() {
        String good = "{\"rows\":[\"#\"]}\n";
        assertThatThrownBy(() -> read("a.jsonl", good + "{\"rows\":[\"#\"\n" + good))
                .hasMessageStartingWith("a.jsonl:2: this is not valid JSON");
        assertThatThrownBy(() -> read("a.jsonl", good + "{\"rows\":[1]}"))
                .hasMessageStartingWith("a.jsonl:2: a record needs \"rows\"");
        assertThatThrownBy(() -> read("a.jsonl", good + "{\"version\":2}"))
                .hasMessageStartingWith("a.jsonl:2: this record has format version 2");
        assertThatThrownBy(() -> read("a.jsonl", good + "{\"game\":\"zelda\",\"rows\":[\"?\"]}"))
                .hasMessageContaining("not a tile of zelda");
    }
}
