package dev.tilewright.internal.core.repair;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Judgement;

/** A mended level, judged again, and how many tiles differ from the broken one. */
public record Repaired(Grid grid, Judgement judgement, int edits) {}
