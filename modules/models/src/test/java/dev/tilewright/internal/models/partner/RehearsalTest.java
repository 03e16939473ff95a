package dev.tilewright.internal.models.partner;

import static dev.tilewright.internal.models.partner.Rooms.DUNGEON;
import static dev.tilewright.internal.models.partner.Rooms.HALLS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RehearsalTest {
    @Test
    void byTileTheWallsComeFirstAndTheFloorLast() {
        assertThat(turns(Way.TILE, Grid.parse("FBMPOIDSW-")))
                .extracting(turn -> turn.after().toString().replace("~", "").charAt(0))
                .containsExactly('-', 'W', 'S', 'D', 'I', 'O', 'P', 'M', 'B', 'F');
    }

    @Test
    void squaresAreThreeOfNineCells() {
        assertThat(turns(Way.SQUARES, HALLS.get(0))).hasSize(3).allSatisfy(turn -> {
            int[] added = IntStream.of(turn.open()).filter(turn::adds).toArray();
            assertThat(IntStream.of(added).map(cell -> cell - added[0]))
                    .containsExactly(0, 1, 2, 11, 12, 13, 22, 23, 24);
        });
    }

    @Test
    void randomTurnsAddTenCellsAfterAShortFirstOne() {
        List<Integer> sizes = turns(Way.RANDOM, HALLS.get(0)).stream()
                .map(turn -> turn.before().distance(turn.after()))
                .toList();

        assertThat(sizes).hasSize(18).startsWith(6);
        assertThat(sizes.subList(1, 18)).containsOnly(10);
    }

    @Test
    void theFinalRewardFadesByATenthWithEachEarlierTurn() {
        assertThat(turns(Way.SQUARES, HALLS.get(0)).stream()
                        .mapToDouble(Rehearsal::worth)
                        .toArray())
                .containsExactly(new double[] {0.121, 0.21, 1.1}, within(1e-9));
    }

    @Test
    void aTurnThatTwoRoomsShareIsKeptOnce() {
        assertThat(turns(Way.TILE, Grid.parse("WFF"), Grid.parse("WBF"), Grid.parse("WFF")))
                .extracting(turn -> turn.before() + ">" + turn.after())
                .containsExactly("~~~>W~~", "W~~>WFF", "W~~>WB~", "WB~>WBF");
    }

    @Test
    void everyWayBuildsARoomOfAnySizeWithNoIdleTurn() {
        SplittableRandom random = new SplittableRandom(1);
        for (int side = 0; side < 64; side++) {
            Grid room = DUNGEON.tileset().randomMap(new Size(1 + side % 8, 1 + side / 8), random);
            for (Way way : Way.values()) {
                List<Rehearsal> turns = turns(way, room);
                Grid built = turns.get(0).before();
                for (Rehearsal turn : turns) {
                    assertThat(turn.before()).isEqualTo(built).isNotEqualTo(turn.after());
                    built = turn.after();
                }
                assertThat(built).isEqualTo(room);
            }
        }
    }

    private static List<Rehearsal> turns(Way way, Grid... rooms) {
        return Rehearsal.all(List.of(rooms), List.of(way), DUNGEON.tileset(), new SplittableRandom(3));
    }
}
