package dev.tilewright.internal.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Symmetry;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.LevelFiles;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BootstrapIT {
    private static final String BAD_SEEDS = """

            ; Stuck
            #####
            #$ .#
            # @ #
            #####

            ; Typo
            ######
            #@$?.#
            ######
            """;

    @TempDir
    Path folder;

    @Test
    void aRunThatIsKilledAndInterruptedEndsAsAnUndisturbedOneDoes() throws IOException {
        String good = Program.read(Program.SEEDS);
        Files.writeString(folder.resolve("seeds.xsb"), good + BAD_SEEDS);
        Program undisturbed = bootstrap("calm", 3).exitsWith(0);
        long last = good.lines().count();
        assertThat(undisturbed.err())
                .contains(
                        "seeds.xsb:" + (last + 3) + ": level \"Stuck\" is unplayable",
                        "seeds.xsb:" + (last + 10),
                        "Round 3:")
                .doesNotContain("Exception", "WARN");
        assertThat(undisturbed.out()).isEmpty();
        checkResults(folder.resolve("calm"));

        Path rounds = folder.resolve("rough/rounds.jsonl");
        try (Program killed = bootstrap("rough", 3)) {
            killed.until(() -> Files.exists(rounds));
            assertThat(bootstrap("rough", 3).exitsWith(3).err()).contains("is in use by another Tilewright");
        }
        Program interrupted = bootstrap("rough", 4, "--port", 0);
        URI link = interrupted.link();
        Api api = new Api(link.resolve("/"), null, "default");
        interrupted.until(() ->
                api.get("/metrics").text().matches("(?s).*tilewright_levels_total\\{figure=\"generated\",} [1-9].*"));
        interrupted.interrupt();
        assertThat(interrupted.exitsWith(143).err())
                .contains("the same command resumes")
                .doesNotContain("Exception");
        bootstrap("rough", 4).exitsWith(0);

        assertThat(lines("rough/levels.jsonl"))
                .hasSize(60)
                .startsWith(lines("calm/levels.jsonl").toArray(String[]::new));
        assertThat(lines("rough/rounds.jsonl"))
                .hasSize(4)
                .startsWith(lines("calm/rounds.jsonl").toArray(String[]::new));
        assertThat(bootstrap("rough", 4, "--seed", 2).exitsWith(2).err()).contains("holds a run with other --seed");
    }

    @Test
    void rulesAloneAreEnoughToStart() {
        Program.start(
                        folder,
                        "bootstrap",
                        "--game",
                        "zelda",
                        "--out",
                        "out",
                        "--rounds",
                        1,
                        "--per-round",
                        6,
                        "--steps",
                        3)
                .exitsWith(0);

        assertThat(Api.records(Program.read(folder.resolve("out/levels.jsonl"))))
                .hasSize(6)
                .allMatch(level -> level.path("goal").asBoolean()
                        && level.at("/origin/model").asText().equals("search"));
        assertThat(folder.resolve("out/model.twm")).isNotEmptyFile();
    }

    @Test
    void withNoUsableSeedItExitsWith2() throws IOException {
        Files.writeString(folder.resolve("seeds.xsb"), BAD_SEEDS);

        assertThat(bootstrap("out", 1).exitsWith(2).err()).contains("seeds.xsb:3", "seeds.xsb:10", "No level is left");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aBusyPortIsNamed() throws IOException {
        Files.copy(Program.SEEDS, folder.resolve("seeds.xsb"));
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(bootstrap("out", 1, "--port", busy.getLocalPort())
                            .exitsWith(3)
                            .err())
                    .contains("Cannot listen on 127.0.0.1:" + busy.getLocalPort(), "--port");
        }
    }

    private void checkResults(Path out) {
        List<JsonNode> levels = Api.records(Program.read(out.resolve("levels.jsonl")));
        assertThat(levels).hasSize(45).allMatch(Sokoban::replays);
        List<Grid> grids = new ArrayList<>(
                LevelFiles.read(Program.SEEDS, null).stream().map(Level::grid).toList());
        for (JsonNode level : levels) {
            Grid grid = Grid.of(Sokoban.rows(level));
            for (Symmetry symmetry : Symmetry.values()) {
                assertThat(grids).allMatch(known -> known.distance(symmetry.apply(grid)) >= 5);
            }
            grids.add(grid);
        }
        assertThat(Api.records(Program.read(out.resolve("rounds.jsonl"))))
                .extracting(round -> round.path("corpus").asInt())
                .containsExactly(27, 42, 57);
        assertThat(LevelFiles.read(out.resolve("levels.xsb"), null)).hasSize(45);
        assertThat(List.of("sheet.png", "model.twm", "report.html"))
                .allSatisfy(name -> assertThat(out.resolve(name)).isNotEmptyFile());
    }

    private List<String> lines(String file) {
        return Program.read(folder.resolve(file)).lines().toList();
    }

    private Program bootstrap(String out, int rounds, Object... more) {
        Stream<Object> usual =
                Stream.of("bootstrap", "seeds.xsb", "--out", out, "--rounds", rounds, "--per-round", 15, "--steps", 60);
        return Program.start(folder, Stream.concat(usual, Stream.of(more)).toArray());
    }
}
