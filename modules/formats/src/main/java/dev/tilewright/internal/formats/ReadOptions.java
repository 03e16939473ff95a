package dev.tilewright.internal.formats;

import dev.tilewright.internal.core.BadInput;
import java.util.List;
import java.util.function.Consumer;

/**
 * How to read level files.
 *
 * @param onBadLevel gets the fault of a malformed level. If it returns, the reading goes on without that level
 * @param layers those to read from maps and projects; empty for the usual ones
 * @param onNotice is told of choices that were made for the user, such as which layers were taken
 */
public record ReadOptions(Consumer<BadInput> onBadLevel, List<String> layers, Consumer<String> onNotice) {
    public static final ReadOptions STRICT = new ReadOptions(
            fault -> {
                throw fault;
            },
            List.of(),
            notice -> {});

    public static ReadOptions of(List<String> layers, Consumer<String> onNotice) {
        return new ReadOptions(STRICT.onBadLevel(), layers, onNotice);
    }

    public ReadOptions skipping(Consumer<BadInput> onFault) {
        return new ReadOptions(onFault, layers, onNotice);
    }
}
