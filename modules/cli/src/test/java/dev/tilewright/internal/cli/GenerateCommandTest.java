package dev.tilewright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.corpus.NoveltyIndex;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
    @TempDir
    Path folder;

    @Test
    void deliversDifferentLevelsThatMeetTheGoalWithAnyThreadCount() {
        String command = "generate --game sokoban --count 70 --seed 3 --min-distance 5 --threads ";
        Run run = Run.in(folder, command + 1);
        NoveltyIndex known = new NoveltyIndex(Games.load("sokoban").symmetries(), 5);
        assertThat(run.exit()).isZero();
        assertThat(run.levels())
                .hasSize(70)
                .allMatch(Level::meetsGoal)
                .allMatch(level -> known.addIfNovel(level.grid()));
        assertThat(Run.in(folder, command + 3).out()).isEqualTo(run.out());
    }

    @Test
    void rawLevelsAreTheFirstAttemptsUntouched() {
        List<Level> levels = Run.in(folder, "generate --model sokoban-lm --raw --count 70 --seed 3")
                .levels();
        assertThat(levels.stream().map(level -> level.origin().index()))
                .containsExactlyElementsOf(LongStream.range(0, 70).boxed().toList());
        assertThat(levels).allMatch(level -> level.origin().repairEdits() == 0).anyMatch(level -> !level.meetsGoal());
    }

    @Test
    void aRegionKeepsTheRestOfEachStartLevel() {
        Lock lock = Lock.outside(new Size(8, 8), new Cell(1, 1), new Size(6, 3));
        assertThat(Run.in(folder, "generate --from examples/sokoban/seeds.xsb --region 1,1,6,3 --count 5 --seed 1")
                        .levels())
                .hasSize(5)
                .allSatisfy(level -> assertThat(IntStream.range(0, 64)
                                .filter(cell -> level.grid().at(cell)
                                        != level.origin().start().at(cell)))
                        .isNotEmpty()
                        .noneMatch(lock::holds));
    }

    @Test
    void aTargetOutOfReachEndsTheRunAndIsNamed() {
        Run run = Run.in(folder, "generate --game sokoban --size 3x2 --target moves=5000.. --seed 1");
        assertThat(run.exit()).isEqualTo(ExitCode.FELL_SHORT);
        assertThat(run.err()).contains("moves=5000..", "the best was");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --count 3                                          | --game
            --model nobody                                     | sokoban-lm
            --model sokoban-lm --game zelda                    | is a model for sokoban
            --model sokoban-lm --size 40x40                    | --model search
            --game sokoban --count 0                           | --count
            --game sokoban --threads 0                         | --threads
            --game sokoban --target fun=3                      | no metric "fun"
            --game sokoban --target moves                      | moves=30..60
            --game sokoban --max-change 20                     | such as 0.2
            --game sokoban --region 1,1,2,2                    | --from
            --from examples/sokoban/seeds.xsb --region 5,5,4,4 | does not fit
            --from examples/sokoban/seeds.xsb --size 9x9       | is 8x8
            --from examples/sokoban/seeds.xsb --lock /lock.txt | the lock is 2x2
            """)
    void badInputNamesItsCause(String options, String words) throws IOException {
        Files.writeString(folder.resolve("lock.txt"), "x.\n.x\n");
        Run run = Run.in(folder, "generate " + options);
        assertThat(run.exit()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run.err()).contains(words).hasLineCount(1);
    }
}
