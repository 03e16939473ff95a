package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tileset;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Symmetry;
import java.util.List;

/**
 * What a partner does before any training: it carries on the tiles beside a cell and those in its mirror images, and
 * otherwise follows the shares in the game file.
 */
final class Instinct implements Appraiser {
    private static final double NEIGHBOUR = 0.3;
    private static final double IMAGE = 2;
    private static final List<Symmetry> MIRRORS = List.of(Symmetry.MIRROR_X, Symmetry.MIRROR_Y, Symmetry.TURN_180);

    private final Game game;

    Instinct(Game game) {
        this.game = game;
    }

    @Override
    public List<Values> appraise(List<Grid> rooms) {
        return rooms.stream().map(this::appraise).toList();
    }

    private Values appraise(Grid room) {
        Tileset tiles = game.tileset();
        double[] shares = Palette.shares(tiles);
        List<Grid> images = MIRRORS.stream()
                .filter(game.symmetries()::contains)
                .map(mirror -> mirror.apply(room))
                .toList();
        Values values = new Values(shares.length, room.cells());
        for (int cell = 0; cell < room.cells(); cell++) {
            for (int tile = 0; tile < shares.length; tile++) {
                values.set(cell, tile, (float) (NEIGHBOUR * shares[tile]));
            }
            for (char tile : Taste.neighbours(room, cell)) {
                raise(values, cell, tile, NEIGHBOUR);
            }
            for (Grid image : images) {
                raise(values, cell, image.at(cell), IMAGE);
            }
        }
        return values;
    }

    private void raise(Values values, int cell, char symbol, double by) {
        if (symbol != Partner.UNDECIDED) {
            int tile = game.tileset().index(symbol);
            values.set(cell, tile, (float) (values.at(cell, tile) + by));
        }
    }
}
