package dev.tilewright.internal.core.solve;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Verdict;
import java.util.Arrays;
import java.util.List;

/** The obvious gauge, for a mechanic with no faster one: it examines the whole grid after every edit. */
final class PlainGauge implements Gauge {
    private final Game game;
    private final Mechanic mechanic;
    private final int width;
    private final char[] tiles;
    private boolean sound;

    PlainGauge(Game game, Size size) {
        this.game = game;
        mechanic = Mechanics.of(game);
        width = size.width();
        tiles = new char[(int) size.cells()];
    }

    @Override
    public void set(int cell, int tile) {
        tiles[cell] = game.tiles().get(tile).symbol();
    }

    @Override
    public void measure(int[] figures) {
        Grid grid = Grid.of(width, tiles);
        Finding finding = mechanic.examine(grid, Budget.GENERATION);
        List<String> names = Mechanics.named(game.mechanic()).metrics();
        Arrays.setAll(figures, i -> finding.metrics().getOrDefault(names.get(i), 0));
        sound = (finding.verdict() instanceof Verdict.Playable || !Mechanics.decides(game))
                && mechanic.substance(grid) > 0;
    }

    @Override
    public boolean sound() {
        return sound;
    }
}
