package dev.tilewright.internal.core.generate;

import dev.tilewright.internal.core.level.Level;
import java.util.List;

/** A model that is ready to run. Several threads may ask it for slices at once. */
public interface Generator extends AutoCloseable {
    /** Makes {@code order.sliceSize()} attempts, in index order, on the calling thread. */
    List<Level> slice(Order order, long slice);

    @Override
    default void close() {}
}
