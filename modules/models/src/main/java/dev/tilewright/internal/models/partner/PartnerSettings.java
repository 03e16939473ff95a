package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.game.Tileset;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.nn.AdamW;
import java.util.List;

/**
 * The settings of the partner.
 *
 * @param window the largest piece of a level that is learned at once; the paper's network takes no other size
 * @param ways how turns are made from finished rooms
 * @param supervised predict the additions themselves, and not their discounted returns
 * @param batch turns in a batch; with {@link #fresh} turns, for rooms of 11x16
 * @param length steps with fresh turns, and otherwise epochs
 */
record PartnerSettings(
        Design design, Size window, List<Way> ways, boolean supervised, int batch, double rate, int length) {
    enum Design {
        /** No network yet: see {@link Instinct}. */
        UNTRAINED,
        CONVOLUTIONAL,
        PAPER
    }

    private static final int WARM_UP_STEPS = 20;
    private static final Size LARGEST_WINDOW = new Size(40, 24);
    private static final List<Way> OUR_WAYS = List.of(Way.RANDOM, Way.SKETCH, Way.SKETCH);

    static final PartnerSettings UNTRAINED =
            new PartnerSettings(Design.UNTRAINED, LARGEST_WINDOW, OUR_WAYS, false, 1, 0, 0);
    static final PartnerSettings QUICK =
            new PartnerSettings(Design.CONVOLUTIONAL, LARGEST_WINDOW, OUR_WAYS, false, 8, 6e-3, 4000);

    PartnerSettings {
        if (!Window.within(window, LARGEST_WINDOW).equals(window)) {
            throw new IllegalArgumentException("its window of " + window + " is larger than " + LARGEST_WINDOW);
        }
    }

    /** The paper's network gets the largest window that every room fills, and no larger than its source's. */
    static PartnerSettings of(TrainingPlan plan) {
        if (!plan.preset().equals(TrainingPlan.PAPER)) {
            return QUICK;
        }
        Size window = plan.corpus().stream()
                .map(example -> example.level().grid().size())
                .reduce(new Size(40, 16), Window::within);
        return new PartnerSettings(Design.PAPER, window, Way.PAPER, false, 8, 1e-4, 15);
    }

    /** One of the paper's agents. */
    PartnerSettings agent(Way way, boolean predictsAdditions) {
        return new PartnerSettings(design, window, List.of(way), predictsAdditions, batch, rate, length);
    }

    /** Every step makes new turns, from mirrored rooms too. The paper makes its turns once. */
    boolean fresh() {
        return design != Design.PAPER;
    }

    AdamW.Settings optimiser() {
        return fresh() ? new AdamW.Settings(0.9, 0.99, 0.02, 1) : new AdamW.Settings(0.9, 0.999, 0, Double.MAX_VALUE);
    }

    double rate(long step, double fraction) {
        return fresh() ? rate * Math.min(1, (step + 1.0) / WARM_UP_STEPS) * Math.min(1, 2 * (1 - fraction)) : rate;
    }

    Network network(Tileset tiles) {
        return design == Design.PAPER ? new PaperNetwork(tiles, window) : new RoomNetwork(tiles);
    }

    /** What a network should give for an addition that the turn makes. */
    double target(Rehearsal turn) {
        return supervised ? 1 : turn.worth();
    }
}
