package dev.tilewright.internal.core.generate;

import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Mend;
import java.util.List;

/** A model that is ready to run. Several threads may ask it for slices at once. */
public interface Generator extends AutoCloseable {
    /** Makes the attempts with these indices as one batch, in their order, on the calling thread. */
    List<Level> attempts(Order order, List<Long> indices);

    /** A network's output shifts with its batch, so only a slice by itself is sure to come out the same each time. */
    default List<Level> slice(Order order, long slice) {
        return attempts(order, order.indices(slice));
    }

    /** The edits that turned an attempt's start map into the attempt, in order. Empty if the method has no such order. */
    default List<Mend.Edit> edits(Order order, long index) {
        return List.of();
    }

    @Override
    default void close() {}
}
