package dev.tilewright.internal.models.pcgrl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.solve.Floor;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TerrainTest {
    private static final Game BINARY = Games.load("binary");

    @Test
    void cutsAndJoinsAreWhatFlippingTheCellWouldDo() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 200; round++) {
            Grid grid = BINARY.tileset().randomMap(new Size(random.nextInt(1, 7), random.nextInt(1, 7)), random);
            Terrain terrain = surveyed(grid);
            for (int cell = 0; cell < grid.cells(); cell++) {
                float[] planes = new float[Terrain.PLANES];
                terrain.describe(cell, planes, 0);
                boolean open = grid.at(cell) == '.';
                int gained =
                        regions(grid.with(cell % grid.width(), cell / grid.width(), open ? '#' : '.')) - regions(grid);
                assertThat(planes[2] == 1).as("cell %d cuts%n%s", cell, grid).isEqualTo(open && gained > 0);
                assertThat((int) planes[3])
                        .as("cell %d joins%n%s", cell, grid)
                        .isEqualTo(open ? 0 : Math.max(0, -gained));
            }
        }
    }

    @Test
    void trafficIsTheShareOfShortestRoutesThroughACell() {
        Terrain terrain = surveyed(Grid.parse("""
                ...
                ...
                .#.
                """));
        Distances from = new Distances(terrain);
        Distances to = new Distances(terrain);
        from.measure(0);
        to.measure(from.farthest());
        assertThat(from.farthest()).isEqualTo(8);
        assertThat(from.traffic(to, 1)).isCloseTo(2 / 3f, within(1e-6f));
        assertThat(from.traffic(to, 5)).isEqualTo(1);
        assertThat(from.traffic(to, 6)).isZero();
    }

    private static Terrain surveyed(Grid grid) {
        Terrain terrain = new Terrain(grid.size());
        terrain.survey(new Problem(BINARY), View.of(BINARY, grid, List.of(), List.of()));
        return terrain;
    }

    private static int regions(Grid grid) {
        return Floor.of(BINARY, grid).regions().count();
    }
}
