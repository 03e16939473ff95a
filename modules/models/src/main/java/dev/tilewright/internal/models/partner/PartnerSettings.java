package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.game.Tileset;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.nn.AdamW;
import dev.tilewright.internal.models.nn.Blueprint;
import java.util.List;

/**
 * The settings of the partner.
 *
 * @param window the largest piece of a level that is learned at once; a dense layer takes no other size
 * @param ways how turns are made from finished rooms
 * @param batch turns in a batch; with {@link #fresh} turns, for rooms of 11x16
 * @param length steps with fresh turns, and otherwise epochs
 */
record PartnerSettings(Design design, Size window, List<Way> ways, Agent agent, int batch, double rate, int length) {
    enum Design {
        /** No network yet: see {@link Instinct}. */
        UNTRAINED,
        ROOM,
        DENSE,
        PAPER
    }

    private static final int WARM_UP_STEPS = 20;
    private static final Size LARGEST_WINDOW = new Size(40, 24);
    private static final Size PAPER_SOURCE = new Size(40, 16);
    private static final Size QUICK_SOURCE = new Size(16, 16);
    private static final List<Way> OUR_WAYS = List.of(Way.RANDOM, Way.SKETCH, Way.SKETCH);

    static final PartnerSettings UNTRAINED =
            new PartnerSettings(Design.UNTRAINED, LARGEST_WINDOW, OUR_WAYS, Agent.SCRATCH, 1, 0, 0);

    PartnerSettings {
        if (!Window.within(window, LARGEST_WINDOW).equals(window)) {
            throw new IllegalArgumentException("its window of " + window + " is larger than " + LARGEST_WINDOW);
        }
    }

    /** A partner to work with. */
    static PartnerSettings of(TrainingPlan plan) {
        Agent agent = plan.parent() == null ? Agent.SCRATCH : Agent.TRANSFER;
        return isPaper(plan)
                ? paper(plan, Way.PAPER, agent)
                : new PartnerSettings(Design.ROOM, LARGEST_WINDOW, OUR_WAYS, agent, 8, 6e-3, 3000);
    }

    /** One of the nine agents in the paper's experiment. */
    static PartnerSettings agent(TrainingPlan plan, Way way, Agent agent) {
        // A square hides only nine cells, so its turns teach the least.
        int steps = way == Way.SQUARES ? 1200 : 500;
        return isPaper(plan)
                ? paper(plan, List.of(way), agent)
                : dense(filledByAll(plan, PAPER_SOURCE), List.of(way), agent, steps);
    }

    /** The network that the experiment's transfer agents start from. */
    static PartnerSettings source(TrainingPlan plan) {
        return isPaper(plan)
                ? paper(plan, Way.PAPER, Agent.SCRATCH)
                : dense(filledByAll(plan, QUICK_SOURCE), Way.PAPER, Agent.SCRATCH, 300);
    }

    /** Every step makes new turns. The paper makes its turns once. */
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
        Blueprint blueprint = new Blueprint();
        int kinds = tiles.tiles().size();
        Network.Head head = design == Design.PAPER ? new PaperHead(tiles) : new WhatAndWhen(tiles);
        Network.Body body = switch (design) {
            case ROOM -> new RoomBody(blueprint, kinds, head.outputs());
            case DENSE -> new DenseBody(blueprint, kinds, head.outputs(), window);
            case PAPER -> new PaperBody(blueprint, kinds, head.outputs(), window);
            case UNTRAINED -> throw new IllegalStateException("An untrained partner has no network");
        };
        return new Network(blueprint, tiles, body, head);
    }

    private static boolean isPaper(TrainingPlan plan) {
        return plan.preset().equals(TrainingPlan.PAPER);
    }

    private static PartnerSettings paper(TrainingPlan plan, List<Way> ways, Agent agent) {
        return new PartnerSettings(Design.PAPER, filledByAll(plan, PAPER_SOURCE), ways, agent, 8, 1e-4, 15);
    }

    private static PartnerSettings dense(Size window, List<Way> ways, Agent agent, int steps) {
        return new PartnerSettings(Design.DENSE, window, ways, agent, 32, 3e-3, steps);
    }

    /** The largest window, up to a limit, that every room fills. */
    private static Size filledByAll(TrainingPlan plan, Size largest) {
        return PartnerMethod.rooms(plan).stream().map(Grid::size).reduce(largest, Window::within);
    }
}
