package dev.tilewright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LevelCommandsTest {
    private static final String GOOD = "; good\n######\n#@$ .#\n######\n\n";
    private static final String STUCK = "; stuck\n######\n#$ @ #\n#   .#\n######\n\n";

    @TempDir
    Path folder;

    private Run run(String command) {
        return Run.in(folder, command);
    }

    @BeforeEach
    void writeLevels() throws IOException {
        Files.writeString(folder.resolve("good.xsb"), GOOD);
        Files.writeString(folder.resolve("both.xsb"), GOOD + STUCK);
        Files.writeString(folder.resolve("stuck.xsb"), STUCK);
        Files.writeString(folder.resolve("lock.txt"), "xxxxxx\n".repeat(4));
        Files.writeString(folder.resolve("maze.txt"), "..#.\n.##.\n....\n#..#\n");
        Files.writeString(folder.resolve("mine.jsonl"), "{\"game\":\"mine\",\"rows\":[\"ab\"]}");
        Files.writeString(folder.resolve("empty.xsb"), "");
    }

    @Test
    void checkDrawsTheCellAtFault() {
        assertThat(run("check /good.xsb").exit()).isZero();
        Run both = run("check /both.xsb");
        assertThat(both.exit()).isEqualTo(1);
        assertThat(both.out()).contains("both.xsb:7: level \"stuck\": crate at 1,1", "#[$]- @ - #");
        assertThat(both.err()).contains("1 playable, 1 unplayable.");
    }

    @Test
    void checkDoesNotBelieveARecord() throws IOException {
        Files.writeString(
                folder.resolve("lie.jsonl"),
                "{\"game\":\"sokoban\",\"rows\":[\"$@.\"],\"verdict\":\"playable\",\"solution\":\"L\"}");
        assertThat(run("check /lie.jsonl --json").levels()).singleElement().matches(level -> !level.playable());
    }

    @Test
    void levelsWithNoGameAreUnknownAndTheUserIsToldWhy() {
        Run run = run("check /maze.txt");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("1 unknown", "--game binary");
    }

    @Test
    void repairWritesEveryLevelInOrderEvenIfItFallsShort() {
        Run mended = run("repair /both.xsb");
        assertThat(mended.exit()).isZero();
        assertThat(mended.levels())
                .allMatch(Level::playable)
                .extracting(level -> level.origin().repairEdits() > 0)
                .containsExactly(false, true);
        Run locked = run("repair /stuck.xsb --lock /lock.txt");
        assertThat(locked.exit()).isEqualTo(1);
        assertThat(locked.levels())
                .singleElement()
                .matches(level -> level.grid().at(1, 1) == '$' && !level.playable());
        assertThat(run("repair /both.xsb --max-edits 0").exit()).isEqualTo(1);
    }

    @Test
    void evaluatePrintsItsFiguresAndWritesAReport() throws IOException {
        Run run = run("evaluate /both.xsb --against /stuck.xsb --json --report /report.html --axes moves,crates");
        assertThat(run.out())
                .startsWith(
                        "{\"levels\":2,\"playable\":1,\"unknown\":0,\"goal\":0,\"distinct\":2,\"novel\":1,\"tpkl\":");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("Expressive range", "Reference levels", "crate at 1,1");
    }

    @Test
    void malformedSeedsAreNamedAndLeftOutUntilNoneIsLeft() throws IOException {
        String typo = GOOD.replace('.', 'x');
        List<BadInput> faults = new ArrayList<>();
        Path mixed = Files.writeString(folder.resolve("mixed.xsb"), typo + GOOD);
        assertThat(Inputs.read(List.of(mixed), (Game) null, ReadOptions.STRICT.skipping(faults::add))
                        .levels())
                .hasSize(1);
        assertThat(faults).singleElement().matches(fault -> fault.getMessage().contains("mixed.xsb:3: "));
        Path hopeless = Files.writeString(folder.resolve("hopeless.xsb"), typo);
        assertThatThrownBy(() -> Inputs.read(List.of(hopeless), (Game) null, ReadOptions.STRICT.skipping(faults::add)))
                .hasMessageContaining("No level is left");
    }

    @Test
    void convertCanAddSolutions() throws IOException {
        assertThat(run("convert /good.xsb /new/good.sok --solve").exit()).isZero();
        assertThat(Files.readString(folder.resolve("new/good.sok"))).contains("Title: good", "Solution: RR");
    }

    @Test
    void aPrintedGameIsAGameFile() throws IOException {
        assertThat(run("games").out()).contains(Games.builtIn());
        Files.writeString(folder.resolve("copy.yaml"), run("games binary").out());
        assertThat(run("check /maze.txt --game /copy.yaml").exit()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"mario,3", "kart,3", "dungeon,72"})
    void theExamplesMeetTheirGoal(String game, int count) {
        assertThat(run("check examples/" + game + " --json --game " + game).levels())
                .hasSize(count)
                .allMatch(Level::meetsGoal);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            check /missing.xsb                       | missing.xsb: there is no such file
            check /empty.xsb                         | empty.xsb: holds no level
            check /good.xsb --seconds 0              | --seconds must be above 0
            check /good.xsb --game chess             | neither a built-in game
            check /mine.jsonl                        | Give its game file
            check /mine.jsonl /good.xsb              | different games
            repair /maze.txt                         | --game binary
            repair /good.xsb --lock /lock.txt        | is 6x3, and the lock
            repair /good.xsb --out /good.doc         | cannot write .doc files
            convert /maze.txt /maze.xsb              | only Sokoban
            evaluate /good.xsb --axes moves          | --axes takes two of
            evaluate /good.xsb --report /good.xsb    | writes a web page
            """)
    void badInputExitsWith2AndSaysWhy(String command, String message) {
        Run run = run(command);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }
}
