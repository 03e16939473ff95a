package dev.tilewright.internal.models.lm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Symmetry;
import dev.tilewright.internal.models.Corpora;
import dev.tilewright.internal.models.Example;
import dev.tilewright.internal.models.Example.Standing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BalanceTest {
    private static final Vocabulary VOCABULARY = Vocabulary.of(
            Corpora.SOKOBAN, Corpora.SEEDS.stream().map(Example::level).toList());

    @Test
    void aLevelAmongNearCopiesCountsForLessThanOneOnItsOwn() {
        Grid common = Corpora.SEEDS.get(0).level().grid();
        List<Lesson> lessons = Stream.of(
                        common,
                        Symmetry.TURN_90.apply(common),
                        Corpora.SEEDS.get(3).level().grid())
                .map(grid -> lesson(grid, Standing.AUTO))
                .toList();
        List<Lesson> thinned = Crowding.thin(lessons, Corpora.SOKOBAN.symmetries());
        assertThat(thinned.get(2).weight()).isGreaterThan(10 * thinned.get(0).weight());
    }

    private static Lesson lesson(Grid grid, Standing standing) {
        return Lesson.of(Corpora.example(Corpora.SOKOBAN, grid, standing), VOCABULARY);
    }

    @Test
    void aCorpusThatDriftedToOneCrateIsWeighedBackToTheSeeds() {
        Grid one = Grid.parse("@$-.\n----");
        Grid two = Grid.parse("@$-.\n-$-.");
        List<Lesson> lessons = new ArrayList<>(List.of(lesson(one, Standing.SEED), lesson(two, Standing.SEED)));
        lessons.addAll(Collections.nCopies(16, lesson(one, Standing.AUTO)));
        lessons.addAll(Collections.nCopies(4, lesson(two, Standing.AUTO)));

        Map<Grid, Double> weights = Balance.toSeeds(lessons, VOCABULARY).stream()
                .collect(Collectors.groupingBy(Lesson::grid, Collectors.summingDouble(Lesson::weight)));

        assertThat(weights.get(two)).isCloseTo(weights.get(one), within(0.01));
    }
}
