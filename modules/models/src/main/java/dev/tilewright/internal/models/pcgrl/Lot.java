package dev.tilewright.internal.models.pcgrl;

/** Draws by weight. */
public final class Lot {
    private Lot() {}

    /**
     * The place among {@code count} weights at which their running sum passes a mark. Never one with no weight, even
     * where rounding leaves the mark past the sum.
     */
    public static int draw(float[] weights, int from, int count, double mark) {
        int drawn = 0;
        double left = mark;
        for (int i = 0; i < count && left >= 0; i++) {
            if (weights[from + i] > 0) {
                drawn = i;
                left -= weights[from + i];
            }
        }
        return drawn;
    }
}
