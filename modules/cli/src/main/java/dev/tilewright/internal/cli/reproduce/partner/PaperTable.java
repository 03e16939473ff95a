package dev.tilewright.internal.cli.reproduce.partner;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.models.partner.Agent;
import dev.tilewright.internal.models.partner.Scores;
import dev.tilewright.internal.models.partner.Way;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** One of Zhou and Guzdial's three tables: a row for each way of making turns, with a figure for each agent. */
record PaperTable(String name, Map<Way, List<Double>> rows, ToDoubleFunction<Scores> ours) {
    static final PaperTable ACTION = new PaperTable(
            "Action",
            Map.of(
                    Way.TILE, List.of(10.9344, 11.0000, 11.8197),
                    Way.SQUARES, List.of(7.2698, 7.1429, 8.9444),
                    Way.RANDOM, List.of(9.9670, 10.1636, 18.4828)),
            scores -> scores.errors().action());
    static final PaperTable GOAL = new PaperTable(
            "Goal",
            Map.of(
                    Way.TILE, List.of(16.4426, 16.5574, 15.8361),
                    Way.SQUARES, List.of(5.8968, 5.9603, 0.6667),
                    Way.RANDOM, List.of(68.0752, 65.8153, 33.9472)),
            scores -> scores.errors().goal());
    static final PaperTable DIVERSITY = new PaperTable(
            "Diversity",
            Map.of(
                    Way.TILE, List.of(0.0, 0.0, 0.0),
                    Way.SQUARES, List.of(100.037, 100.9184, 42.7618),
                    Way.RANDOM, List.of(112.9196, 110.7303, 67.0448)),
            Scores::diversity);

    double figure(Way way, Agent agent) {
        return requireNonNull(rows.get(way)).get(List.of(Agent.values()).indexOf(agent));
    }

    double lowest(Way way) {
        return Collections.min(requireNonNull(rows.get(way)));
    }
}
