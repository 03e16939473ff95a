package dev.tilewright.internal.models.toad;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.game.Tileset;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.solve.Mechanics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The tiles that a model knows: those of its examples, the commonest first. Each has a channel, except that the many rare
 * tiles of a painted map share the last few, so that it costs no more to learn than another level.
 */
final class Palette {
    private static final int MOST_CHANNELS = 32;
    private static final int OWN_CHANNELS = 16;

    private final boolean rules;
    private final String symbols;
    private final Tileset tileset;
    private final int[] channels;

    Palette(Game game, String symbols) {
        this.symbols = symbols;
        tileset = game.tileset();
        rules = Mechanics.decides(game);
        channels = game.tiles().stream()
                .mapToInt(tile -> symbols.indexOf(tileset.learnedAs(tile.symbol())))
                .map(place -> place < MOST_CHANNELS ? place : OWN_CHANNELS + place % (MOST_CHANNELS - OWN_CHANNELS))
                .toArray();
        if (symbols.length() < 2 || !symbols.chars().allMatch(symbol -> tileset.has((char) symbol))) {
            throw new IllegalArgumentException("its tiles are not its game's");
        }
    }

    /** The tiles of some levels as a model learns them, the commonest first. */
    static String symbolsOf(Game game, List<Grid> levels) {
        Map<Character, Integer> counts = new TreeMap<>();
        for (Grid level : levels) {
            for (char symbol : level.toArray()) {
                counts.merge(game.tileset().learnedAs(game.tile(symbol).symbol()), 1, Integer::sum);
            }
        }
        return counts.entrySet().stream()
                .sorted(Map.Entry.<Character, Integer>comparingByValue().reversed())
                .map(entry -> entry.getKey().toString())
                .collect(Collectors.joining());
    }

    String symbols() {
        return symbols;
    }

    /** Tells whether the game says when a level can be played. */
    boolean hasRules() {
        return rules;
    }

    /** The number of channels. */
    int size() {
        return Math.min(symbols.length(), MOST_CHANNELS);
    }

    boolean isShared(int channel) {
        return symbols.length() > MOST_CHANNELS && channel >= OWN_CHANNELS;
    }

    /** The channel of the game's open tile, or failing that of the commonest. */
    int open() {
        return Math.max(0, channel(tileset.open()));
    }

    int rank(int channel) {
        return tile(channel).rank();
    }

    /** Of two channels of one rank, the rarer counts as the higher. */
    boolean outranks(int channel, int other) {
        return rank(channel) > rank(other) || (rank(channel) == rank(other) && channel > other);
    }

    /** A channel's commonest tile. */
    char symbol(int channel) {
        return symbols.charAt(channel);
    }

    /** The channel of one of the game's tiles, or -1 if the examples lack it. */
    int channel(char symbol) {
        return channels[tileset.index(symbol)];
    }

    /** The channel of a tile, or else that of the commonest tile with its traits, or else the commonest of all. */
    int nearest(char symbol) {
        int channel = channel(symbol);
        if (channel >= 0) {
            return channel;
        }
        Set<String> traits = tileset.tiles().get(tileset.index(symbol)).traits();
        return IntStream.range(0, size())
                .filter(other -> tile(other).traits().equals(traits))
                .findFirst()
                .orElse(0);
    }

    private Tile tile(int channel) {
        return tileset.tiles().get(tileset.index(symbol(channel)));
    }
}
