package dev.tilewright.internal.models.pcgrl;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.List;

/** What an agent sees before an action. Immutable. */
public final class View {
    /** No cell. */
    public static final int NOWHERE = -1;

    private final Size size;
    private final short[] tiles;
    private final boolean[] edited;
    private final int lastEdit;
    private final int cursor;
    private final List<Integer> metrics;
    private final List<Range> wanted;

    private View(
            Size size,
            short[] tiles,
            boolean[] edited,
            int lastEdit,
            int cursor,
            List<Integer> metrics,
            List<Range> wanted) {
        this.size = size;
        this.tiles = tiles;
        this.edited = edited;
        this.lastEdit = lastEdit;
        this.cursor = cursor;
        this.metrics = metrics;
        this.wanted = wanted;
    }

    /** A start map. Both lists follow the game file's order of metrics. */
    public static View of(Game game, Grid start, List<Integer> metrics, List<Range> wanted) {
        short[] tiles = new short[start.cells()];
        for (int cell = 0; cell < tiles.length; cell++) {
            tiles[cell] = (short) game.tileset().index(start.at(cell));
        }
        return new View(start.size(), tiles, new boolean[tiles.length], NOWHERE, NOWHERE, metrics, wanted);
    }

    View after(int cell, int tile, List<Integer> newMetrics) {
        short[] newTiles = tiles.clone();
        boolean[] newEdited = edited.clone();
        newTiles[cell] = (short) tile;
        newEdited[cell] = true;
        return new View(size, newTiles, newEdited, cell, cursor, newMetrics, wanted);
    }

    /** The same map under other wishes, with no trace of the edits that led to it. */
    public View afresh(List<Range> newWanted) {
        return new View(size, tiles, new boolean[tiles.length], NOWHERE, NOWHERE, metrics, newWanted);
    }

    View from(int newCursor) {
        return new View(size, tiles, edited, lastEdit, newCursor, metrics, wanted);
    }

    Grid grid(Game game) {
        char[] symbols = new char[tiles.length];
        for (int cell = 0; cell < symbols.length; cell++) {
            symbols[cell] = game.tiles().get(tiles[cell]).symbol();
        }
        return Grid.of(size.width(), symbols);
    }

    Size size() {
        return size;
    }

    public int cells() {
        return tiles.length;
    }

    public int tile(int cell) {
        return tiles[cell];
    }

    boolean edited(int cell) {
        return edited[cell];
    }

    int lastEdit() {
        return lastEdit;
    }

    int cursor() {
        return cursor;
    }

    public List<Integer> metrics() {
        return metrics;
    }

    public List<Range> wanted() {
        return wanted;
    }
}
