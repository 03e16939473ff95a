package dev.tilewright.internal.core.solve.sokoban;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.solve.Bitboard;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Gauge;
import java.util.stream.IntStream;

/** The figures of {@link Sokoban} as the reward sees them: moves and pushes are 0 unless there is one region. */
final class SokobanGauge implements Gauge {
    private final Bitboard board;
    private final long[] open;
    private final byte[] tileFlags;
    private final int[] squares;
    private final Warehouse house;
    private final ShortestSearch search;
    private int players;
    /** The sum of the players' squares, which is the player's square once there is only one. */
    private long playerSquares;

    private int crates;
    private int targets;
    private boolean floorChanged;
    private int regions;
    private boolean solved;

    SokobanGauge(Game game, Size size) {
        board = new Bitboard(size);
        open = board.newSet();
        tileFlags = Warehouse.flagsOf(game);
        house = new Warehouse(size);
        squares = IntStream.range(0, (int) size.cells()).map(house::square).toArray();
        search = new ShortestSearch(house);
    }

    @Override
    public void set(int cell, int tile) {
        int square = squares[cell];
        count(square, -1);
        house.flags[square] = tileFlags[tile];
        count(square, 1);
        floorChanged |= board.put(open, cell, !house.has(square, Warehouse.WALL));
    }

    @Override
    public void measure(int[] figures) {
        if (floorChanged) {
            regions = board.regions(open);
            floorChanged = false;
        }
        solved = regions == 1 && solve();
        figures[0] = regions;
        figures[1] = solved ? search.best() : 0;
        figures[2] = solved ? search.pushCount() : 0;
    }

    @Override
    public boolean sound() {
        return (regions == 1 ? solved : solve()) && search.best() > 0;
    }

    private boolean solve() {
        if (Faults.miscount(players, crates, targets) > 0 || !house.prepare((int) playerSquares) || !search.start()) {
            return false;
        }
        Outcome outcome = Outcome.OPEN;
        for (long left = Budget.GENERATION.nodes() / Allowance.nodeWeight(house);
                left > 0 && outcome == Outcome.OPEN;
                left--) {
            outcome = search.step();
        }
        return outcome == Outcome.SOLVED;
    }

    private void count(int square, int change) {
        int player = house.has(square, Warehouse.PLAYER) ? change : 0;
        players += player;
        playerSquares += (long) player * square;
        crates += house.has(square, Warehouse.CRATE) ? change : 0;
        targets += house.has(square, Warehouse.TARGET) ? change : 0;
    }
}
