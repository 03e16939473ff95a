package dev.tilewright.internal.models.toad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.TrainingPlan;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DownsamplingTest {
    private static final Game MARIO = Games.load("mario");
    private static final Palette PALETTE = new Palette(MARIO, "-XoQ");
    private static final int RARE = 3;

    @Test
    void theDefaultKeepsALoneRareTileAtEveryScaleWhereverItIs() {
        Downsampling usual =
                ToadSettings.of(TrainingPlan.QUICK, new Size(200, 16)).downsampling();
        for (double factor : new double[] {0.1, 0.125, 0.2, 0.25, 0.3, 0.5, 0.75, 0.88, 1}) {
            // Coins have the bonus block's rank.
            for (char around : new char[] {'-', 'X', 'o'}) {
                assertThat(timesLost(usual, around, factor))
                        .as("at %s among %s", factor, around)
                        .isZero();
            }
        }
    }

    @Test
    void thePapersKeepsItDownToHalfSizeButNotBelow() {
        assertThat(timesLost(Downsampling.BILINEAR, 'X', 0.5)).isZero();
        assertThat(timesLost(Downsampling.BILINEAR, 'X', 0.2)).isPositive();
    }

    @Test
    void theHigherRankWinsOverTheLargerArea() {
        Grid level = Grid.parse("""
                ----Q-
                --X-XX""");

        assertThat(Downsampling.AREA
                        .shrink(level, PALETTE, 0.5, new Box(0, 0, 3, 1))
                        .strongest()
                        .toArray())
                .containsExactly((char) 0, (char) 1, (char) RARE);
    }

    private static long timesLost(Downsampling downsampling, char around, double factor) {
        Size size = new Size(13, 11);
        Box box = Box.of(new Pyramid(List.of(factor, 1.0), 1, false).size(size, 0));
        return IntStream.range(0, (int) size.cells())
                .mapToObj(cell -> Grid.filled(size, around).with(cell % 13, cell / 13, 'Q'))
                .filter(level -> downsampling
                                .shrink(level, PALETTE, factor, box)
                                .strongest()
                                .toString()
                                .indexOf(RARE)
                        < 0)
                .count();
    }
}
