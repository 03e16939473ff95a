package dev.tilewright.internal.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.cli.Datasets;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.events.TrajectoryFile;
import dev.tilewright.internal.models.Methods;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** PCGPT on a server, where rollout workers play the teacher. */
class PcgptIT {
    private final Api team = SharedServer.SERVER.newTeam("pcgpt-" + UUID.randomUUID());

    @TempDir
    Path folder;

    @Test
    void aServerCollectsTheDatasetThroughKafkaAndTrainsTheSameModel() throws IOException {
        Program.start(
                        folder,
                        Map.of("TILEWRIGHT_TOKEN", team.token()),
                        "train",
                        "pcgpt",
                        "--game",
                        "sokoban",
                        "--steps",
                        2,
                        "--out",
                        "remote.twm",
                        "--server",
                        team.base(),
                        "--team",
                        team.team())
                .exitsWith(0);

        ModelFile teacher = Models.file("sokoban-pcgrl").orElseThrow();
        TrainingPlan plan =
                new TrainingPlan("pcgpt", Games.load("sokoban"), List.of(), teacher, "quick", 1, 0, 2L, null);
        try (Training local = Methods.train(plan, "cpu", null)) {
            while (!local.done()) {
                local.step();
            }
            assertThat(folder.resolve("remote.twm")).hasBinaryContent(local.model());
            assertThat(new Datasets(List.of(folder.resolve("remote.dataset.avro"))).of(plan.game()))
                    .isEqualTo(local.collected());
        }
        assertThat(team.get("/metrics").text()).containsPattern("tilewright_rollouts_total\\{fate=\"used\",} [1-9]");
    }

    @Test
    void searchCanBeTheTeacher() {
        String job = team.startJob(
                Map.of("kind", "train", "method", "pcgpt", "game", "sokoban", "model", "search", "steps", 1));

        team.awaitState(job, "done");

        assertThat(TrajectoryFile.read(
                        team.get("jobs/" + job + "/trajectories").expect(200).bytes(), "the dataset"))
                .hasSizeGreaterThan(10)
                .allMatch(trajectory -> trajectory.getMetrics().get("moves") > 0);
    }

    @Test
    void aBootstrapGoesOnWithTheModelThatItTuned() {
        String loop = team.startJob(
                Map.of("kind", "bootstrap", "model", "sokoban-pcgpt", "rounds", 2, "count", 3, "steps", 1));

        team.awaitState(loop, "done");

        assertThat(team.levels(loop))
                .extracting(level -> level.at("/origin/model").asText().replaceFirst("-[0-9a-f]{8}$", "-HASH"))
                .containsExactly(
                        "sokoban-pcgpt", "sokoban-pcgpt", "sokoban-pcgpt", "pcgpt-HASH", "pcgpt-HASH", "pcgpt-HASH");
    }
}
