package dev.tilewright.internal.models.pcgrl;

import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Tensor;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An agent that is ready to run. */
final class PcgrlGenerator implements EpisodeGenerator {
    private static final int MOST_IDLE = 8;

    private final Problem problem;
    private final Design design;
    private final NDManager memory;
    private final int largestBatch;
    private final Parameters parameters;
    /** Agents between slices, kept for their buffers. */
    private final BlockingQueue<Idle> idle = new LinkedBlockingQueue<>(MOST_IDLE);

    private record Idle(Size size, Agent agent) {}

    PcgrlGenerator(Problem problem, Design design, Map<String, Tensor> weights, String device, int usualSlice) {
        this.problem = problem;
        this.design = design;
        memory = Engine.memory(device);
        largestBatch = memory.getDevice().isGpu() ? Integer.MAX_VALUE : usualSlice;
        parameters = new Parameters(memory, weights);
    }

    @Override
    public List<Played> episodes(Order order, List<Long> indices) {
        return play(indices.stream()
                .map(index -> Episode.of(problem, design.representation(), order, index, design.size()))
                .toList());
    }

    /** Plays the episodes of each size together, and gives them back in the order that they came. */
    List<Played> play(List<Episode> episodes) {
        Played[] played = new Played[episodes.size()];
        Map<Size, List<Integer>> bySize = IntStream.range(0, played.length)
                .boxed()
                .collect(Collectors.groupingBy(i -> episodes.get(i).first().size()));
        bySize.forEach((size, places) -> {
            Idle spare = idle.poll();
            Agent agent = spare != null && spare.size().equals(size)
                    ? spare.agent()
                    : new Agent(problem, design, size, parameters, memory, 1);
            Iterator<Played> ends =
                    agent.play(places.stream().map(episodes::get).toList()).iterator();
            places.forEach(place -> played[place] = ends.next());
            boolean unused = idle.offer(new Idle(size, agent));
        });
        return List.of(played);
    }

    @Override
    public int largestBatch() {
        return largestBatch;
    }

    @Override
    public void close() {
        memory.close();
    }
}
