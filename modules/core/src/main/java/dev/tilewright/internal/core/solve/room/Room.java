package dev.tilewright.internal.core.solve.room;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Finding;
import dev.tilewright.internal.core.solve.Floor;
import dev.tilewright.internal.core.solve.Mechanic;
import dev.tilewright.internal.core.solve.Mend;
import dev.tilewright.internal.core.solve.Tunnels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Playable when every exit, be it a door or a stair, can be reached from every other. */
public final class Room implements Mechanic {
    static final String EXIT = "exit";
    private static final String HAZARD = "hazard";

    public static final Kind KIND =
            new Kind("room", List.of(EXIT), List.of(), List.of(), List.of("exits", "regions", "path"), Room::new);

    private final Game game;

    private Room(Game game) {
        this.game = game;
    }

    @Override
    public Finding examine(Grid grid, Budget budget) {
        Floor floor = Floor.of(game, grid, HAZARD);
        BitSet exits = game.tileset().cells(grid, EXIT);
        BitSet others = (BitSet) exits.clone();
        others.flip(0, grid.cells());
        Map<String, Integer> metrics = new HashMap<>();
        metrics.put("exits", new Floor(grid.size(), others).regions().count());
        metrics.put("regions", floor.regions().count());
        if (exits.isEmpty()) {
            return Finding.playable(List.of(), metrics);
        }
        int first = hub(floor, exits);
        int[] distances = floor.distances(first);
        int[] cutOff = exits.stream()
                .filter(cell -> distances[cell] == Floor.UNREACHED)
                .toArray();
        if (cutOff.length == 0) {
            List<Cell> walk = walk(floor, exits, first, distances);
            metrics.put("path", walk.size() - 1);
            return new Finding(new Verdict.Playable(new Solution.Route(walk), false), metrics, 0, Map.of(), 0);
        }
        Tunnels tunnels = new Tunnels(floor, new int[] {first}, cell -> false);
        return Finding.unplayable(
                "there is no way from " + named(grid, floor, first) + " to " + named(grid, floor, cutOff[0]),
                Arrays.stream(cutOff).mapToObj(floor::cell).toList(),
                Arrays.stream(cutOff).map(tunnels::cost).sum(),
                metrics);
    }

    @Override
    public boolean replays(Grid grid, Solution solution) {
        Floor floor = Floor.of(game, grid, HAZARD);
        if (!(solution instanceof Solution.Route route) || !(route.cells().isEmpty() || floor.allows(route.cells()))) {
            return false;
        }
        BitSet missed = game.tileset().cells(grid, EXIT);
        route.cells().forEach(cell -> missed.clear(floor.index(cell)));
        return missed.isEmpty();
    }

    /** Tunnels to each exit that is cut off: first those that spare the room's walls, then any. */
    @Override
    public List<Mend> mends(Grid grid, Verdict.Unplayable fault, BitSet locked) {
        Floor floor = Floor.of(game, grid, HAZARD);
        int[] from = {hub(floor, game.tileset().cells(grid, EXIT))};
        char wall = grid.at(0);
        Set<Mend> mends = new LinkedHashSet<>();
        for (Tile open : game.tileset().withTraits(Set.of()).stream().toList()) {
            for (boolean sparing : new boolean[] {true, false}) {
                Tunnels tunnels =
                        new Tunnels(floor, from, cell -> locked.get(cell) || (sparing && grid.at(cell) == wall));
                fault.where().stream()
                        .map(floor::index)
                        .filter(tunnels::reaches)
                        .limit(64)
                        .forEach(exit -> mends.add(Mend.fill(tunnels.to(exit), open.symbol())));
            }
        }
        return List.copyOf(mends);
    }

    /** Walling a door up is no repair. */
    @Override
    public int substance(Grid grid) {
        return game.tileset().cells(grid, EXIT).cardinality();
    }

    @Override
    public Optional<Grid> sketch(Size size, SplittableRandom random) {
        return Chamber.sketch(game, size, random);
    }

    /** The first exit of the largest region that has one: the other exits are then the ones at fault. */
    private static int hub(Floor floor, BitSet exits) {
        return floor.regions().cells().stream()
                .filter(region -> Arrays.stream(region).anyMatch(exits::get))
                .max(Comparator.comparingInt(region -> region.length))
                .map(region -> Arrays.stream(region).filter(exits::get).min().orElseThrow())
                .orElse(exits.nextSetBit(0));
    }

    /** A depth-first walk over a tree of shortest ways from the first exit, which stops at the last exit. */
    private static List<Cell> walk(Floor floor, BitSet exits, int first, int[] distances) {
        int[] parents = floor.unreached();
        exits.stream().forEach(exit -> {
            for (int cell = exit; cell != first && parents[cell] < 0; cell = parents[cell]) {
                for (int direction = 0; direction < 4; direction++) {
                    int next = floor.neighbour(cell, direction);
                    if (next >= 0
                            && distances[next] == distances[cell] - 1
                            && (parents[cell] < 0 || parents[next] >= 0)) {
                        parents[cell] = next;
                    }
                }
            }
        });
        List<Cell> walk = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int cell = first, left = exits.cardinality(); left > 0; ) {
            walk.add(floor.cell(cell));
            left -= exits.get(cell) && !seen.get(cell) ? 1 : 0;
            seen.set(cell);
            int at = cell;
            cell = IntStream.range(0, 4)
                    .map(direction -> floor.neighbour(at, direction))
                    .filter(next -> next >= 0 && parents[next] == at && !seen.get(next))
                    .findFirst()
                    .orElse(parents[at]);
        }
        return walk;
    }

    private String named(Grid grid, Floor floor, int cell) {
        return "the " + game.tile(grid.at(cell)).name() + " at " + floor.cell(cell);
    }
}
