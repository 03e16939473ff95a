package dev.tilewright.internal.core.game;

import java.util.Set;

/**
 * One kind of tile.
 *
 * @param colour as 0xRRGGBB
 * @param traits what the mechanic makes of it, such as {@code solid} or {@code player}
 * @param share how often it occurs in a random start map
 * @param rank how important it is to keep when a level is downsampled
 */
public record Tile(char symbol, String name, int colour, Set<String> traits, double share, int rank) {
    /** Stands in an unfinished level for a cell that has no tile yet. */
    public static final char UNDECIDED = '~';

    public static final String SOLID = "solid";
    public static final String PLAYER = "player";
    public static final String ENEMY = "enemy";

    public boolean is(String trait) {
        return traits.contains(trait);
    }
}
