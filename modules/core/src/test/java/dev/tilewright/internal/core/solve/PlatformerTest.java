package dev.tilewright.internal.core.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlatformerTest {
    private final Trials mario = new Trials(Games.load("mario"));
    private final Grid flat = Trials.boxed(Grid.filled(new Size(50, 16), '-'), 0, 14, 50, 2, 'X');

    private static Trials withJump(int height, int reach) {
        String rules = Games.load("mario")
                .source()
                .replace("jumpHeight: 4, reach: 10", "jumpHeight: " + height + ", reach: " + reach);
        return new Trials(Games.parse(rules, "mine.yaml"));
    }

    @Test
    void theGameFileSetsTheWidestGapAndTheHighestWall() {
        Trials small = withJump(2, 3);
        assertThat(small.route(Trials.boxed(flat, 20, 0, 3, 16, '-'))).isPresent();
        assertThat(small.fault(Trials.boxed(flat, 20, 0, 4, 16, '-')).reason()).contains("the gap from 20,14 to 23,14");
        assertThat(small.route(Trials.boxed(flat, 20, 12, 1, 2, '#'))).isPresent();
        assertThat(small.fault(Trials.boxed(flat, 20, 11, 1, 3, '#')).reason()).contains("the wall at 20,13");
    }

    @Test
    void aPlatformIsPassedFromBelowAndABrickIsNot() {
        Grid level = Grid.parse("X--\nX%X\nX-X\nXMX\nXXX");
        assertThat(mario.route(level)).isPresent();
        assertThat(mario.route(level.with(1, 1, 'S'))).isEmpty();
    }

    @Test
    void aRouteThatWalksOnAirDoesNotReplay() {
        List<Cell> walk = mario.route(flat).orElseThrow();
        assertThat(mario.replays(Trials.boxed(flat, 20, 0, 2, 16, '-'), walk)).isFalse();
        assertThat(mario.replays(flat, walk.subList(1, walk.size()))).isFalse();
        assertThat(mario.replays(flat, walk.subList(0, walk.size() - 1))).isFalse();
    }

    @Test
    void agreesWithAPlainSearchOnRandomLevels() {
        Random random = new Random(1);
        int playable = 0;
        for (int[] jump : new int[][] {{1, 1}, {2, 3}, {3, 2}, {4, 5}}) {
            Trials trials = withJump(jump[0], jump[1]);
            for (int i = 0; i < 500; i++) {
                Grid grid = Trials.random(10, 7, "-".repeat(3 + i % 20) + "XX%", random)
                        .with(0, random.nextInt(7), 'M');
                int steps = trials.route(grid).map(route -> route.size() - 1).orElse(-1);
                assertThat(steps).as("%n%s", grid).isEqualTo(fewestSteps(grid, jump[0], Math.max(jump[0], jump[1])));
                playable += steps > 0 ? 1 : 0;
            }
        }
        assertThat(playable).isBetween(400, 1600);
    }

    @Test
    void repairBridgesAGapWithTheFewestEditsWhereTheLockAllows() {
        Grid broken = Trials.boxed(flat, 10, 0, 25, 16, '-');
        assertThat(mario.repair(broken, null)).contains(2);
        assertThat(mario.repair(broken, Lock.outside(broken.size(), new Cell(0, 14), new Size(50, 1))))
                .contains(2);
        assertThat(mario.repair(broken, Lock.outside(broken.size(), new Cell(40, 0), new Size(10, 16))))
                .isEmpty();
        assertThat(mario.repair(Trials.boxed(flat, 20, 0, 2, 16, '#'), null)).contains(2);
        assertThat(mario.repair(Grid.filled(new Size(8, 4), '-'), null)).contains(1);
    }

    @Test
    void sketchesArePlayable() {
        mario.assertSketchesArePlayable("200x16", "20x8", "3x2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1-1", "1-2", "3-1", "4-2", "5-1", "6-1", "7-1"})
    void realLevelsArePlayableUntilAGapOrAWallIsPutIn(String name) throws IOException {
        Grid level = Trials.outside("mario/lvl_" + name + ".txt");
        assertThat(mario.route(level)).isPresent();
        for (int x = 20; x < level.width() - 50; x += 13) {
            int left = x;
            assertThat(mario.fault(Trials.boxed(level, x, 0, 26, 16, '-')).where())
                    .anyMatch(cell -> cell.x() == left + 13);
            assertThat(mario.fault(Trials.boxed(level, x, 0, 1, 16, '#')).where())
                    .anyMatch(cell -> cell.x() == left);
        }
    }

    /** The rules as the manual states them, over every state {x, y, rise, reach}. */
    private static int fewestSteps(Grid grid, int height, int reach) {
        Set<List<Integer>> layer = Set.of(List.of(0, grid.toString().indexOf('M') / (grid.width() + 1), 0, 0));
        Set<List<Integer>> seen = new HashSet<>();
        for (int steps = 0; !layer.isEmpty(); steps++) {
            List<List<Integer>> next = new ArrayList<>();
            for (List<Integer> state : layer) {
                int x = state.get(0);
                int y = state.get(1);
                int rise = state.get(2);
                int left = state.get(3);
                if (x == grid.width() - 1) {
                    return steps;
                }
                if (grid.contains(x, y + 1) && "X%".indexOf(grid.at(x, y + 1)) >= 0) {
                    Collections.addAll(
                            next,
                            List.of(x - 1, y, 0, 0),
                            List.of(x + 1, y, 0, 0),
                            List.of(x, y - 1, height - 1, reach));
                    continue;
                }
                next.add(List.of(x, y + 1, 0, Math.max(left, 1)));
                if (rise > 0 && left > 0) {
                    next.add(List.of(x, y - 1, rise - 1, left - 1));
                }
                if (left > 0) {
                    Collections.addAll(next, List.of(x - 1, y, rise, left - 1), List.of(x + 1, y, rise, left - 1));
                }
            }
            layer = next.stream()
                    .filter(state ->
                            grid.contains(state.get(0), state.get(1)) && grid.at(state.get(0), state.get(1)) != 'X')
                    .filter(seen::add)
                    .collect(Collectors.toSet());
        }
        return -1;
    }
}
