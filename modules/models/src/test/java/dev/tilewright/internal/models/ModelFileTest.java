package dev.tilewright.internal.models;

import static dev.tilewright.internal.models.Corpora.SEEDS;
import static dev.tilewright.internal.models.Corpora.SOKOBAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Size;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFileTest {
    private static final ModelFile FILE = Corpora.trained(Corpora.plan(SOKOBAN, SEEDS, null, 2));

    @Test
    void aSavedAndReloadedModelGivesTheSameLevels(@TempDir Path folder) throws IOException {
        Path saved = Files.write(folder.resolve("test.twm"), FILE.bytes());
        ModelFile loaded = Models.file(saved.toString()).orElseThrow();
        assertThat(ModelFile.write(loaded.manifest(), loaded.weights())).isEqualTo(FILE.bytes());
        assertThat(Corpora.sample(loaded.model(), Steering.NONE))
                .isEqualTo(Corpora.sample(FILE.model(), Steering.NONE));
    }

    @Test
    void aFileThatIsCutShortOrAlteredIsNamedAsDamaged() {
        byte[] flipped = FILE.bytes();
        flipped[flipped.length / 2] ^= 1;
        for (byte[] bytes : List.of(
                new byte[0],
                "#@$.#".getBytes(UTF_8),
                Arrays.copyOf(FILE.bytes(), 40),
                Arrays.copyOf(FILE.bytes(), 50_000),
                flipped)) {
            assertRefused(bytes, "up.twm is damaged");
        }
    }

    @Test
    void aNewerFormatOrAnUnknownMethodIsNamedAsSuch() {
        assertRefused(edited(manifest -> manifest.removeAll().put("format", 2)), "up.twm is from a newer Tilewright");
        assertRefused(edited(manifest -> manifest.put("method", "diffusion")), "the method \"diffusion\"");
    }

    @Test
    void aManifestThatDoesNotFitItsWeightsIsDamaged() {
        assertRefused(edited(manifest -> manifest.remove("goal")), "no valid \"goal\"");
        assertRefused(edited(manifest -> manifest.putNull("learned")), "damaged");
        assertRefused(
                edited(manifest -> manifest.withObject("/settings/network").put("hidden", 4096)), "no weight");
        assertRefused(
                edited(manifest -> manifest.withObject("/settings/network").put("layers", 1 << 30)), "no transformer");
        assertRefused(
                edited(manifest ->
                        manifest.withObject("/learned/prefixes/0/frame").put("size", "99999x99999")),
                "no level is");
        assertRefused(
                edited(manifest ->
                        manifest.withObject("/learned/prefixes/0/frame").put("border", "?")),
                "its tiles");
    }

    @Test
    void aSmallZipThatUnpacksToTooMuchIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("weights.safetensors"));
            zip.write(new byte[ModelFile.LARGEST + 1]);
        }
        assertRefused(bytes.toByteArray(), "more than a model may hold");
    }

    @Test
    void aModelForAnotherGameIsRefusedByName() {
        assertThatThrownBy(() -> FILE.model(Games.load("zelda")))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("test.twm", "sokoban", "zelda");
    }

    @Test
    void theBestModelIsANetworkOnlyAtASizeThatItLearned() {
        assertThat(Models.find(null, SOKOBAN, null).name()).isEqualTo("sokoban-lm");
        assertThat(Models.find(null, SOKOBAN, new Size(8, 8)).name()).isEqualTo("sokoban-lm");
        assertThat(Models.find(null, SOKOBAN, new Size(20, 20)).name()).isEqualTo("search");
    }

    private static byte[] edited(Consumer<ObjectNode> edit) {
        ObjectNode manifest = (ObjectNode) Json.of(FILE.manifest());
        edit.accept(manifest);
        return Archive.write(manifest, FILE.weights());
    }

    private static void assertRefused(byte[] bytes, String words) {
        assertThatThrownBy(() -> ModelFile.read(bytes, "up.twm"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(words);
    }
}
