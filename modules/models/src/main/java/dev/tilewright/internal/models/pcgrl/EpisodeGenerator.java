package dev.tilewright.internal.models.pcgrl;

import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Mend;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A generator for which an attempt is one episode of edits, whatever it ends in. */
public interface EpisodeGenerator extends Generator {
    /** The episodes behind some attempts, played as one batch. */
    List<Played> episodes(Order order, List<Long> indices);

    /** The most episodes in a batch. A long slice is several usual batches, so its levels are those of a small order. */
    int largestBatch();

    @Override
    default List<Level> attempts(Order order, List<Long> indices) {
        List<Played> played = inBatches(order, indices);
        return IntStream.range(0, played.size())
                .mapToObj(i -> played.get(i).attempt(order, indices.get(i)))
                .toList();
    }

    /** Plays the attempt's whole slice again, because a network's output shifts with its batch. */
    @Override
    default List<Mend.Edit> edits(Order order, long index) {
        return inBatches(order, order.indices(index / order.sliceSize()))
                .get((int) (index % order.sliceSize()))
                .edits(order.game());
    }

    private List<Played> inBatches(Order order, List<Long> indices) {
        List<Played> played = new ArrayList<>();
        while (played.size() < indices.size()) {
            int batch = Math.min(largestBatch(), indices.size() - played.size());
            played.addAll(episodes(order, indices.subList(played.size(), played.size() + batch)));
        }
        return played;
    }
}
