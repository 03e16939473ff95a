package dev.tilewright.internal.core.game;

import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.grid.Symmetry;
import java.util.List;

/**
 * A game's rules, as its game file gives them.
 *
 * @param source the game file's text, which is how a game travels in events, models and the database
 * @param symmetries those that keep a level's meaning, the identity first
 */
public record Game(String name, String source, List<Tile> tiles, Size size, List<Symmetry> symmetries, Goal goal) {}
