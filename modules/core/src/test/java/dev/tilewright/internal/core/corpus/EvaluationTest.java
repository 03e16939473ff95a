package dev.tilewright.internal.core.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EvaluationTest {
    private static final Game BINARY = Games.load("binary");

    private static List<Grid> grids(String... rows) {
        return Stream.of(rows).map(text -> Grid.parse(text.replace(' ', '\n'))).toList();
    }

    @Test
    void divergenceMatchesASumWorkedOutByHand() {
        List<Grid> blank = grids(".... .... .... ....");
        List<Grid> half = grids(".... .... .... ....", "#### #### #### ####");
        assertThat(Patterns.tpkl(blank, blank).orElseThrow()).isCloseTo(0, within(1e-6));
        assertThat(Patterns.tpkl(blank, half).orElseThrow()).isCloseTo(Math.log(2), within(1e-6));
        // The samples have 9, 4 and 1 windows, and lack the pattern that is half of the original.
        double missing = Math.log(0.5) + 0.5 * Math.log(Math.cbrt(9 * 4) / 1e-7);
        assertThat(Patterns.tpkl(half, blank).orElseThrow()).isCloseTo(missing, within(1e-4));
        assertThat(Patterns.foreignShare(blank, half)).hasValue(0.5);
        assertThat(Patterns.tpkl(grids(".. .."), blank)).isEmpty();
    }

    @Test
    void slicesAreCountedOnceEach() {
        assertThat(Slices.uniqueShare(grids("#" + ".".repeat(18)))).hasValue(0.5);
        assertThat(Slices.uniqueShare(grids(".".repeat(15)))).isEmpty();
        assertThat(Slices.uniqueShare(Collections.nCopies(1000, Grid.parse(".".repeat(200)))))
                .hasValue(1e-5);
    }

    @Test
    void aMirrorImageIsNeitherDistinctNorNovel() {
        Judge judge = new Judge(BINARY);
        List<Level> levels = grids("######......", "......######", "#.#.#.#.#.##").stream()
                .map(grid -> Level.of("a", "binary", grid).withJudgement(judge.judge(grid, Budget.GENERATION)))
                .toList();
        Evaluation result = Evaluation.of(BINARY, levels, levels.subList(0, 1));
        assertThat(List.of(result.levels(), result.playable(), result.distinct(), result.novel()))
                .containsExactly(3, 2, 2, 1);
    }

    @Test
    void theNearestNeighbourIsTheOneThatAScanFinds() {
        Game zelda = Games.load("zelda");
        SplittableRandom random = new SplittableRandom(1);
        Neighbours neighbours = new Neighbours(zelda);
        List<Grid> known = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            Grid grid = zelda.tileset().randomMap(i % 2 == 0 ? new Size(11, 7) : new Size(7, 11), random);
            assertThat(neighbours.distance(grid))
                    .isEqualTo(known.stream()
                            .flatMapToInt(other -> zelda.symmetries().stream()
                                    .mapToInt(turn -> turn.apply(grid).distance(other)))
                            .min());
            neighbours.add(grid);
            known.add(grid);
        }
    }

    @Test
    void anExpressiveRangeHoldsEveryLevelOnce() {
        List<Map<String, Integer>> levels = IntStream.range(0, 100)
                .mapToObj(i -> Map.of("a", i - 50, "b", i % 2))
                .toList();
        int[][] counts = ExpressiveRange.covering(levels, "a", "b").counts(levels);
        assertThat(counts).hasDimensions(2, 15);
        assertThat(counts[0]).startsWith(4, 3).endsWith(1);
        assertThat(Arrays.stream(counts).flatMapToInt(Arrays::stream).sum()).isEqualTo(100);
    }
}
