package dev.tilewright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.cli.reproduce.Spread;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.models.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PcgrlCommandsTest {
    @TempDir
    Path folder;

    @Test
    void theShippedAgentsAreSetBesideTheBaselinesAndThePaper() throws IOException {
        Run run = Run.in(folder, "reproduce pcgrl --out /out --game sokoban --models 1 --maps 4");
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain("Training");
        assertThat(run.out())
                .containsPattern("sokoban +wide .* 100\\.0 +8 .*26\\.5 ± 2\\.3")
                .containsPattern("sokoban +random +0\\.0 ± 0\\.0")
                .contains("search");
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains("Success against change", "from the same start maps");
        assertThat(Files.readAllLines(folder.resolve("out/results.jsonl"))).hasSize(3 + 3 + 1);
    }

    @Test
    void aDeviationIsThatOfASampleAndLeavesOutWhatWasNotMeasured() {
        assertThat(Spread.of(List.of(1.0, 2.0, Double.NaN, 6.0), value -> value))
                .hasToString("3.0 ± 2.6");
    }

    @Test
    void everyShippedAgentReachesTheGoalUnaided() {
        List<String> agents = Models.shipped().stream()
                .filter(name -> name.contains("-pcgrl"))
                .toList();
        assertThat(agents)
                .hasSize(9)
                .allSatisfy(agent -> assertThat(Run.in(folder, "generate --raw --count 20 --seed 1 --model " + agent)
                                .levels())
                        .filteredOn(Level::meetsGoal)
                        .hasSizeGreaterThanOrEqualTo(18));
    }

    @Test
    void anAgentFollowsATargetAtAnotherSize() {
        assertThat(Run.in(
                                folder,
                                "generate --model zelda-pcgrl --raw --size 13x9 --target enemies=5 --count 20 --seed 1")
                        .levels())
                .allMatch(level -> level.grid().size().equals(new Size(13, 9)))
                .filteredOn(level -> level.meetsGoal() && level.metrics().get("enemies") == 5)
                .hasSizeGreaterThanOrEqualTo(18);
    }

    @Test
    void trainingNeedsOnlyAGame() {
        Run run = Run.in(folder, "train pcgrl --game zelda --representation turtle --steps 1 --out /agent.twm");
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(Run.in(folder, "generate --model /agent.twm --game binary").exit())
                .isEqualTo(2);
        assertThat(Run.in(folder, "train pcgrl --game mario --out /no.twm").exit())
                .isEqualTo(2);
    }
}
