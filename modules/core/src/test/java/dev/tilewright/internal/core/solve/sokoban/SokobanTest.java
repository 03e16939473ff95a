package dev.tilewright.internal.core.solve.sokoban;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Judgement;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Finding;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.core.solve.Mechanics;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SokobanTest {
    private static final Game GAME = Games.load("sokoban");
    private static final Judge JUDGE = new Judge(GAME);
    private static final Grid OPEN_HALL = Grid.parse("""
            ------------
            -$--$--$--$-
            ------------
            -----@------
            -$--$--$--$-
            ------------
            ..--.--.----
            -.----.--.-.
            """);

    @Property(tries = 400, seed = "1")
    void bothSearchesAgreeWithAnExhaustiveOne(@ForAll long seed) {
        Grid grid = PlainSokoban.randomLevel(new SplittableRandom(seed));
        int fewest = PlainSokoban.fewestMoves(grid);
        Judgement judgement = JUDGE.judge(grid, Budget.GENERATION);
        assertThat(judgement.verdict().word()).as("%s", grid).isEqualTo(fewest < 0 ? "unplayable" : "playable");
        if (judgement.verdict() instanceof Verdict.Playable playable) {
            assertThat(playable.optimal()).isTrue();
            assertThat(judgement.metrics()).as("%s", grid).containsEntry("moves", fewest);
            assertThat(JUDGE.replays(grid, playable.solution())).isTrue();
        }
        assertThat(roughSolution(grid).map(moves -> JUDGE.replays(grid, moves)))
                .as("%s", grid)
                .isEqualTo(fewest < 0 ? Optional.empty() : Optional.of(true));
    }

    @Property(tries = 400, seed = "2")
    void aTightBudgetGivesNoWrongAnswer(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Grid grid = PlainSokoban.randomLevel(random);
        Judgement full = JUDGE.judge(grid, Budget.GENERATION);
        Finding hurried = Mechanics.of(GAME).examine(grid, Budget.ofNodes(random.nextInt(120)));
        assertThat(hurried.verdict().word()).isIn("unknown", full.verdict().word());
        if (hurried.verdict() instanceof Verdict.Playable playable) {
            int moves = hurried.metrics().get("moves");
            assertThat(JUDGE.replays(grid, playable.solution())).isTrue();
            assertThat(full.metrics().get("moves")).isBetween(hurried.floors().getOrDefault("moves", moves), moves);
        }
    }

    @Test
    void aLevelTooHardForTheFewestMovesStillGetsASolution() {
        Judgement judgement = JUDGE.judge(OPEN_HALL, Budget.GENERATION);
        Verdict.Playable playable = (Verdict.Playable) judgement.verdict();
        assertThat(playable.optimal()).isFalse();
        assertThat(JUDGE.replays(OPEN_HALL, playable.solution())).isTrue();
        Goal asLongAsFound =
                Goal.ANY.with(Map.of("moves", Range.atLeast(judgement.metrics().get("moves"))));
        assertThat(JUDGE.judge(OPEN_HALL, Budget.GENERATION, asLongAsFound, null)
                        .goal())
                .isFalse();
    }

    @Test
    void aSpentBudgetIsUnknown() {
        assertThat(JUDGE.judge(OPEN_HALL, Budget.ofNodes(10)).verdict()).isInstanceOf(Verdict.Unknown.class);
        assertThat(JUDGE.judge(OPEN_HALL, Budget.ofTime(Duration.ZERO)).verdict())
                .isInstanceOf(Verdict.Unknown.class);
    }

    @Test
    void aHugeLevelEndsInsideItsBudget() {
        String crates = "--" + "$-.-".repeat(31) + "--\n" + "-".repeat(128) + "\n";
        Grid huge = Grid.parse("@" + "-".repeat(127) + "\n" + crates.repeat(63) + "-".repeat(128));
        assertThat(JUDGE.judge(huge, Budget.GENERATION).verdict()).isInstanceOf(Verdict.Unknown.class);
    }

    @Test
    void eachFaultIsNamedWithItsPlace() {
        assertThat(reason("@-$\n-.-")).isEqualTo("crate at 2,0 is stuck in a corner");
        assertThat(reason("@$-\n-.-\n---")).isEqualTo("crate at 1,0 cannot be pushed to any target");
        assertThat(reason("@$.#$.")).isEqualTo("crate at 4,0 is walled off from the player");
        assertThat(reason("@$$..")).isEqualTo("crate at 1,0 is jammed by the crates and walls beside it");
        assertThat(reason("@.$-")).isEqualTo("the player cannot get round the crate at 2,0 to push it to the target");
        assertThat(reason("@$-$...")).isEqualTo("has 2 crates and 3 targets");
        assertThat(reason("-$.")).isEqualTo("has no players; it needs one");
    }

    @Test
    void sealedDecorationDoesNotSpoilALevel() {
        Judgement judgement = JUDGE.judge(Grid.parse("@$-.#*-"), Budget.GENERATION);
        assertThat(judgement.verdict()).isEqualTo(new Verdict.Playable(new Solution.Moves("RR"), true));
        assertThat(judgement.metrics()).hasToString("{players=1, crates=2, targets=2, regions=2, moves=2, pushes=2}");
    }

    @Test
    void aLevelThatIsSolvedAtTheStartMeetsNoGoal() {
        Judgement judgement = JUDGE.judge(Grid.parse("@*-"), Budget.GENERATION, Goal.ANY, null);
        assertThat(judgement.playable()).isTrue();
        assertThat(judgement.goal()).isFalse();
    }

    @Test
    void onlyAWinningSolutionReplays() {
        for (String moves : List.of("R", "rr", "RRR", "lRR", "R?R")) {
            assertThat(JUDGE.replays(Grid.parse("@$-.-"), new Solution.Moves(moves)))
                    .as(moves)
                    .isFalse();
        }
    }

    private static String reason(String rows) {
        return ((Verdict.Unplayable)
                        JUDGE.judge(Grid.parse(rows), Budget.GENERATION).verdict())
                .reason();
    }

    private static Optional<Solution> roughSolution(Grid grid) {
        Warehouse house = Warehouse.of(GAME, grid);
        RoughSearch search = new RoughSearch(house, 1);
        Outcome outcome = house.prepare(house.firstPlayer()) && search.start() ? Outcome.OPEN : Outcome.IMPOSSIBLE;
        while (outcome == Outcome.OPEN) {
            outcome = search.step();
        }
        return outcome == Outcome.SOLVED
                ? Optional.of(new Solution.Moves(Push.lurd(house, search.pushes())))
                : Optional.empty();
    }
}
