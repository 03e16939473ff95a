package dev.tilewright.internal.formats;

import dev.tilewright.internal.core.BadInput;
import java.util.function.Consumer;

/**
 * How to read level files.
 *
 * @param onBadLevel gets the fault of a malformed level. If it returns, the reading goes on without that level
 */
public record ReadOptions(Consumer<BadInput> onBadLevel) {
    public static final ReadOptions STRICT = skipping(fault -> {
        throw fault;
    });

    public static ReadOptions skipping(Consumer<BadInput> onBadLevel) {
        return new ReadOptions(onBadLevel);
    }
}
