package dev.tilewright.internal.models.pcgrl;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Range;

/** Describes the whole map to the quick networks: how each metric stands against the range that is wanted of it. */
public final class Standing {
    private static final int PER_METRIC = 7;

    private Standing() {}

    public static int features(Game game) {
        return PER_METRIC * game.metrics().size();
    }

    public static void describe(View view, float[] out, int from) {
        for (int i = 0, at = from; i < view.metrics().size(); i++, at += PER_METRIC) {
            int value = view.metrics().get(i);
            Range wanted = view.wanted().get(i);
            out[at] = value < wanted.low() ? 1 : 0;
            out[at + 1] = value > wanted.high() ? 1 : 0;
            out[at + 2] = squashed(wanted.distance(value));
            out[at + 3] = value == wanted.low() ? 1 : 0;
            out[at + 4] = value == wanted.high() ? 1 : 0;
            out[at + 5] = value == 0 ? 1 : 0;
            out[at + 6] = squashed(Math.max(0, value));
        }
    }

    /** Keeps a far target, or a count on a larger map, near the values that training saw. */
    private static float squashed(int amount) {
        return 3f * amount / (amount + 12f);
    }
}
