package dev.tilewright.internal.models.pcgpt;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.grid.Symmetry;
import dev.tilewright.internal.core.level.Editing;
import dev.tilewright.internal.core.solve.Mend;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The symmetries that keep a map's size, by number, with where each takes every cell. */
final class Turnings {
    private final List<Symmetry> symmetries = new ArrayList<>();
    private final List<int[]> destinations = new ArrayList<>();

    Turnings(List<Symmetry> ofGame, Size size) {
        char[] numbers = new char[(int) size.cells()];
        IntStream.range(0, numbers.length).forEach(cell -> numbers[cell] = (char) cell);
        for (Symmetry symmetry : ofGame) {
            Grid turned = symmetry.apply(Grid.of(size.width(), numbers));
            if (turned.size().equals(size)) {
                int[] destination = new int[numbers.length];
                IntStream.range(0, numbers.length).forEach(cell -> destination[turned.at(cell)] = cell);
                symmetries.add(symmetry);
                destinations.add(destination);
            }
        }
    }

    int count() {
        return symmetries.size();
    }

    int destination(int turning, int cell) {
        return destinations.get(turning)[cell];
    }

    Grid apply(int turning, Grid grid) {
        return symmetries.get(turning).apply(grid);
    }

    Editing apply(int turning, Editing trajectory) {
        return new Editing(
                apply(turning, trajectory.start()),
                trajectory.edits().stream()
                        .map(edit -> new Mend.Edit(destination(turning, edit.cell()), edit.symbol()))
                        .toList());
    }
}
