package dev.tilewright.internal.models.pcgrl;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One turn, ready to be learned from.
 *
 * @param advantage normalised over its update
 * @param target the return that the value should have foreseen
 */
record Sample(View view, Turn turn, double advantage, double target) {
    /** Every turn of an update's episodes. */
    static List<Sample> of(Game game, PcgrlSettings settings, List<Played> episodes) {
        List<String> ends = episodes.stream()
                .map(episode -> upToSymmetry(game, episode.end(game)))
                .toList();
        Map<String, Long> copies = ends.stream().collect(Collectors.groupingBy(end -> end, Collectors.counting()));
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < episodes.size(); i++) {
            Played episode = episodes.get(i);
            double[] rewards = settings.shaping().rewards(game, episode, copies.getOrDefault(ends.get(i), 1L));
            double[] values = episode.turns().stream().mapToDouble(Turn::value).toArray();
            double[] advantages = settings.ppo().advantages(rewards, values);
            List<View> views = episode.views(game);
            for (int turn = 0; turn < values.length; turn++) {
                samples.add(new Sample(
                        views.get(turn), episode.turns().get(turn), advantages[turn], advantages[turn] + values[turn]));
            }
        }
        return normalised(samples);
    }

    private static List<Sample> normalised(List<Sample> samples) {
        double mean = samples.stream().mapToDouble(Sample::advantage).average().orElse(0);
        double variance = samples.stream()
                .mapToDouble(sample -> (sample.advantage - mean) * (sample.advantage - mean))
                .average()
                .orElse(0);
        double deviation = Math.sqrt(variance) + 1e-8;
        return samples.stream()
                .map(sample ->
                        new Sample(sample.view, sample.turn, (sample.advantage - mean) / deviation, sample.target))
                .toList();
    }

    private static String upToSymmetry(Game game, Grid grid) {
        return game.symmetries().stream()
                .map(symmetry -> new String(symmetry.apply(grid).toArray()))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }
}
