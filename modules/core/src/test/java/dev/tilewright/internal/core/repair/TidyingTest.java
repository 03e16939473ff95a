package dev.tilewright.internal.core.repair;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.solve.Mechanics;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class TidyingTest {
    private static final Game MARIO = Games.load("mario");
    private static final Game KART = Games.load("kart");
    private static final Tidying PIPES = new Tidying(MARIO, List.of(Grid.parse("""
            ----------------
            ----------------
            ----------------
            ------tt--------
            ------tt--------
            --M---tt-----F--
            XXXXXXXXXXXXXXXX""")));
    private static final Grid ROUGH = Grid.parse("""
            ----------------
            ----------------
            --X-------------
            -----tt----t----
            -----t-----t----
            -----tt----t----
            XXXXXXXXXXXXXXXX""");

    @Test
    void straysAndHalfPipesGoHolesAreFilledAndTheEndsAreMarked() {
        assertThat(PIPES.tidy(ROUGH, new BitSet())).hasToString("""
                ----------------
                ----------------
                ----------------
                -----tt---------
                -----tt---------
                --M--tt------F--
                XXXXXXXXXXXXXXXX""");
    }

    @Test
    void lockedCellsStay() {
        BitSet all = new BitSet();
        all.set(0, ROUGH.cells());
        Grid marked = ROUGH.with(0, 5, 'M');

        assertThat(PIPES.tidy(marked, all)).isEqualTo(marked);
    }

    @Test
    void aTrackLosesItsScrapsAndKeepsOneWholeStartLine() {
        Grid track = Grid.parse("""
                RRRRSRRRRR--
                RRRRRRRRRR--
                RR------RR-R
                RR------RR--
                RRRRRRRRRR--
                RSRRRRRRRR--""");

        assertThat(Mechanics.of(KART).finished(track, new BitSet())).hasToString("""
                RRRRSRRRRR--
                RRRRSRRRRR--
                RR------RR--
                RR------RR--
                RRRRRRRRRR--
                RRRRRRRRRR--""");
    }
}
