package dev.tilewright.internal.cli.reproduce.partner;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.models.partner.Agent;
import dev.tilewright.internal.models.partner.Experiment;
import dev.tilewright.internal.models.partner.Scores;
import dev.tilewright.internal.models.partner.Way;
import java.util.Locale;
import java.util.Map;

/** The three agents on one way of making turns, with one seed's split of the rooms. */
record Trial(Way way, int seed, Experiment experiment, Map<Agent, Scores> byAgent) {
    Scores scores(Agent agent) {
        return requireNonNull(byAgent.get(agent));
    }

    /** The paper's name for a way's turns. */
    static String label(Way way) {
        return way == Way.SQUARES ? "3x3" : way.name().toLowerCase(Locale.ROOT);
    }

    static String label(Agent agent) {
        return agent.name().toLowerCase(Locale.ROOT);
    }
}
