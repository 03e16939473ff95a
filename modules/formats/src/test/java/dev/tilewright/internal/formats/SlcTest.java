package dev.tilewright.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlcTest {
    private static final String COLLECTION = """
            <?xml version="1.0" encoding="%s"?>
            <SokobanLevels>
              <Title>Halls</Title>
              <LevelCollection Copyright="Zoë">
                <Level Id="Café &amp; co"><L> #####</L><L>##@$.#</L><L>######</L></Level>
                <Level Id="Two" Copyright="Ann" Solution="R"><L>5#</L><L>#@$.#</L><L>5#</L></Level>
              </LevelCollection>
            </SokobanLevels>
            """;

    @ParameterizedTest
    @CsvSource({"UTF-8,UTF-8", "UTF-16,UTF-16", "UTF-8,windows-1252", "ISO-8859-1,UTF-8", "IBM850,IBM850"})
    void titlesAndAuthorsSurviveAnyEncodingAndTheWayBack(String declared, String saved) {
        List<Level> read = LevelFiles.read(
                ("\r\n" + COLLECTION.formatted(declared)).getBytes(Charset.forName(saved)), "A.SLC", null);
        List<Level> back = LevelFiles.read(Samples.written("slc", Games.load("sokoban"), read), "b.xml", null);

        assertThat(back).extracting(Level::name).containsExactly("Café & co", "Two");
        assertThat(back.get(0).notes()).isEqualTo(Map.of("author", "Zoë", "collection", "Halls"));
        assertThat(back.get(1).notes()).containsEntry("author", "Ann").containsEntry("solution", "R");
        assertThat(back.get(0).grid()).isEqualTo(Grid.parse("######\n##@$.#\n######"));
    }

    @Test
    void anEmptyBoardIsNamedAndNotDropped() {
        assertThatThrownBy(() -> Samples.read("a.slc", "<SokobanLevels>\n<Level Id='x'/></SokobanLevels>"))
                .hasMessageStartingWith("a.slc:2: level \"x\" has no rows");
    }

    @Test
    void noEntityIsLoadedOrExpanded(@TempDir Path folder) throws IOException {
        Path row = Files.writeString(folder.resolve("row"), "#@$.#");
        Path types = Files.writeString(folder.resolve("types.dtd"), "<!ENTITY row '#@$.#'>");
        for (String type : List.of(
                "[<!ENTITY row SYSTEM '" + row.toUri() + "'>]",
                "[<!ENTITY row '#@$.#'>]",
                "SYSTEM '" + types.toUri() + "'")) {
            String text = "<!DOCTYPE SokobanLevels " + type
                    + "><SokobanLevels><Level><L>#####</L><L>&row;</L><L>#####</L></Level></SokobanLevels>";

            assertThatThrownBy(() -> Samples.read("a.slc", text))
                    .isInstanceOf(BadInput.class)
                    .hasMessageContaining("not valid XML");
        }
    }

    @Test
    void aRealCollectionIsRead() {
        List<Level> levels = LevelFiles.read(Samples.outsideData("sokoban/100Boxes.slc"), null);

        assertThat(levels)
                .hasSize(10)
                .allMatch(level -> "François Marques".equals(level.notes().get("author")));
    }
}
