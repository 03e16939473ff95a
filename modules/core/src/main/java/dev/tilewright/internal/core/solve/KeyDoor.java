package dev.tilewright.internal.core.solve;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Playable when the one player can walk to the one key, not through the door, and then to the one door. */
final class KeyDoor implements Mechanic {
    static final String KEY = "key";
    static final String DOOR = "door";
    static final Kind KIND = new Kind(
            "key-door",
            List.of(Tile.PLAYER, KEY, DOOR),
            List.of(),
            List.of(),
            List.of("regions", "nearestEnemy", "path"),
            KeyDoor::new);

    private final Game game;

    private KeyDoor(Game game) {
        this.game = game;
    }

    @Override
    public Finding examine(Grid grid, Budget budget) {
        Floor doorShut = Floor.of(game, grid, DOOR);
        int regions = doorShut.regions().count();
        int player = only(grid, Tile.PLAYER);
        int key = only(grid, KEY);
        int door = only(grid, DOOR);
        boolean measured = player >= 0 && regions == 1;
        Map<String, Integer> metrics = new HashMap<>();
        metrics.put("regions", regions);
        metrics.put("nearestEnemy", measured ? nearestEnemy(grid, player) : 0);
        if (player < 0 || key < 0 || door < 0) {
            return miscounted(grid, doorShut, metrics);
        }
        List<Cell> toKey = doorShut.route(player, key);
        List<Cell> toDoor = Floor.of(game, grid).route(key, door);
        metrics.put("path", measured ? (toKey.size() - 1) + (toDoor.size() - 1) : 0);
        if (toKey.isEmpty()) {
            return cutOff(
                    Tile.PLAYER, doorShut.cell(player), KEY, doorShut.cell(key), toDoor.isEmpty() ? 2 : 1, metrics);
        }
        if (toDoor.isEmpty()) {
            return cutOff(KEY, doorShut.cell(key), DOOR, doorShut.cell(door), 1, metrics);
        }
        return Finding.playable(
                Stream.concat(toKey.stream(), toDoor.stream().skip(1)).toList(), metrics);
    }

    @Override
    public boolean replays(Grid grid, Solution solution) {
        Floor floor = Floor.of(game, grid);
        if (!(solution instanceof Solution.Route route) || !floor.allows(route.cells())) {
            return false;
        }
        List<Integer> cells = route.cells().stream().map(floor::index).toList();
        int atDoor = cells.indexOf(only(grid, DOOR));
        return cells.get(0) == only(grid, Tile.PLAYER) && cells.contains(only(grid, KEY)) && atDoor == cells.size() - 1;
    }

    @Override
    public Optional<Gauge> gauge(Size size) {
        return Optional.of(new KeyDoorGauge(game, size));
    }

    @Override
    public List<Mend> mends(Grid grid, Verdict.Unplayable fault, BitSet locked) {
        return new KeyDoorMends(game, grid, locked).all();
    }

    /** The one cell with a trait, or -1 if there are none or several. */
    private int only(Grid grid, String trait) {
        BitSet cells = game.tileset().cells(grid, trait);
        return cells.cardinality() == 1 ? cells.nextSetBit(0) : -1;
    }

    private int nearestEnemy(Grid grid, int player) {
        BitSet enemies = game.tileset().cells(grid, Tile.ENEMY);
        int[] distances = Floor.of(game, grid, DOOR, KEY).distances(player);
        return enemies.isEmpty()
                ? 0
                : enemies.stream()
                        .map(cell -> distances[cell])
                        .filter(steps -> steps > 0)
                        .min()
                        .orElse(grid.cells());
    }

    private Finding miscounted(Grid grid, Floor floor, Map<String, Integer> metrics) {
        List<String> faults = new ArrayList<>();
        List<Cell> where = new ArrayList<>();
        int shortfall = 2;
        for (String trait : KIND.needs()) {
            BitSet cells = game.tileset().cells(grid, trait);
            if (cells.cardinality() != 1) {
                faults.add(cells.isEmpty() ? "no " + trait : cells.cardinality() + " " + trait + "s");
                cells.stream().mapToObj(floor::cell).forEach(where::add);
                shortfall += Math.abs(cells.cardinality() - 1);
            }
        }
        return Finding.unplayable(
                "has " + String.join(" and ", faults) + "; it needs one player, one key and one door",
                where,
                shortfall,
                metrics);
    }

    private static Finding cutOff(
            String from, Cell start, String to, Cell end, int shortfall, Map<String, Integer> metrics) {
        return Finding.unplayable(
                "there is no way from the " + from + " at " + start + " to the " + to + " at " + end,
                List.of(start, end),
                shortfall,
                metrics);
    }
}
