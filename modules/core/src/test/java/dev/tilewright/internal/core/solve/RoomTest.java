package dev.tilewright.internal.core.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Verdict;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RoomTest {
    private final Trials dungeon = new Trials(Games.load("dungeon"));
    private final Grid moated = Grid.parse("""
            WWDDWWW
            WFFFFFW
            WFFFFFW
            WPPPPPW
            WPBBBPW
            WPBSBPW
            WWWWWWW
            """);

    @Test
    void anExitThatIsCutOffIsNamed() {
        assertThat(dungeon.fault(moated))
                .isEqualTo(new Verdict.Unplayable(
                        "there is no way from the door at 2,0 to the stair at 3,5", List.of(new Cell(3, 5))));
    }

    @Test
    void repairDigsTheShortestWayThatTheLockAllows() {
        assertThat(dungeon.repair(moated, null)).contains(2);
        assertThat(dungeon.repair(
                        moated, new Lock(Grid.filled(moated.size(), '.').with(3, 4, 'x'))))
                .contains(3);
        assertThat(dungeon.repair(moated, Lock.outside(moated.size(), new Cell(0, 0), new Size(7, 4))))
                .isEmpty();
    }

    @Test
    void aWalkThatMissesAnExitDoesNotReplay() {
        Grid room = Grid.parse("DFSFD");
        assertThat(dungeon.replays(room, dungeon.route(room).orElseThrow().subList(0, 4)))
                .isFalse();
    }

    @Test
    void agreesWithAPlainSearchOnRandomRooms() {
        Random random = new Random(1);
        int playable = 0;
        for (int i = 0; i < 2000; i++) {
            Grid grid = Trials.random(1 + random.nextInt(7), 5, "FFFFMOWBPI-DS", random);
            boolean found = dungeon.route(grid).isPresent();
            assertThat(found).as("%n%s", grid).isEqualTo(allExitsConnect(grid));
            playable += found ? 1 : 0;
        }
        assertThat(playable).isBetween(400, 1600);
    }

    @Test
    void sketchesArePlayable() {
        dungeon.assertSketchesArePlayable("11x16", "5x5", "30x9");
    }

    private static boolean allExitsConnect(Grid grid) {
        char[] tiles = grid.toString().replace('S', 'D').replace("\n", "").toCharArray();
        int first = new String(tiles).indexOf('D');
        if (first >= 0) {
            wallUp(tiles, grid, first % grid.width(), first / grid.width());
        }
        return new String(tiles).indexOf('D') < 0;
    }

    private static void wallUp(char[] tiles, Grid grid, int x, int y) {
        if (grid.contains(x, y) && "FMOD".indexOf(tiles[y * grid.width() + x]) >= 0) {
            tiles[y * grid.width() + x] = 'W';
            for (int step : new int[] {-1, 1}) {
                wallUp(tiles, grid, x + step, y);
                wallUp(tiles, grid, x, y + step);
            }
        }
    }
}
