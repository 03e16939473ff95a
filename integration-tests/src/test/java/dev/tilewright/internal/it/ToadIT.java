package dev.tilewright.internal.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ToadIT {
    @Test
    void aServerFollowsALayoutAndMendsWhatItDelivers() {
        Api api = SharedServer.SERVER.newTeam("layouts");
        List<String> gap = new ArrayList<>(Collections.nCopies(7, "~".repeat(20)));
        gap.add("XXXXXXXXXX-XXXXXXXXX");
        String job = api.startJob(Map.of(
                "kind", "generate", "game", "mario", "size", "80x16", "count", 2, "layout", gap, "layoutScale", 3));
        api.awaitState(job, "done");

        assertThat(api.levels(job)).hasSize(2).allSatisfy(level -> {
            assertThat(level.path("verdict").asText()).isEqualTo("playable");
            assertThat(level.at("/rows/15").asText()).matches("X{40}[^X]{4}X{36}");
            assertThat(level.path("rows").toString()).containsOnlyOnce("M").containsOnlyOnce("F");
        });
        api.post("jobs", Map.of("kind", "generate", "game", "mario", "layout", List.of("Z")))
                .expect(400);
    }

    @Test
    void aBootstrapFromOneSeedBeginsWithToadAndGoesOnWithLm() {
        Api api = SharedServer.SERVER.newTeam("lone-seed");
        String seed =
                "##########\n#..#.....#\n#..#.oo..#\n#........#\n#.o...##.#\n#.....#..#\n#..o.....#\n##########\n";
        String seeds = api.post("collections?filename=seed.txt", seed.getBytes(UTF_8))
                .expect(201)
                .id();
        String job = api.startJob(Map.of("kind", "bootstrap", "seeds", seeds, "rounds", 2, "count", 2, "steps", 4));
        api.awaitState(job, "done");

        assertThat(api.levels(job))
                .extracting(level -> level.at("/origin/model").asText().replaceFirst("-.*", ""))
                .containsExactly("toad", "toad", "lm", "lm");
    }
}
