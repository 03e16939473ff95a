package dev.tilewright.internal.formats.picture;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.core.solve.Mend;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an animation shows of one level: the edits that made it, and then its solution.
 *
 * @param moments at least one
 */
public record Story(Grid start, List<Moment> moments) {
    /**
     * One step.
     *
     * @param marked the cell that was edited or walked on, if it is to be pointed at
     * @param trail whether the mark stays
     * @param pause whether to linger before going on
     */
    public record Moment(List<Mend.Edit> edits, @Nullable Cell marked, boolean trail, boolean pause) {}

    private static final Moment PAUSE = new Moment(List.of(), null, false, true);

    /** Plays the generator's own edits in order. Whatever else differs from the start map follows in reading order. */
    public static Story of(Game game, Level level, List<Mend.Edit> edits) {
        Grid made = level.grid();
        Grid from = level.origin() == null ? null : level.origin().start();
        Grid start = from != null && from.size().equals(made.size()) ? from : made;
        List<Moment> moments = new ArrayList<>(List.of(PAUSE));
        if (!start.equals(made)) {
            Mend own = new Mend(edits);
            for (Mend.Edit edit :
                    own.and(Mend.between(own.applyTo(start), made.toArray())).edits()) {
                Cell cell = new Cell(edit.cell() % made.width(), edit.cell() / made.width());
                moments.add(new Moment(List.of(edit), cell, false, false));
            }
            moments.add(PAUSE);
        }
        if (level.judgement() != null
                && level.judgement().verdict() instanceof Verdict.Playable playable
                && new Judge(game).replays(made, playable.solution())) {
            if (playable.solution() instanceof Solution.Moves moves) {
                push(game, made, moves.lurd(), moments);
            } else if (playable.solution() instanceof Solution.Route route) {
                route.cells().forEach(cell -> moments.add(new Moment(List.of(), cell, true, false)));
            }
            moments.add(PAUSE);
        }
        return new Story(start, moments);
    }

    private static void push(Game game, Grid level, String lurd, List<Moment> moments) {
        BitSet targets = game.tileset().cells(level, "target");
        BitSet crates = game.tileset().cells(level, "crate");
        int player = game.tileset().cells(level, Tile.PLAYER).nextSetBit(0);
        for (char move : lurd.toLowerCase(Locale.ROOT).toCharArray()) {
            int step = move == 'l' ? -1 : move == 'r' ? 1 : move == 'u' ? -level.width() : level.width();
            List<Mend.Edit> edits = new ArrayList<>(List.of(holding(game, player, Set.of(), targets)));
            player += step;
            edits.add(holding(game, player, Set.of(Tile.PLAYER), targets));
            if (crates.get(player)) {
                crates.clear(player);
                crates.set(player + step);
                edits.add(holding(game, player + step, Set.of("crate"), targets));
            }
            moments.add(new Moment(edits, null, false, false));
        }
    }

    private static Mend.Edit holding(Game game, int cell, Set<String> piece, BitSet targets) {
        Set<String> traits = new HashSet<>(piece);
        if (targets.get(cell)) {
            traits.add("target");
        }
        return new Mend.Edit(
                cell,
                game.tileset()
                        .withTraits(traits)
                        .map(Tile::symbol)
                        .orElseGet(() -> piece.stream()
                                .map(game.tileset()::first)
                                .findFirst()
                                .orElse(game.tileset().open())));
    }
}
