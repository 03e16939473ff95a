package dev.tilewright.internal.core.solve.sokoban;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Finding;
import dev.tilewright.internal.core.solve.Floor;
import dev.tilewright.internal.core.solve.Gauge;
import dev.tilewright.internal.core.solve.Mechanic;
import dev.tilewright.internal.core.solve.Mend;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Playable when one player can push every crate onto a target. */
public final class Sokoban implements Mechanic {
    static final String CRATE = "crate";
    static final String TARGET = "target";
    static final String REGIONS = "regions";
    static final String MOVES = "moves";
    static final String PUSHES = "pushes";

    public static final Kind KIND = new Kind(
            "sokoban",
            List.of(Tile.PLAYER, CRATE, TARGET),
            List.of(),
            List.of(),
            List.of(REGIONS, MOVES, PUSHES),
            Sokoban::new);

    private final Game game;
    private final byte[] tileFlags;

    private Sokoban(Game game) {
        this.game = game;
        tileFlags = Warehouse.flagsOf(game);
    }

    @Override
    public Finding examine(Grid grid, Budget budget) {
        Warehouse house = Warehouse.of(game, grid);
        int regions = Floor.of(game, grid).regions().count();
        Optional<Finding> miscounted = Faults.inCounts(house, Map.of(REGIONS, regions));
        if (miscounted.isPresent()) {
            return miscounted.get();
        }
        return house.prepare(house.firstPlayer())
                ? new Solver(house, regions, budget).solve()
                : Faults.atFirstLook(house, Map.of(REGIONS, regions));
    }

    @Override
    public boolean replays(Grid grid, Solution solution) {
        Floor floor = Floor.of(game, grid);
        BitSet players = game.tileset().cells(grid, Tile.PLAYER);
        BitSet crates = game.tileset().cells(grid, CRATE);
        if (!(solution instanceof Solution.Moves moves) || players.cardinality() != 1 || crates.isEmpty()) {
            return false;
        }
        int player = players.nextSetBit(0);
        for (char move : moves.lurd().toCharArray()) {
            int direction = "lurd".indexOf(Character.toLowerCase(move));
            player = direction < 0 ? -1 : floor.neighbour(player, direction);
            if (!floor.isOpen(player) || crates.get(player) != Character.isUpperCase(move)) {
                return false;
            }
            if (crates.get(player)) {
                int beyond = floor.neighbour(player, direction);
                if (!floor.isOpen(beyond) || crates.get(beyond)) {
                    return false;
                }
                crates.clear(player);
                crates.set(beyond);
            }
        }
        return crates.equals(game.tileset().cells(grid, TARGET));
    }

    @Override
    public Optional<Gauge> gauge(Size size) {
        return Optional.of(new SokobanGauge(game, size));
    }

    @Override
    public List<Mend> mends(Grid grid, Verdict.Unplayable fault, BitSet locked) {
        return new SokobanMends(game, grid, fault, locked).all();
    }

    /** The crates that have yet to be pushed, as far as there are empty targets for them. A solved level has none. */
    @Override
    public int substance(Grid grid) {
        int crates = 0;
        int targets = 0;

        for (int cell = 0; cell < grid.cells(); cell++) {
            int flags = tileFlags[game.tileset().index(grid.at(cell))] & (Warehouse.CRATE | Warehouse.TARGET);
            crates += flags == Warehouse.CRATE ? 1 : 0;
            targets += flags == Warehouse.TARGET ? 1 : 0;
        }
        return Math.min(crates, targets);
    }
}
