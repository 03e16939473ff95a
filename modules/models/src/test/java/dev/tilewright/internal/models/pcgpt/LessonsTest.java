package dev.tilewright.internal.models.pcgpt;

import static dev.tilewright.internal.models.Corpora.SOKOBAN;
import static org.assertj.core.api.Assertions.assertThat;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.grid.Symmetry;
import dev.tilewright.internal.core.level.Editing;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Origin;
import dev.tilewright.internal.core.solve.Mend;
import dev.tilewright.internal.models.Example;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.models.nn.Staging;
import dev.tilewright.internal.models.pcgrl.Feed;
import dev.tilewright.internal.models.pcgrl.Problem;
import dev.tilewright.internal.models.pcgrl.View;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LessonsTest {
    private static final Problem PROBLEM = new Problem(SOKOBAN);
    private static final Size SIZE = new Size(5, 5);
    private static final List<Range> WANTED = PROBLEM.wanted(Goal.ANY);
    private static final Grid START = Grid.parse("""
            @---@
            -----
            -----
            -----
            -----""");

    /** Three moves. */
    private static final Grid LEVEL = Grid.parse("""
            @$--.
            -----
            -----
            -----
            -----""");

    private final Replay replay = new Replay(PROBLEM, SIZE);
    private final Returns returns = new Returns(SOKOBAN);

    @Test
    void theReturnToGoFallsByEachEditsReward() {
        Demonstration shown = labelled(START, LEVEL);

        // The crate earns 2 and opens a gap for -2. The target earns 2, closes it, removes a player for 3, and makes 3
        // moves.
        assertThat(replay.steps(shown.trajectory(), shown.metrics(), WANTED, 0))
                .extracting(Step::toGo)
                .containsExactly(10.0, 10.0);
        assertThat(shown.score()).isEqualTo(3);
        Editing otherOrder = new Editing(START, List.of(new Mend.Edit(4, '.'), new Mend.Edit(1, '$')));
        assertThat(replay.steps(otherOrder, shown.metrics(), WANTED, 0))
                .extracting(Step::toGo)
                .containsExactly(10.0, 7.0);
    }

    @Test
    void aTargetSetsTheReturn() {
        Scores learned = new Scores(List.of(12.0, 20.0, 24.0, 28.0, 32.0, 40.0));
        Demonstration shown = labelled(START, LEVEL);
        View start = replay.steps(shown.trajectory(), shown.metrics(), WANTED, 0)
                .get(0)
                .state();
        ToDoubleFunction<String> moves = target -> returns.score(start.metrics())
                + returns.toAsk(
                        start.afresh(PROBLEM.wanted(SOKOBAN.goal().with(Map.of("moves", Range.parse(target))))),
                        learned);

        assertThat(Stream.of("18..", "26..", "50..", "10..16", "..12").mapToDouble(moves))
                .containsExactly(28.0, 32.0, 50.0, 13.0, 6.0);
    }

    @Test
    void aShortTrajectoryIsPaddedWithItsLastStepWhichHasNoSayInTheLoss() {
        Demonstration shown = labelled(START, LEVEL);
        List<Step> steps = replay.steps(shown.trajectory(), shown.metrics(), WANTED, 0);
        Batch batch = new Batch(4);

        batch.add(steps, false);

        assertThat(batch.windows()).containsExactly(List.of(steps.get(0), steps.get(1), steps.get(1), steps.get(1)));
        try (NDManager memory = Engine.memory("cpu")) {
            NDArray weights = batch.weights(new Feed(memory, new Staging()), 25 * PROBLEM.choices());
            assertThat(weights.sum(new int[] {1}).toFloatArray()).containsExactly(0.5f, 0.5f, 0, 0);
            assertThat(weights.getFloat(1, steps.get(1).action())).isEqualTo(0.5f);
        }
    }

    @Test
    void aMapIsPairedWithTheNearestLevelHoweverThatIsTurned() {
        Grid other = LEVEL.with(2, 2, '#').with(3, 3, '#');
        Library library = new Library(
                SOKOBAN,
                new Turnings(SOKOBAN.symmetries(), SIZE),
                List.of(labelled(START, other), labelled(START, LEVEL)));

        for (Symmetry symmetry : Symmetry.values()) {
            assertThat(library.nearest(symmetry.apply(LEVEL.with(0, 3, '#')), 3, WANTED)
                            .orElseThrow()
                            .level())
                    .isEqualTo(symmetry.apply(LEVEL));
        }
        assertThat(library.nearest(LEVEL, 3, WANTED).orElseThrow().level()).isEqualTo(other);
    }

    @Test
    void aTurnedTrajectoryEndsInTheTurnedLevel() {
        Turnings turnings = new Turnings(SOKOBAN.symmetries(), SIZE);

        assertThat(IntStream.range(0, 8))
                .allMatch(way ->
                        turnings.apply(way, Editing.between(START, LEVEL)).end().equals(turnings.apply(way, LEVEL)));
        assertThat(new Turnings(SOKOBAN.symmetries(), new Size(6, 4)).count()).isEqualTo(4);
    }

    @Test
    void whatSearchChangedForNothingIsLeftOutAndRewardedEditsComeFirst() {
        Editing wandering = Editing.between(START, LEVEL.with(2, 3, '#').with(4, 4, '#'));

        assertThat(Shortening.toNeeded(SOKOBAN, Goal.ANY, wandering).edits())
                .containsExactly(new Mend.Edit(4, '.'), new Mend.Edit(1, '$'));
    }

    @Test
    void aLoopsAcceptedLevelsAreLearnedFromTheirOwnStartsAndRejectedOnesAreNot() {
        Grid accepted = START.with(4, 4, '#');
        Grid rejected = START.with(0, 4, '#');
        List<Example> corpus = new ArrayList<>(Collections.nCopies(40, made(accepted, Example.Standing.ACCEPTED)));
        corpus.addAll(Collections.nCopies(40, made(rejected, Example.Standing.REJECTED)));
        TrainingPlan plan = new TrainingPlan("pcgpt", SOKOBAN, corpus, null, "paper", 1, 1, 1L, null);

        Batch batch = new Lessons(plan, PROBLEM, PcgptSettings.of(plan), List.of(labelled(START, LEVEL)))
                .draw(new SplittableRandom(1));

        Map<String, Long> starts = batch.windows().stream()
                .map(window -> window.get(0).state())
                .collect(Collectors.groupingBy(state -> state.tile(20) + "," + state.tile(24), Collectors.counting()));
        assertThat(starts).containsOnlyKeys("0,0", "0,1");
        assertThat(starts.get("0,1")).isBetween(55L, 100L);
    }

    private static Example made(Grid start, Example.Standing standing) {
        return new Example(
                Level.of("made", "sokoban", LEVEL).withOrigin(new Origin("m", 1, 0, start, 3, 3, 0, 1)), standing);
    }

    private Demonstration labelled(Grid start, Grid end) {
        return replay.labelled(Editing.between(start, end)).orElseThrow();
    }
}
