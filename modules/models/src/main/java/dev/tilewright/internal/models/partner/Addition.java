package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.grid.Cell;

/** A tile that the partner puts on a cell. */
public record Addition(Cell cell, char tile) {}
