package dev.tilewright.internal.models.pcgrl;

import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Mend;
import java.util.List;
import java.util.stream.IntStream;

/** A generator for which an attempt is one episode of edits, whatever it ends in. */
public interface EpisodeGenerator extends Generator {
    /** The episodes behind some attempts, played as one batch. */
    List<Played> episodes(Order order, List<Long> indices);

    @Override
    default List<Level> attempts(Order order, List<Long> indices) {
        List<Played> played = episodes(order, indices);
        return IntStream.range(0, played.size())
                .mapToObj(i -> played.get(i).attempt(order, indices.get(i)))
                .toList();
    }

    /** Plays the attempt's whole slice again, because a network's output shifts with its batch. */
    @Override
    default List<Mend.Edit> edits(Order order, long index) {
        return episodes(order, order.indices(index / order.sliceSize()))
                .get((int) (index % order.sliceSize()))
                .edits(order.game());
    }
}
