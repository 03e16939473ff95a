package dev.tilewright.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.editor.Template;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TiledTest {
    /** A floor, walls, and a crate in a corner from which it cannot be pushed. */
    private static final String ROOM = Samples.map(5, 4, """
            <layer id="1" name="Floor"><data encoding="csv">1,1,1,1,1, 1,1,1,1,1, 1,1,1,4,1, 1,1,1,1,1</data></layer>
            <group id="2" name="Above">
             <layer id="3" name="Walls"><data encoding="csv">2,3,2,2147483650,2, 2,0,9,0,2, 2,0,0,0,3, 2,2,2,2,2</data></layer>
             <layer id="4" name="Notes" visible="0"><data encoding="csv">7,7,7,7,7, 7,7,7,7,7, 7,7,7,7,7, 7,7,7,7,7</data></layer>
            </group>
            <objectgroup id="5" name="Things">
             <object id="1" type="Hero" x="24" y="40"><point/></object>
             <object id="2" gid="5" x="16" y="32" width="16" height="16"/>
             <object id="3" name="Lamp" x="50" y="20"/>
            </objectgroup>""");

    private static final String RICH = """
            <map version="1.8" orientation="orthogonal" width="2" height="1" tilewidth="16" tileheight="16" nextlayerid="4" nextobjectid="5">
             <properties>
              <property name="boss" type="class" propertytype="Foe"><properties><property name="hp" type="int" value="3"/></properties></property>
              <property name="dark" type="bool" value="true"/>
             </properties>
             <tileset firstgid="1" name="set" tilewidth="16" tileheight="16" tilecount="8" columns="4">
              <tileoffset x="1" y="2"/>
              <image source="island.png" trans="ff00ff" width="64" height="32"/>
              <tile id="0" type="water">
               <objectgroup draworder="index"><object id="1" x="0" y="0" width="4" height="4"/></objectgroup>
               <animation><frame tileid="1" duration="90"/></animation>
              </tile>
              <wangsets>
               <wangset name="w" type="corner" tile="-1">
                <wangcolor name="c" color="#ff0000" tile="-1" probability="1"/><wangtile tileid="1" wangid="0,1,0,1,0,1,0,1"/>
               </wangset>
              </wangsets>
             </tileset>
             <layer id="1" name="12" width="2" height="1" opacity="0.5"><data encoding="csv">1,2</data></layer>
             <imagelayer id="2" name="Sky" visible="0"><image source="island.png" width="64" height="32"/></imagelayer>
             <objectgroup id="3" name="O">
              <object id="1" x="1" y="2"><polygon points="0,0 8.5,3 2,9"/></object>
              <object id="2" x="1" y="2" width="9" height="9"><text wrap="1">Hi &amp; bye</text></object>
              <object id="3" x="1" y="2" width="9" height="9"><ellipse/></object>
              <object id="4" gid="2147483650" x="1" y="16" width="16" height="16"/>
             </objectgroup>
            </map>""";

    @TempDir
    private Path folder;

    @Test
    void aGameFileGivesIdsAndClassesTheirMeaning() {
        Samples.Read read = Samples.reading("room.tmx", ROOM, Samples.MAPPED);

        assertThat(Samples.grids(read.levels())).containsExactly(Grid.parse("#####\n#$--#\n#@-.#\n#####"));
        assertThat(read.notices())
                .containsExactly(
                        "room.tmx: took together the layers \"Floor\", \"Walls\", \"Things\", and left out \"Notes\". Choose others with --layer.",
                        "room.tmx: these are no tiles of the game, and count as decoration: 8 of set, \"Lamp\".");
    }

    @Test
    void anEditedLevelGoesBackIntoItsMapWithAllElseKept() {
        Samples.Read read = Samples.reading("room.tmx", ROOM, Samples.MAPPED);
        Grid edited = Grid.parse("#####\n#---#\n#@-*#\n##-##");

        String text = new String(
                Samples.written("tmx", read.game(), List.of(read.levels().get(0).withGrid(edited))), UTF_8);

        assertThat(Samples.grids(Samples.reading("b.tmx", text, Samples.MAPPED).levels()))
                .containsExactly(edited);
        assertThat(text)
                .contains("2,3,2,2147483650,2,\n2,0,9,0,2,", "name=\"Notes\"", "name=\"Lamp\"", "<point/>")
                .doesNotContain("Tilewright", "tilewright");
    }

    @Test
    void layersAreChosenByNameOrGroup() {
        assertThat(Samples.reading("a.tmx", ROOM, null, "notes")
                        .levels()
                        .get(0)
                        .grid()
                        .rows())
                .containsOnly("66666");
        assertThat(Samples.reading("a.tmx", ROOM, null, "Above").game().tiles()).hasSize(5);
        assertThatThrownBy(() -> Samples.reading("a.tmx", ROOM, null, "Roof"))
                .hasMessageContaining("\"Floor\", \"Walls\", \"Notes\", \"Things\"");
    }

    @Test
    void anInfiniteMapIsTheBoxAroundItsTilesAndCanBeEdited() {
        String map = Samples.map(9, 9, """
                        <layer name="L"><data encoding="csv">
                         <chunk x="-2" y="-2" width="2" height="2">0,0,0,2</chunk><chunk x="0" y="0" width="2" height="2">3,1,0,0</chunk>
                        </data></layer>""").replace("<map ", "<map infinite='1' ");
        Samples.Read read = Samples.reading("a.tmx", map, null);
        List<Level> edited = List.of(read.levels().get(0).withGrid(Grid.parse("1-2\n-20")));

        assertThat(Samples.grids(read.levels())).containsExactly(Grid.parse("1--\n-20"));
        assertThat(Samples.grids(LevelFiles.read(Samples.written("tmj", read.game(), edited), "b.json", null)))
                .isEqualTo(Samples.grids(edited));
    }

    @Test
    void mapsThatOrderTheirTilesetsDifferentlyAgree() throws IOException {
        String map =
                "<map width='2' height='1'><tileset firstgid='1' name='%s' tilecount='4'/>%s<layer name='L'><data encoding='csv'>%s</data></layer></map>";
        Files.writeString(folder.resolve("1.tmx"), map.formatted("a", "", "1,2"));
        Files.writeString(
                folder.resolve("2.tmx"), map.formatted("b", "<tileset firstgid='5' name='a' tilecount='4'/>", "5,2"));
        Files.writeString(folder.resolve("tiles.json"), "{\"type\": \"tileset\"}");
        Samples.Read read = Samples.reading(folder, null);

        assertThat(Samples.grids(read.levels())).containsExactly(Grid.parse("01"), Grid.parse("02"));
        assertThat(Samples.grids(
                        LevelFiles.read(Samples.written("tmx", read.game(), read.levels()), "both.tmx", read.game())))
                .isEqualTo(Samples.grids(read.levels()));
    }

    @Test
    void referencesResolveFromTheOutputEvenWhenTheTilesetHasGone() throws IOException {
        Path map = Samples.copyOfExample("tiled", folder).resolve("island.tmx");
        Samples.Read read = Samples.reading(map, null);
        byte[] picture = Samples.written("png", read.game(), read.levels());

        LevelFiles.write(folder.resolve("out/deep/a.tmx"), read.game(), read.levels());
        Files.move(folder.resolve("tiled"), folder.resolve("gone"));
        LevelFiles.write(folder.resolve("out/b{}.tmj"), read.game(), read.levels());

        assertThat(folder.resolve("out/deep/a.tmx")).content().contains("source=\"../../tiled/island.tsx\"");
        Samples.Read copied = Samples.reading(folder.resolve("out/b1.tmj"), null);
        assertThat(Samples.written("png", copied.game(), copied.levels())).isEqualTo(picture);
    }

    @Test
    void anUploadSeesItsOwnZipAndNeverTheDisk() throws IOException {
        Path tileset = Samples.copyOfExample("tiled", folder).resolve("island.tsx");
        String map = Files.readString(tileset.resolveSibling("island.tmx")).replace("island.tsx", tileset.toString());
        Samples.Read onDisk = Samples.reading(tileset.resolveSibling("island.tmx"), null);

        Samples.Read bare = Samples.reading(tileset.resolveSibling("island.tmx").toString(), map, null);
        Samples.Read zipped = Samples.reading("a.zip", Samples.written("zip", onDisk.game(), onDisk.levels()), null);

        assertThat(bare.notices()).anyMatch(notice -> notice.contains("island.tsx is not with the map"));
        assertThat(Template.of(bare.game()).file(tileset.toString())).isEmpty();
        assertThat(Samples.written("png", zipped.game(), zipped.levels()))
                .isEqualTo(Samples.written("png", onDisk.game(), onDisk.levels()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "orthogonal|hexagonal|a.tmx:1: this map is hexagonal",
                "orthogonal|isometric|this map is isometric",
                "1,1,1,4,1,|1,1,4,1,|holds only 19 tiles of the 20",
                "1,1,1,4,1,|1,1,1,x,1,|\"x\" is no tile id",
                "firstgid='1'|firstgid='2'|the tile 1 belongs to none",
                "width='5'|width='500000'|past the limit of 1048576 cells",
                "encoding=\"csv\"|encoding=\"base64\" compression=\"lzma\"|a.tmx:",
                "</map>|``|not valid XML"
            })
    void whatCannotBeReadIsRefusedByName(String good, String bad, String message) {
        assertThatThrownBy(() -> Samples.read("a.tmx", ROOM.replace(good, bad)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void unpackingStopsAtTheLayersSize() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(new byte[4 << 20]);
        }
        String layer = "<layer name='L'><data encoding='base64' compression='gzip'>"
                + Base64.getEncoder().encodeToString(packed.toByteArray()) + "</data></layer>";

        assertThatThrownBy(() -> Samples.read("a.tmx", Samples.map(2, 2, layer)))
                .hasMessageContaining("holds more tiles than the 4");
    }

    @Test
    void aTemplateFromANewerTilewrightIsRefused() {
        Game newer = Games.load("zelda").withTemplate("2 abc");

        assertThatThrownBy(() -> LevelFiles.checkWritable(folder.resolve("a.tmx"), newer))
                .hasMessageContaining("version 2");
    }

    @Test
    void realMapsAreReadAndAllEncodingsAgree() throws IOException {
        Path maps = Samples.outsideData("tiled");
        Map<String, Grid> grids = new TreeMap<>();
        try (Stream<Path> files = Files.walk(maps)) {
            for (Path file : files.filter(path -> path.toString().matches(".*(\\.tmx|map\\.json)"))
                    .toList()) {
                Samples.Read read = Samples.reading(file, null);
                grids.put(maps.relativize(file).toString(), read.levels().get(0).grid());
                assertThat(Samples.grids(
                                LevelFiles.read(Samples.written("tmj", read.game(), read.levels()), "a.tmj", null)))
                        .isEqualTo(Samples.grids(read.levels()));
            }
        }

        assertThat(grids).hasSize(15);
        assertThat(Stream.of("", "_gzip", "_zlib", "_zstandard", "_external")
                        .map(twin -> grids.get("tiled_base64" + twin + ".tmx")))
                .containsOnly(grids.get("tiled_csv.tmx"));
        assertThat(List.of(grids.get("json/b64_zlib/map.json"), grids.get("json/infinite_map/map.json")))
                .containsOnly(grids.get("json/all_layer_types/map.json"));
    }

    @Test
    void everythingInAMapSurvivesJsonAndTheWayBack() {
        Samples.Read read = Samples.reading("a.tmx", RICH, null);
        Samples.Read json = Samples.reading(
                "a.json",
                "A title\n"
                        + new String(Samples.written("tmj", read.game(), read.levels()), UTF_8)
                                .replace("[1,2]", "[1.0,2.0]"),
                null);
        Samples.Read back = Samples.reading("a.tmx", Samples.written("tmx", json.game(), json.levels()), null);

        assertThat(Samples.written("tmx", back.game(), back.levels()))
                .asString()
                .contains(
                        "<frame tileid=\"1\" duration=\"90\"/>",
                        "wangid=\"0,1,0,1,0,1,0,1\"",
                        "points=\"0,0 8.5,3 2,9\"",
                        ">Hi &amp; bye</text>",
                        "<property name=\"hp\" type=\"int\" value=\"3\"/>",
                        "trans=\"ff00ff\"",
                        "name=\"12\"",
                        "<ellipse/>",
                        "<tileoffset x=\"1\" y=\"2\"/>");
    }
}
