package dev.tilewright.internal.core.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class KeyDoorTest {
    private static final Judge JUDGE = new Judge(Games.load("zelda"));

    private record State(int x, int y, boolean hasKey) {}

    @Property(tries = 400, seed = "1")
    void agreesWithAnExhaustiveSearch(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        char[] tiles = new char[20];
        IntStream.range(0, tiles.length).forEach(cell -> tiles[cell] = "....##1".charAt(random.nextInt(7)));
        int[] places = random.ints(0, tiles.length).distinct().limit(3).toArray();
        IntStream.range(0, 3).forEach(i -> tiles[places[i]] = "A+g".charAt(i));
        Grid grid = Grid.of(5, tiles);
        int fewest = fewestSteps(grid, new State(places[0] % 5, places[0] / 5, false));
        Verdict verdict = JUDGE.judge(grid, Budget.GENERATION).verdict();
        assertThat(verdict.word()).isEqualTo(fewest < 0 ? "unplayable" : "playable");
        if (verdict instanceof Verdict.Playable playable) {
            assertThat(((Solution.Route) playable.solution()).cells()).hasSize(fewest + 1);
            assertThat(JUDGE.replays(grid, playable.solution())).isTrue();
        }
    }

    @Test
    void aKeyBehindTheDoorIsUnplayable() {
        assertThat(JUDGE.judge(Grid.parse("Ag+"), Budget.GENERATION).verdict())
                .isEqualTo(new Verdict.Unplayable(
                        "there is no way from the player at 0,0 to the key at 2,0",
                        List.of(new Cell(0, 0), new Cell(2, 0))));
    }

    @Test
    void aRouteThatSkipsTheKeyDoesNotReplay() {
        assertThat(JUDGE.replays(Grid.parse("+Ag"), new Solution.Route(List.of(new Cell(1, 0), new Cell(2, 0)))))
                .isFalse();
    }

    private static int fewestSteps(Grid grid, State start) {
        Set<State> seen = new HashSet<>(Set.of(start));
        List<State> layer = List.of(start);
        for (int steps = 0; !layer.isEmpty(); steps++) {
            if (layer.stream().anyMatch(state -> grid.at(state.x, state.y) == 'g')) {
                return steps;
            }
            layer = layer.stream()
                    .flatMap(state -> Stream.of(-1, 1)
                            .flatMap(step -> Stream.of(
                                    new State(state.x + step, state.y, state.hasKey),
                                    new State(state.x, state.y + step, state.hasKey))))
                    .filter(state -> grid.contains(state.x, state.y) && grid.at(state.x, state.y) != '#')
                    .filter(state -> state.hasKey || grid.at(state.x, state.y) != 'g')
                    .map(state -> new State(state.x, state.y, state.hasKey || grid.at(state.x, state.y) == '+'))
                    .filter(seen::add)
                    .toList();
        }
        return -1;
    }
}
