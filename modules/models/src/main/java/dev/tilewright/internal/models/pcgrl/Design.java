package dev.tilewright.internal.models.pcgrl;

import dev.tilewright.internal.core.grid.Size;

/**
 * The shape of an agent: all that must be known of it to use its weights.
 *
 * @param width of the hidden layers
 * @param size of the maps that it was trained on
 */
record Design(Representation representation, Body body, int width, Size size) {
    private static final int WIDEST = 1024;

    /** Which network it has. */
    enum Body {
        CELLS,
        MAP,
        PAPER
    }

    Design {
        if (width < 2 || width > WIDEST || size.cells() > Problem.MOST_CELLS) {
            throw new IllegalArgumentException("its network is " + width + " wide, for maps of " + size);
        }
    }

    Network network(Problem problem, Size maps) {
        return switch (body) {
            case CELLS -> new CellNetwork(problem, maps, width);
            case MAP -> new MapNetwork(problem, size, width);
            case PAPER ->
                representation == Representation.WIDE
                        ? new PaperWideNetwork(problem, width)
                        : new PaperCursorNetwork(problem, size, width, representation);
        };
    }

    /** Tells whether its network is convolutions alone. */
    boolean takesAnySize() {
        return body == Body.CELLS || (body == Body.PAPER && representation == Representation.WIDE);
    }

    /** Tells whether its network scores the whole map for a cursor to walk over. */
    boolean walks() {
        return body != Body.PAPER && representation != Representation.WIDE;
    }
}
