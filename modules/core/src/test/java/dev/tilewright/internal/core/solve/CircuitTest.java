package dev.tilewright.internal.core.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import java.awt.Polygon;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CircuitTest {
    private final Trials kart = new Trials(Games.load("kart"));
    private final Grid broken = Grid.parse("""
            RRRRRRRRRR
            R-RRRRSRRR
            RRR-----RR
            RR------RR
            RR--------
            RR------RR
            RRRRRRRRRR
            """);

    @Test
    void aLoopRoundAPotholeIsNoLap() {
        assertThat(kart.fault(broken).reason()).contains("the road is broken at");
        assertThat(kart.fault(broken).where()).singleElement().matches(cell -> cell.y() == 4 && cell.x() >= 8);
    }

    @Test
    void aLapBeginsAtTheStartLineAndMustGoRound() {
        Grid track = broken.with(8, 4, 'R');
        List<Cell> lap = kart.route(track).orElseThrow();
        assertThat(lap).hasSize(25).startsWith(new Cell(6, 1)).endsWith(new Cell(6, 1));
        assertThat(kart.replays(track, List.of(lap.get(0), lap.get(1), lap.get(0))))
                .isFalse();
    }

    @Test
    void repairPavesRoundALock() {
        assertThat(kart.repair(broken, null)).contains(1);
        assertThat(kart.repair(broken, new Lock(Trials.boxed(Grid.filled(broken.size(), '.'), 8, 4, 1, 1, 'x'))))
                .contains(1);
        assertThat(kart.repair(broken, new Lock(Grid.filled(broken.size(), 'x'))))
                .isEmpty();
        assertThat(kart.repair(Grid.filled(new Size(8, 8), '-'), null)).contains(12);
    }

    @Test
    void agreesWithTryingEveryCycleOnRandomTracks() {
        Trials anyInfield =
                new Trials(Games.parse(kart.game.source().replace("leastInfield: 5", "leastInfield: 0"), "mine.yaml"));
        Random random = new Random(1);
        int playable = 0;
        for (int i = 0; i < 300; i++) {
            Grid grid = Trials.random(5, i % 10 == 0 ? 5 : 4, "RRRRRRRC-W", random);
            boolean found = anyInfield.route(grid).isPresent();
            boolean exists = IntStream.range(0, grid.cells())
                    .anyMatch(cell -> closes(grid, new ArrayList<>(), new Cell(cell % 5, cell / 5)));
            assertThat(found).as("%n%s", grid).isEqualTo(exists);
            playable += found ? 1 : 0;
        }
        assertThat(playable).isBetween(60, 240);
    }

    @Test
    void sketchesArePlayable() {
        kart.assertSketchesArePlayable("128x128", "48x32", "12x12");
    }

    @ParameterizedTest
    @ValueSource(strings = {"smk1", "smk2", "smk4"})
    void realTracksArePlayableUntilTheRoadIsCut(String name) throws IOException {
        Grid track = Trials.outside("kart/" + name + ".txt");
        List<Cell> lap = kart.route(track).orElseThrow();
        int cuts = 0;
        for (int i = 0; i < lap.size(); i += 50) {
            Cell at = lap.get(i);
            int thick = 1 + i % 7;
            for (Grid cut : List.of(
                    Trials.boxed(track, at.x() - 14, at.y(), 29, thick, '-'),
                    Trials.boxed(track, at.x(), at.y() - 14, thick, 29, 'W'))) {
                if (kart.route(cut).isEmpty()) {
                    cuts++;
                    // The narrowest place may be just beside the end of the cut.
                    assertThat(kart.fault(cut).where())
                            .as("cut at %s", at)
                            .isNotEmpty()
                            .anyMatch(cell -> Math.abs(cell.x() - at.x()) <= 16 && Math.abs(cell.y() - at.y()) <= 16);
                }
            }
        }
        assertThat(cuts).isGreaterThan(lap.size() / 100);
    }

    /** Tells whether the way can be closed into a cycle that has a cell off the road inside it. */
    private static boolean closes(Grid grid, List<Cell> way, Cell next) {
        if (!grid.contains(next.x(), next.y())
                || "-W".indexOf(grid.at(next.x(), next.y())) >= 0
                || (!way.isEmpty() && next.y() < way.get(0).y())) {
            return false;
        }
        if (way.contains(next)) {
            Polygon cycle = new Polygon();
            way.forEach(cell -> cycle.addPoint(cell.x(), cell.y()));
            return next.equals(way.get(0))
                    && IntStream.range(0, grid.cells())
                            .anyMatch(cell -> "-W".indexOf(grid.at(cell)) >= 0 && cycle.contains(cell % 5, cell / 5));
        }
        way.add(next);
        boolean closes = IntStream.of(-1, 1)
                .anyMatch(step -> closes(grid, way, new Cell(next.x() + step, next.y()))
                        || closes(grid, way, new Cell(next.x(), next.y() + step)));
        way.remove(way.size() - 1);
        return closes;
    }
}
