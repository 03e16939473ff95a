package dev.tilewright.internal.cli.reproduce.pcgpt;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.cli.reproduce.Spread;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Stages;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.models.pcgrl.EpisodeGenerator;
import dev.tilewright.internal.models.pcgrl.Played;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How one model did on the paper's ten groups of start maps, which are the same for every model.
 *
 * @param examples what it made of the first few maps
 */
record Trial(String model, List<Group> groups, List<Level> examples) {
    static final int GROUPS = 10;

    private static final long SEED = 2023;
    private static final int EXAMPLES = 6;

    /** The model must be one that edits start maps. With no dataset, copies are not counted. */
    static Trial of(Model model, String device, int maps, List<Grid> dataset) {
        Order order = Order.of(model, SEED, Steering.NONE, true);
        List<Played> episodes = new ArrayList<>();
        try (EpisodeGenerator generator = (EpisodeGenerator) model.open(device)) {
            for (long slice = 0; episodes.size() < GROUPS * maps; slice++) {
                episodes.addAll(generator.episodes(order, order.indices(slice)));
            }
        }
        List<Level> levels = new Stages(order)
                .judge(IntStream.range(0, GROUPS * maps)
                        .mapToObj(i -> episodes.get(i).attempt(order, i))
                        .toList());
        Group.Measurer measurer = new Group.Measurer(model.game(), dataset);
        List<Group> groups = IntStream.range(0, GROUPS)
                .mapToObj(i -> measurer.of(
                        episodes.subList(i * maps, (i + 1) * maps), levels.subList(i * maps, (i + 1) * maps)))
                .toList();
        return new Trial(model.name(), groups, List.copyOf(levels.subList(0, EXAMPLES)));
    }

    Spread goal(int limit) {
        return Spread.of(groups, group -> requireNonNull(group.curve().get(limit)));
    }

    Spread figure(Group.Figure figure) {
        return Spread.of(groups, group -> group.figures().getOrDefault(figure, Double.NaN));
    }

    /** The mean height of its curve. */
    double success() {
        return Group.LIMITS.stream()
                .mapToDouble(limit -> goal(limit).mean())
                .average()
                .orElseThrow();
    }
}
