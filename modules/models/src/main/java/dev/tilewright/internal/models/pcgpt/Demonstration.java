package dev.tilewright.internal.models.pcgpt;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Editing;
import java.util.List;

/** A trajectory, labelled with what it reached: its end, and that level's metrics and score. */
record Demonstration(Editing trajectory, Grid end, List<Integer> metrics, double score) {}
