package dev.tilewright.internal.core.solve.sokoban;

/** How far a search has got. */
enum Outcome {
    SOLVED,
    /** Every position that could matter has been tried. */
    IMPOSSIBLE,
    /** It can go on. */
    OPEN,
    /** It has filled the memory that it may use. */
    FULL;

    boolean isFinal() {
        return this == SOLVED || this == IMPOSSIBLE;
    }
}
