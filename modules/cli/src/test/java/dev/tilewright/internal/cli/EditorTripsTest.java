package dev.tilewright.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Mend;
import dev.tilewright.internal.models.Models;
import io.vertx.core.json.JsonObject;
import io.vertx.json.schema.Draft;
import io.vertx.json.schema.JsonSchema;
import io.vertx.json.schema.JsonSchemaOptions;
import io.vertx.json.schema.OutputFormat;
import io.vertx.json.schema.OutputUnit;
import io.vertx.json.schema.Validator;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From an editor's file to new levels in it, as the editor's own tools see them. */
class EditorTripsTest {
    @TempDir
    private Path folder;

    @Test
    void aTiledMapTeachesNewMapsThatTiledDrawsWithItsTileset() throws Exception {
        run("train toad examples/tiled/island.tmx --steps 4 --out /models/island.twm");
        run("generate --model /models/island.twm --raw --count 1 --seed 1 --size 16x12 --out /maps/new.tmx");
        run("convert /maps/new.tmx /deeper/still/new.json");
        run("convert /maps/new.tmx /ours.png");

        assertThat(folder.resolve("maps/new.tmx")).content().contains("examples/tiled/island.tsx\"", "name=\"Plants\"");
        assertThat(rasterized("maps/new.tmx")).hasSize(16 * 12 * 32 * 32).isEqualTo(pixels("ours.png"));
        assertThat(rasterized("deeper/still/new.json")).isEqualTo(pixels("ours.png"));
    }

    @Test
    void levelsWithNoTilesetGetOurArtAndTheFirstIsShown() throws Exception {
        Files.writeString(folder.resolve("two.txt"), "A.\n+g\n\ng+\n.A\n");
        run("convert /two.txt /two.tmj --game zelda");
        run("convert /two.txt /each{}.tmx --game zelda");
        run("convert /each1.tmx /first.png");

        assertThat(rasterized("two.tmj")).isEqualTo(pixels("first.png"));
        assertThat(rasterized("each2.tmx")).isNotEqualTo(pixels("first.png"));
    }

    @Test
    void anLdtkProjectGainsLevelsAndKeepsItsOwn() throws IOException {
        run("train toad examples/ldtk/keep.ldtk --steps 4 --out /keep.twm");
        run("generate --model /keep.twm --raw --count 2 --seed 1 --out /new.ldtk");

        List<Grid> old = grids("convert examples/ldtk/keep.ldtk -");
        List<Grid> made = grids("generate --model /keep.twm --raw --count 2 --seed 1");
        assertThat(grids("convert /new.ldtk -")).containsExactly(old.get(0), old.get(1), made.get(0), made.get(1));
        assertPassesSchema("new.ldtk");
    }

    @Test
    void ourOwnProjectsAndRealOnesPassLdtksSchema() throws IOException {
        run("convert examples/sokoban/seeds.xsb /own.ldtk");
        assertPassesSchema("own.ldtk");
        for (String sample : List.of("Typical_TopDown_example", "Typical_2D_platformer_example")) {
            Files.copy(outside(sample + ".ldtk"), folder.resolve("sample.ldtk"), StandardCopyOption.REPLACE_EXISTING);
            run("convert /sample.ldtk /sample.txt");
            run("convert /sample.txt /more.ldtk --like /sample.ldtk");
            assertPassesSchema("more.ldtk");
        }
    }

    @Test
    void aProjectsLevelIsRepairedInPlace() throws IOException {
        Files.writeString(folder.resolve("shut.txt"), "A#+g\n");
        run("convert /shut.txt /shut.ldtk --game zelda --like examples/ldtk/keep.ldtk");
        assertThat(Run.in(folder, "check /shut.ldtk --game zelda").exit()).isEqualTo(ExitCode.FELL_SHORT);

        run("repair /shut.ldtk --game zelda --out /open.ldtk");

        assertThat(run("check /open.ldtk --game zelda").err()).contains("3 playable.");
        assertThat(Run.in(folder, "check /open.ldtk --layer Roof").err())
                .contains("Use one of: \"Walls\", \"Things\".");
    }

    @Test
    void anAgentsEditsAreAnimated() {
        run("generate --model zelda-pcgrl --raw --count 1 --seed 1 --out /edits.gif");
        Level level = run("generate --model zelda-pcgrl --raw --count 1 --seed 1")
                .levels()
                .get(0);
        Model model = Models.find("zelda-pcgrl", null, null);

        try (Generator generator = model.open("cpu")) {
            Mend edits = new Mend(generator.edits(Order.of(model, 1, Steering.NONE, true), 0));
            assertThat(edits.applyTo(level.origin().start())).isEqualTo(level.grid());
        }
        assertThat(folder.resolve("edits.gif")).binaryContent().startsWith("GIF89a".getBytes(UTF_8));
    }

    private Run run(String command) {
        Run run = Run.in(folder, command);
        assertThat(run.exit()).as(run::err).isZero();
        return run;
    }

    private List<Grid> grids(String command) {
        return run(command).levels().stream().map(Level::grid).toList();
    }

    private int[] rasterized(String map) throws IOException, InterruptedException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(bin -> new File(bin, "tmxrasterizer").canExecute()),
                "Skipped: Tiled's tmxrasterizer is not installed");
        ProcessBuilder tool = new ProcessBuilder("tmxrasterizer", "--scale", "2", "--no-smoothing", map, "tiled.png")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        tool.environment().put("QT_QPA_PLATFORM", "offscreen");
        Process process = tool.start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        return pixels("tiled.png");
    }

    private int[] pixels(String picture) throws IOException {
        BufferedImage image = ImageIO.read(folder.resolve(picture).toFile());
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    /** Auto-layer tiles are all alike and there are thousands, so only the first of each layer is checked. */
    private void assertPassesSchema(String project) throws IOException {
        ObjectMapper json = new ObjectMapper();
        JsonNode schema =
                json.readTree(Files.readString(outside("JSON_SCHEMA.json")).replace("#/otherTypes/", "#/definitions/"));
        ObjectNode root = ((ObjectNode) schema.get("LdtkJsonRoot")).set("definitions", schema.get("otherTypes"));
        JsonNode written = json.readTree(folder.resolve(project).toFile());
        written.findValues("autoLayerTiles").forEach(tiles -> {
            JsonNode first = tiles.get(0);
            ((ArrayNode) tiles).removeIf(tile -> !tile.equals(first));
        });
        Validator validator = Validator.create(
                JsonSchema.of(new JsonObject(root.toString())),
                new JsonSchemaOptions()
                        .setDraft(Draft.DRAFT7)
                        .setBaseUri("urn:ldtk")
                        .setOutputFormat(OutputFormat.Basic));

        OutputUnit result = validator.validate(new JsonObject(written.toString()));

        assertThat(result.getValid())
                .as(() -> String.valueOf(result.getErrors()))
                .isTrue();
        ((ObjectNode) written.at("/levels/0/layerInstances/0")).remove("seed");
        assertThat(validator.validate(new JsonObject(written.toString())).getValid())
                .isFalse();
    }

    private static Path outside(String name) {
        Path file = Path.of(System.getProperty("tilewright.root"), "..", "shared", "data", "ldtk", name);
        assumeTrue(Files.exists(file), "Skipped: the outside data is absent at " + file);
        return file;
    }
}
