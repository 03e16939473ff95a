package dev.tilewright.internal.models.pcgpt;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Editing;
import dev.tilewright.internal.core.solve.Board;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.core.solve.Mend;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Makes a trajectory worth imitating out of a start and an end that were not reached a tile at a time. */
final class Shortening {
    private Shortening() {}

    /** Leaves out each edit that the goal can do without, and orders the rest. No cell may have two edits. */
    static Editing toNeeded(Game game, Goal goal, Editing whole) {
        Grid start = whole.start();
        Board board = new Board(game, start.size(), new Judge(game).settled(goal, start));
        board.reset(whole.end());
        for (Mend.Edit edit : whole.edits()) {
            board.set(edit.cell(), game.tileset().index(start.at(edit.cell())));
            if (!board.atGoal()) {
                board.set(edit.cell(), game.tileset().index(edit.symbol()));
            }
        }
        return ordered(game, start, board.grid());
    }

    /** The edits between two grids: first those that are rewarded, for as long as there are any, and then the others. */
    static Editing ordered(Game game, Grid start, Grid end) {
        Board board = new Board(game, start.size(), Goal.ANY);
        board.reset(start);
        List<Mend.Edit> left = new ArrayList<>(Editing.between(start, end).edits());
        List<Mend.Edit> ordered = new ArrayList<>();
        for (int before = -1; ordered.size() > before; ) {
            before = ordered.size();
            for (Iterator<Mend.Edit> edits = left.iterator(); edits.hasNext(); ) {
                Mend.Edit edit = edits.next();
                if (board.set(edit.cell(), game.tileset().index(edit.symbol())) > 0) {
                    ordered.add(edit);
                    edits.remove();
                } else {
                    board.set(edit.cell(), game.tileset().index(start.at(edit.cell())));
                }
            }
        }
        ordered.addAll(left);
        return new Editing(start, ordered);
    }
}
