package dev.tilewright.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.internal.core.grid.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,12,-1\n3,1,1\n1,1,3\n",
                "1;12;-1\r\n3;1;1\r\n1;1;3\r\n\r\n",
                "sep=|\n1|12|-1\n3|1|1\n1|1|3",
                "1\t12\t-1\r3\t1\t1\r1\t1\t3",
                "\uFEFFMy level,,\n,,\n\"1\",\"12\",\"-1\"\n3, 1, 1 \n1,1,3\n,,\n",
                "1,12,-1,\n3,1,1,\n1,1,3",
                "1.0,12.0,-1.0\n\n3.0,1.0,1.0\n\n1.0,1.0,3.0\n\n",
                "1.0e+00,1.2e+01,\u22121\n \n3,1,1\n1,1,3\n",
                ",0,1,2\n0,1,12,-1\n1,3,1,1\n2,1,1,3\n",
                "col1,col2,col3\n1,12,-1\n3,1,1\n1,1,3\n",
                ",,,\n,1,12,-1\n,3,1,1\n,1,1,3\n"
            })
    void everyWayOfSavingGivesTheSameGridAndTheSameIds(String text) {
        Samples.Read read = Samples.reading("level.CSV", text, null);

        assertThat(Samples.grids(read.levels())).containsExactly(Grid.parse("1C-\n311\n113"));
        assertThat(Samples.written("csv", read.game(), read.levels()))
                .asString()
                .isEqualTo("1,12,-1\n3,1,1\n1,1,3\n");
    }

    @Test
    void emptyCellsAreFloorEvenInARowOfNothingElse() {
        assertThat(Samples.grids(Samples.read("a.csv", "#,,A\n,,\n+,g,\n", "zelda")))
                .containsExactly(Grid.parse("#.A\n...\n+g."));
    }

    @Test
    void cellsMayBeNamesOrMappedIds() {
        assertThat(Samples.grids(Samples.read("a.csv", "Solid,player\nkey,door\n", "zelda")))
                .containsExactly(Grid.parse("#A\n+g"));
        assertThat(Samples.grids(
                        Samples.reading("a.csv", "1,0\n2,-1\n", Samples.MAPPED).levels()))
                .containsExactly(Grid.parse("#-\n#-"));
    }

    @Test
    void aShortRowIsAnError() {
        assertThatThrownBy(() -> Samples.read("a.csv", "1,12,3\n3,1\n1,1,1\n"))
                .hasMessageStartingWith("a.csv:2: this row has 2 cells");
        assertThatThrownBy(() -> Samples.read("a.csv", "1,2,3\n3,1\n1,1,1\n")).hasMessageStartingWith("a.csv:2: row 2");
    }

    @Test
    void guessesAreTold() {
        assertThat(Samples.reading("a.csv", "1,12\n3,n/a\n\n1,1\n2,2\n", null).notices())
                .containsExactly(
                        "a.csv: took \"n/a\", among the ids, for the name of a tile.",
                        "a.csv: took the empty line above line 4 for the end of a level.");
    }
}
