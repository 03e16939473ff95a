package dev.tilewright.internal.core.repair;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Judgement;
import java.util.Map;

/**
 * A grid that repair or search has tried.
 *
 * @param metrics all of them, with those that only the reward sees
 * @param sound it is playable, or its game has no mechanic to say otherwise
 * @param cost how far it is from what is wanted; any sound grid costs less than any other
 */
public record Trial(
        Grid grid, Judgement judgement, Map<String, Integer> metrics, int forbidden, boolean sound, double cost) {}
