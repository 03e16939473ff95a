package dev.tilewright;

/** A cell of a level. The top left one is 0,0. */
public record Position(int x, int y) {}
