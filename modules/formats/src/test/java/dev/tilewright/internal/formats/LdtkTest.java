package dev.tilewright.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LdtkTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    private Path folder;

    private Path keep = Path.of("");

    @BeforeEach
    void copyTheExample() throws IOException {
        keep = Samples.copyOfExample("ldtk", folder).resolve("keep.ldtk");
    }

    @Test
    void valuesAndEntitiesAreTilesByTheirNames() {
        List<Level> levels = LevelFiles.read(keep, Games.load("zelda"));

        assertThat(levels).extracting(Level::name).containsExactly("Cellars", "Hall");
        assertThat(levels.get(1).grid().rows().get(2)).isEqualTo("#.A..........+.#");
    }

    @Test
    void newLevelsJoinACopyOfTheProjectAsItIsNow() throws IOException {
        Samples.Read read = Samples.reading(keep, Games.load("zelda"));
        Files.writeString(keep, Files.readString(keep).replace("\"Cellars\"", "\"Vaults\""));
        Level room = Level.of("Hall", "zelda", Grid.parse("####\nA+g3"));
        Path out = folder.resolve("out/new.ldtk");

        LevelFiles.write(out, read.game(), List.of(room, room));

        List<Level> back = LevelFiles.read(out, Games.load("zelda"));
        assertThat(back).extracting(Level::name).containsExactly("Vaults", "Hall", "Hall_2", "Hall_3");
        assertThat(back.get(3).grid()).isEqualTo(room.grid());
        JsonNode copy = JSON.readTree(out.toFile());
        assertThat(copy.at("/levels/0"))
                .isEqualTo(JSON.readTree(Files.readString(keep).replace("keep.png", "../ldtk/keep.png"))
                        .at("/levels/0"));
        assertThat(copy.findValuesAsText("iid")).doesNotHaveDuplicates();
        assertThat(copy.findValuesAsText("uid"))
                .doesNotHaveDuplicates()
                .allMatch(uid -> Integer.parseInt(uid) < copy.path("nextUid").asInt());
        assertThat(copy.at("/toc/0/instancesData")).hasSize(4);
        assertThat(copy.at("/defs/layers/1/intGridValues/1/identifier").asText())
                .isEqualTo("Spider");
        assertThat(copy.at("/levels/2/layerInstances/1/autoLayerTiles")).hasSize(8);
    }

    @Test
    void anEditedLevelReplacesItsOldSelf() throws IOException {
        Samples.Read read = Samples.reading(keep, Games.load("zelda"));
        Level hall = read.levels().get(1);
        Grid edited = hall.grid().with(2, 2, '#').with(3, 2, 'A');

        byte[] written =
                Samples.written("ldtk", read.game(), List.of(read.levels().get(0), hall.withGrid(edited)));

        assertThat(Samples.grids(LevelFiles.read(written, "a.json", Games.load("zelda"))))
                .containsExactly(read.levels().get(0).grid(), edited);
        JsonNode before = JSON.readTree(keep.toFile());
        JsonNode after = JSON.readTree(written);
        assertThat(after.at("/levels/0")).isEqualTo(before.at("/levels/0"));
        assertThat(after.at("/levels/1/layerInstances/0/entityInstances/0"))
                .isEqualTo(before.at("/levels/1/layerInstances/0/entityInstances/1"));
        assertThat(after.at("/toc/0/instancesData")).hasSize(2);
    }

    @Test
    void levelsInSeparateFilesStaySo() throws IOException {
        Files.writeString(keep, Files.readString(keep).replace("\"externalLevels\":false", "\"externalLevels\":true"));
        Samples.Read read = Samples.reading(keep, null);
        Path out = folder.resolve("apart.ldtk");

        LevelFiles.write(out, read.game(), read.levels());

        assertThat(Samples.grids(LevelFiles.read(out, null))).isEqualTo(Samples.grids(read.levels()));
        assertThat(Samples.grids(LevelFiles.read(folder.resolve("apart/Hall.ldtkl"), null)))
                .containsExactly(read.levels().get(1).grid());
        assertThat(LevelFiles.read(Samples.written("zip", read.game(), read.levels()), "a.zip", null))
                .hasSize(2);
        assertThatThrownBy(() -> LevelFiles.read(Files.readAllBytes(out), out.toString(), null))
                .hasMessageContaining("apart/Cellars.ldtkl, which is not with the project");
    }

    @ParameterizedTest
    @CsvSource({
        "AutoLayers_1_basic,1",
        "SeparateLevelFiles,3",
        "Typical_2D_platformer_example,4",
        "Typical_TopDown_example,3"
    })
    void realProjectsAreReadAndWrittenBackUnchanged(String name, int count) throws IOException {
        Path project = Samples.outsideData("ldtk/" + name + ".ldtk");
        Samples.Read read = Samples.reading(project, null);

        byte[] written = Samples.written("ldtk", read.game(), read.levels());

        assertThat(Samples.grids(LevelFiles.read(written, "a.ldtk", null)))
                .hasSize(count)
                .isEqualTo(Samples.grids(read.levels()));
        if (!name.startsWith("Separate")) {
            assertThat(JSON.readTree(written).equals(JSON.readTree(project.toFile())))
                    .isTrue();
        }
    }

    /** A level is changed and changed back, which runs the rules with its own seeds. */
    @ParameterizedTest
    @ValueSource(strings = {"AutoLayers_1_basic", "Typical_2D_platformer_example", "Typical_TopDown_example"})
    void rulesWithoutNoiseGiveTheTilesThatLdtkGave(String name) throws IOException {
        Path project = Samples.outsideData("ldtk/" + name + ".ldtk");
        Samples.Read read = Samples.reading(project, null);
        Level level = read.levels().get(0);
        char other = level.grid().at(0) == '-' ? '1' : '-';
        Samples.Read changed = Samples.reading(
                "a.ldtk",
                Samples.written(
                        "ldtk", read.game(), List.of(level.withGrid(level.grid().with(0, 0, other)))),
                read.game());

        JsonNode ours = JSON.readTree(Samples.written("ldtk", changed.game(), List.of(level)));

        JsonNode theirs = JSON.readTree(project.toFile());
        Set<String> expected = tilesOf(theirs);
        Set<String> made = tilesOf(ours);
        assertThat(made).hasSizeGreaterThan(100);
        assertThat(Stream.concat(
                        made.stream()
                                .filter(tile -> !expected.contains(tile))
                                .limit(5)
                                .map(tile -> "extra " + tile),
                        expected.stream()
                                .filter(tile -> !made.contains(tile))
                                .limit(5)
                                .map(tile -> "missing " + tile)))
                .isEmpty();
    }

    /** The tiles of the first level, but for those in cells that a rule with noise could decide. */
    private static Set<String> tilesOf(JsonNode project) {
        Set<Integer> sure = new HashSet<>();
        for (JsonNode layer : project.at("/defs/layers")) {
            layer.findParents("perlinActive").stream()
                    .takeWhile(rule -> !rule.path("perlinActive").asBoolean())
                    .forEach(rule -> sure.add(rule.path("uid").asInt()));
        }
        return project.at("/levels/0").findValues("autoLayerTiles").stream()
                .flatMap(JsonNode::valueStream)
                .filter(tile -> sure.contains(tile.at("/d/0").asInt()))
                .map(JsonNode::toString)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
