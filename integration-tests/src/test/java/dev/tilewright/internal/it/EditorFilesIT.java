package dev.tilewright.internal.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.LevelFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Editors' files through a server. */
class EditorFilesIT {
    private static final Path ISLAND = Program.ROOT.resolve("examples/tiled");

    @Test
    void anUploadedProjectGivesItsFormToTheJobsThatItSeeds() throws IOException {
        Api team = SharedServer.SERVER.newTeam("ldtk");
        byte[] project = Files.readAllBytes(Program.ROOT.resolve("examples/ldtk/keep.ldtk"));
        Api.Answer upload =
                team.post("collections?filename=keep.ldtk&game=zelda", project).expect(201);
        String job = team.startJob(Map.of("kind", "generate", "seeds", upload.id(), "model", "search", "count", 2));
        team.awaitState(job, "done");

        byte[] export =
                team.get("jobs/" + job + "/levels?format=ldtk").expect(200).bytes();

        assertThat(upload.json().at("/problems/0").asText()).contains("layers \"Walls\", \"Things\"");
        assertThat(LevelFiles.read(export, "new.ldtk", Games.load("zelda")))
                .extracting(Level::name)
                .hasSize(4)
                .startsWith("Cellars", "Hall");
        for (JsonNode format : team.get("collections/" + job + "/game").json().path("formats")) {
            assertThat(team.get("collections/" + job + "/export?format=" + format.asText())
                            .expect(200)
                            .bytes())
                    .isNotEmpty();
        }
    }

    @Test
    void aMapBringsItsTilesetInAZipAndNeverFromTheServersDisk() throws IOException {
        Api team = SharedServer.SERVER.newTeam("tiled");
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            for (String name : List.of("island.tmx", "island.tsx", "island.png")) {
                zip.putNextEntry(new ZipEntry("maps/" + name));
                zip.write(Files.readAllBytes(ISLAND.resolve(name)));
            }
        }
        String prying = Program.read(ISLAND.resolve("island.tmx"))
                .replace("island.tsx", ISLAND.resolve("island.tsx").toString());

        String whole = team.post("collections?filename=maps.zip&layer=Ground", archive.toByteArray())
                .expect(201)
                .id();
        String bare = team.post("collections?filename=a.tmx&layer=Ground", prying.getBytes(UTF_8))
                .expect(201)
                .id();

        assertThat(exported(team, whole)).anyMatch(name -> name.endsWith("/island.png"));
        assertThat(exported(team, bare)).containsExactly("level-1.tmx");
    }

    @Test
    void aModelThatTheServerTrainsOnAMapKeepsItsTileset(@TempDir Path folder) {
        Api team = SharedServer.SERVER.newTeam("remote-map");
        Map<String, String> token = Map.of("TILEWRIGHT_TOKEN", team.token());
        Path map = ISLAND.resolve("island.tmx");

        Program.start(
                        folder,
                        token,
                        "train",
                        "toad",
                        map,
                        "--steps",
                        2,
                        "--out",
                        "m.twm",
                        "--server",
                        team.base(),
                        "--team",
                        team.team())
                .exitsWith(0);
        Program.start(
                        folder,
                        token,
                        "generate",
                        "--model",
                        "m.twm",
                        "--raw",
                        "--count",
                        1,
                        "--out",
                        "new.tmx",
                        "--server",
                        team.base(),
                        "--team",
                        team.team())
                .exitsWith(0);

        assertThat(folder.resolve("new.tmx")).content().contains("examples/tiled/island.tsx\"", "name=\"Plants\"");
    }

    private static List<String> exported(Api team, String collection) throws IOException {
        byte[] archive = team.get("collections/" + collection + "/export?format=zip")
                .expect(200)
                .bytes();
        List<String> names = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                names.add(entry.getName());
            }
        }
        return names;
    }
}
