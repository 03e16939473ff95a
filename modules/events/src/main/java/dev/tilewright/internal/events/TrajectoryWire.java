package dev.tilewright.internal.events;

import dev.tilewright.events.TileEdit;
import dev.tilewright.events.Trajectory;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Editing;
import dev.tilewright.internal.core.solve.Board;
import dev.tilewright.internal.core.solve.Mend;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One game's trajectories to and from their Avro records. For one thread. */
public final class TrajectoryWire {
    private final Game game;
    private final Map<Size, Board> boards = new HashMap<>();

    public TrajectoryWire(Game game) {
        this.game = game;
    }

    /** Plays the edits through, for their rewards and the metrics at the end. */
    public Trajectory record(Editing editing) {
        Grid start = editing.start();
        Board board = boards.computeIfAbsent(start.size(), size -> new Board(game, size, Goal.ANY));
        board.reset(start);
        List<TileEdit> edits = new ArrayList<>();
        for (Mend.Edit edit : editing.edits()) {
            float reward = (float) board.set(edit.cell(), game.tileset().index(edit.symbol()));
            edits.add(new TileEdit(
                    edit.cell() % start.width(), edit.cell() / start.width(), String.valueOf(edit.symbol()), reward));
        }
        Map<String, Integer> metrics = new TreeMap<>();
        game.metrics().forEach(metric -> metrics.put(metric.name(), board.metric(metrics.size())));
        return new Trajectory(game.name(), start.rows(), edits, metrics);
    }

    /**
     * Passes over the record's rewards and metrics, since the game's rules may have been edited since.
     *
     * @throws BadInput with words that follow the record's name, if it is not a trajectory of this game
     */
    public Editing editing(Trajectory record) {
        if (!record.getGame().equals(game.name())) {
            throw new BadInput("is of the game " + record.getGame() + ", not of " + game.name());
        }
        List<String> rows = record.getStart();
        int width = rows.isEmpty() ? 0 : rows.get(0).length();
        if (width == 0 || rows.stream().anyMatch(row -> row.length() != width)) {
            throw new BadInput("has a start map that is not a rectangle");
        }
        char[] tiles = String.join("", rows).toCharArray();
        for (int cell = 0; cell < tiles.length; cell++) {
            tiles[cell] = tile(String.valueOf(tiles[cell]));
        }
        Grid start = Grid.of(width, tiles);
        List<Mend.Edit> edits = new ArrayList<>();
        for (TileEdit edit : record.getEdits()) {
            if (!start.contains(edit.getX(), edit.getY())) {
                throw new BadInput(
                        "has an edit at " + edit.getX() + "," + edit.getY() + ", outside its " + start.size() + " map");
            }
            edits.add(new Mend.Edit(edit.getY() * width + edit.getX(), tile(edit.getTile())));
        }
        return new Editing(start, edits);
    }

    private char tile(String written) {
        if (written.length() != 1 || !game.tileset().has(written.charAt(0))) {
            throw new BadInput("has \"" + written + "\", which is not a tile of " + game.name());
        }
        return game.tile(written.charAt(0)).symbol();
    }
}
