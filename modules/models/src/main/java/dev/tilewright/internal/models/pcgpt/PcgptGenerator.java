package dev.tilewright.internal.models.pcgpt;

import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Tensor;
import dev.tilewright.internal.models.pcgrl.EpisodeGenerator;
import dev.tilewright.internal.models.pcgrl.Played;
import dev.tilewright.internal.models.pcgrl.Problem;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** A decision transformer that is ready to run. */
final class PcgptGenerator implements EpisodeGenerator {
    private final NDManager memory;
    private final int largestBatch;
    private final Supplier<Editor> newEditor;

    /** Editors between batches, kept for their buffers. There are as many as ever ran at once. */
    private final Queue<Editor> idle = new ConcurrentLinkedQueue<>();

    PcgptGenerator(
            Problem problem,
            PcgptSettings settings,
            Scores scores,
            Map<String, Tensor> weights,
            String device,
            int usualSlice) {
        memory = Engine.memory(device);
        largestBatch = memory.getDevice().isGpu() ? Integer.MAX_VALUE : usualSlice;
        Parameters parameters = new Parameters(memory, weights);
        newEditor = () -> new Editor(problem, settings, scores, parameters, memory);
    }

    @Override
    public List<Played> episodes(Order order, List<Long> indices) {
        Editor editor = Objects.requireNonNullElseGet(idle.poll(), newEditor);
        List<Played> played = editor.play(order, indices);
        idle.add(editor);
        return played;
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
