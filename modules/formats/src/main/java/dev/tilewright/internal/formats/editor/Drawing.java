package dev.tilewright.internal.formats.editor;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.Place;
import dev.tilewright.internal.core.game.Tileset;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.formats.Rows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A level as its editor has it: in each cell a stack of pieces, the lowest first. */
public final class Drawing {
    private static final int MOST_STACKS = 200_000;
    private static final int TALLEST = 64;

    private record Step(int stack, Piece piece) {}

    private final Size size;
    private final Place place;
    private final int[] cells;
    private final List<List<Piece>> stacks = new ArrayList<>(List.of(List.of()));
    private final Map<Step, Integer> steps = new HashMap<>();

    public Drawing(Size size, Place place) {
        Rows.checkSize(size, place, null);
        this.size = size;
        this.place = place;
        cells = new int[(int) size.cells()];
    }

    public Size size() {
        return size;
    }

    public Place place() {
        return place;
    }

    public boolean contains(long x, long y) {
        return x >= 0 && x < size.width() && y >= 0 && y < size.height();
    }

    /** Puts a piece on top, unless the cell has it already. */
    public void add(int cell, Piece piece) {
        cells[cell] = steps.computeIfAbsent(new Step(cells[cell], piece), this::stackAfter);
    }

    public List<Piece> at(int cell) {
        return stacks.get(cells[cell]);
    }

    /** A number that cells share just if their stacks are equal. */
    int kindAt(int cell) {
        return cells[cell];
    }

    int kinds() {
        return stacks.size();
    }

    private int stackAfter(Step step) {
        List<Piece> below = stacks.get(step.stack());
        if (below.contains(step.piece())) {
            return step.stack();
        }
        if (stacks.size() == MOST_STACKS || below.size() == TALLEST) {
            throw tooVaried(place);
        }
        stacks.add(Stream.concat(below.stream(), Stream.of(step.piece())).toList());
        return stacks.size() - 1;
    }

    static BadInput tooVaried(Place place) {
        return new BadInput(
                place,
                "the cells are past the limit of " + Tileset.MAX_TILES + " different ones, or of " + TALLEST
                        + " things in one. Take fewer layers with --layer, or map them to tiles in a game file.");
    }
}
