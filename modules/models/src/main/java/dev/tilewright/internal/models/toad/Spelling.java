package dev.tilewright.internal.models.toad;

import dev.tilewright.internal.core.grid.Grid;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Turns channels back into tiles. Where tiles share a channel, each square of four cells round one names the tile that
 * the examples have in such a square.
 */
final class Spelling {
    private final Palette palette;
    private final Map<Long, Character> tiles = new HashMap<>();

    Spelling(Palette palette, List<Grid> examples) {
        this.palette = palette;
        for (Grid example : palette.isShared(palette.size() - 1) ? examples : List.<Grid>of()) {
            char[] symbols = example.toArray();
            for (int cell = 0; cell < symbols.length; cell++) {
                symbols[cell] = (char) palette.channel(symbols[cell]);
            }
            Grid channels = Grid.of(example.width(), symbols);
            for (int cell = 0; cell < symbols.length; cell++) {
                for (int corner = 0; corner < 4 && palette.isShared(symbols[cell]); corner++) {
                    tiles.putIfAbsent(square(channels, cell, corner), example.at(cell));
                }
            }
        }
    }

    /** The level whose cells have these channels, each given as a character's number. */
    Grid of(Grid channels) {
        char[] symbols = new char[channels.cells()];
        for (int cell = 0; cell < symbols.length; cell++) {
            symbols[cell] =
                    palette.isShared(channels.at(cell)) ? vote(channels, cell) : palette.symbol(channels.at(cell));
        }
        return Grid.of(channels.width(), symbols);
    }

    private char vote(Grid channels, int cell) {
        List<Character> votes = IntStream.range(0, 4)
                .mapToObj(corner -> tiles.get(square(channels, cell, corner)))
                .filter(Objects::nonNull)
                .toList();
        return votes.stream()
                .max(Comparator.comparingInt(tile -> Collections.frequency(votes, tile)))
                .orElse(palette.symbol(channels.at(cell)));
    }

    private static long square(Grid channels, int cell, int corner) {
        long key = corner;
        for (int i = 0; i < 4; i++) {
            int x = cell % channels.width() + i % 2 - corner % 2;
            int y = cell / channels.width() + i / 2 - corner / 2;
            key = key << Byte.SIZE | (channels.contains(x, y) ? channels.at(x, y) + 1 : 0);
        }
        return key;
    }
}
