package dev.tilewright.internal.models.lm;

/**
 * Describes a cell to the network: where it is, the tiles around it that are known, what is left to place, and the
 * prefix. A token is the sum of an embedding for each of these, which one dense layer over this description computes.
 */
final class Tokens {
    /** Offsets x, y: the two rows above, this row, and the row below, where only locked cells are known. */
    private static final int[][] AROUND = {
        {-2, -2}, {-1, -2}, {0, -2}, {1, -2}, {2, -2}, {-2, -1}, {-1, -1}, {0, -1}, {1, -1}, {2, -1}, {-2, 0}, {-1, 0},
        {0, 0}, {1, 0}, {-1, 1}, {0, 1}, {1, 1}
    };

    /** Distances and counts are told apart up to this many, so a model carries over to larger levels. */
    private static final int STEPS = 8;

    private final Vocabulary vocabulary;
    private final int outside;

    Tokens(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        outside = vocabulary.tiles().length();
    }

    int width() {
        return AROUND.length * (outside + 1)
                + (4 + vocabulary.pieces().size()) * STEPS
                + 2 * vocabulary.metrics().size()
                + 5;
    }

    /** Fills {@link #width} numbers, which must be zero, from {@code start}. */
    void describe(Canvas canvas, int cell, float[] out, int start) {
        int width = canvas.size().width();
        int height = canvas.size().height();
        int x = cell % width;
        int y = cell / width;
        int next = start;
        for (int[] offset : AROUND) {
            int nearX = x + offset[0];
            int nearY = y + offset[1];
            boolean inside = nearX >= 0 && nearX < width && nearY >= 0 && nearY < height;
            int tile = inside ? vocabulary.tiles().indexOf(canvas.at(nearY * width + nearX)) : outside;
            if (tile >= 0) {
                out[next + tile] = 1;
            }
            next += outside + 1;
        }
        for (int distance : new int[] {x, y, width - 1 - x, height - 1 - y}) {
            next = mark(distance, out, next);
        }
        for (int piece = 0; piece < vocabulary.pieces().size(); piece++) {
            next = mark(canvas.owed(piece), out, next);
        }
        out[next++] = 4f * (Math.max(0, Math.min(1, canvas.solidOwed() / (canvas.blanks() + 1f))) - 0.3f);
        out[next++] = 4f / (canvas.blanks() + 2);
        describe(canvas.prefix(), out, next);
    }

    private void describe(Prefix prefix, float[] out, int start) {
        int next = start;
        out[next++] = (prefix.solidPercent() - 30) / 25f;
        out[next++] = prefix.taste() > 0 ? 2 : 0;
        out[next++] = prefix.taste() < 0 ? 2 : 0;
        for (Vocabulary.Scale scale : vocabulary.metrics()) {
            Integer value = prefix.metrics().get(scale.name());
            out[next++] = value == null ? 1 : 0;
            out[next++] = value == null ? 0 : scale.input(value);
        }
    }

    private static int mark(int value, float[] out, int start) {
        out[start + Math.max(0, Math.min(STEPS - 1, value))] = 1;
        return start + STEPS;
    }
}
