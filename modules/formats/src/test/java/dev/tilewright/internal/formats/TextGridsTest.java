package dev.tilewright.internal.formats;

import static dev.tilewright.internal.formats.Samples.grids;
import static dev.tilewright.internal.formats.Samples.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextGridsTest {
    private static final String ROWS = "A..#....\n.+.#..g.\n........\n";

    @ParameterizedTest
    @ValueSource(
            strings = {"\n\n%s\n\n", "; My first level\n%s", "My first level\n%s", "My first level\n\n%s", "Level 1\n%s"
            })
    void titlesAndBlankLinesAreNotRows(String layout) {
        assertThat(grids(read("a.txt", layout.formatted(ROWS), "zelda"))).containsExactly(Grid.parse(ROWS));
        assertThat(grids(read("a.txt", layout.formatted(ROWS)))).containsExactly(Grid.parse(ROWS));
    }

    @Test
    void trailingBlanksAndDoubledLineEndsChangeNothing() {
        assertThat(grids(read("a.txt", ROWS.replace("\n", "  \r\r\n")))).containsExactly(Grid.parse(ROWS));
    }

    @Test
    void faultsNameFileLineAndCause() {
        assertThatThrownBy(() -> read("a.txt", "\nA.?#....\n........\n", "zelda"))
                .hasMessageStartingWith("a.txt:2: \"?\" in column 3 is not a tile of zelda");
        assertThatThrownBy(() -> read("a.txt", "A..\n" + ROWS, "zelda"))
                .hasMessageStartingWith("a.txt:1: row 1 of this level has 3 tiles, and others have 8");
        assertThatThrownBy(() -> read("a.txt", ".".repeat(300), "zelda"))
                .hasMessageContaining("300x1, and the limit for zelda is 256x256");
        assertThatThrownBy(() -> read("a.txt", " \n"))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("a.txt: holds no level");
        assertThatThrownBy(() -> LevelFiles.read(new byte[] {'P', 'K', 3, 4, 0, 0, 9, 9}, "a.txt", null))
                .hasMessageContaining("not a text file");
    }

    @Test
    void aCallerMayGoOnWithoutTheBadLevelsOfAnyFormat() {
        Map.of(
                        "a.txt",
                        "..\n\n.?\n..\n\n#.",
                        "a.jsonl",
                        "{\"rows\":[\"..\"]}\n\n{\"rows\":[\n{\"rows\":[\"#.\"]}",
                        "a.xsb",
                        "#@$.#\n\n#@$x.#\n\n#.$@#")
                .forEach((name, text) -> {
                    List<BadInput> faults = new ArrayList<>();
                    Game game = Games.load(name.endsWith("xsb") ? "sokoban" : "binary");
                    assertThat(new Reading(game, ReadOptions.STRICT.skipping(faults::add))
                                    .read(text.getBytes(UTF_8), name))
                            .hasSize(2);
                    assertThat(faults)
                            .singleElement()
                            .matches(fault -> fault.getMessage().startsWith(name + ":3: "));
                });
    }

    @Test
    void aStrayByteDoesNotGarbleTheRestOfAUtf8File() {
        byte[] content = "Vôrâ x".getBytes(UTF_8);
        content[content.length - 1] = (byte) 0xEB;
        assertThat(Text.decode(content, "a.txt")).startsWith("Vôrâ ");
    }

    @Test
    void anEditorsFileIsNeverTakenForAGrid() {
        assertThatThrownBy(() -> read("a.TSX", "<tileset>\n</tileset>"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("is neither a Tiled map nor");
    }

    @Test
    void aFolderIsReadInTheOrderThatPeopleCount(@TempDir Path folder) throws IOException {
        for (String name : List.of("10.txt", "2.TXT", "README.txt", "notes.doc")) {
            Files.writeString(folder.resolve(name), ROWS);
        }
        assertThat(LevelFiles.read(folder, null)).extracting(Level::name).containsExactly("2", "10");
    }
}
