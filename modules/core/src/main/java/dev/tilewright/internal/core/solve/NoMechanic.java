package dev.tilewright.internal.core.solve;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** For games whose rules are not known: it measures regions, and claims nothing. */
final class NoMechanic implements Mechanic {
    static final Kind KIND = new Kind("none", List.of(), List.of(), List.of(), List.of("regions"), NoMechanic::new);

    private final Game game;

    private NoMechanic(Game game) {
        this.game = game;
    }

    @Override
    public Finding examine(Grid grid, Budget budget) {
        return Finding.unknown(
                0,
                game.metric("regions").isPresent()
                        ? Map.of("regions", Floor.of(game, grid).regions().count())
                        : Map.of());
    }

    @Override
    public boolean replays(Grid grid, Solution solution) {
        return false;
    }

    @Override
    public List<Mend> mends(Grid grid, Verdict.Unplayable fault, BitSet locked) {
        return List.of();
    }
}
