package dev.tilewright.internal.cli.reproduce.pcgrl;

import java.util.List;
import java.util.Map;

/** The figures that "PCGRL: Procedural Content Generation via Reinforcement Learning" (Khalifa et al., 2020) states. */
final class PcgrlPaper {
    static final List<String> GAMES = List.of("binary", "zelda", "sokoban");

    /** Its Table 1. */
    private static final Map<String, String> CHANGED = Map.of(
            "binary narrow", "29.7 ± 1.4",
            "binary turtle", "19.7 ± 0.8",
            "binary wide", "15.6 ± 1.0",
            "zelda narrow", "39.3 ± 14.9",
            "zelda turtle", "21.6 ± 2.6",
            "zelda wide", "21.8 ± 11.2",
            "sokoban narrow", "26.9 ± 1.6",
            "sokoban turtle", "25.1 ± 2.2",
            "sokoban wide", "26.5 ± 2.3");

    private static final Map<String, String> PLAYABLE =
            Map.of("sokoban narrow", "86.7", "sokoban turtle", "88.3", "sokoban wide", "67.5");

    /** The paper only plots success. These are the authors' published models, run on 30 to 300 maps each. */
    private static final Map<String, String> GOAL = Map.of(
            "binary narrow", "100",
            "binary turtle", "100",
            "binary wide", "100",
            "zelda narrow", "62",
            "zelda turtle", "90",
            "zelda wide", "86",
            "sokoban narrow", "17",
            "sokoban turtle", "20",
            "sokoban wide", "8");

    private PcgrlPaper() {}

    static String changed(String game, String agent) {
        return CHANGED.getOrDefault(game + " " + agent, "");
    }

    static String playable(String game, String agent) {
        return PLAYABLE.getOrDefault(game + " " + agent, "");
    }

    static String goal(String game, String agent) {
        return agent.equals(PcgrlReport.RANDOM) && GAMES.contains(game)
                ? "0"
                : GOAL.getOrDefault(game + " " + agent, "");
    }
}
