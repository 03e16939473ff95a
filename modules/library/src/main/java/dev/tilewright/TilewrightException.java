package dev.tilewright;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import java.util.function.Supplier;

/** Input that cannot be used, or a failure of the disk or PyTorch. The message names the place, the cause and the remedy. */
public final class TilewrightException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TilewrightException(String message) {
        super(message);
    }

    private TilewrightException(RuntimeException cause) {
        super(cause.getMessage(), cause);
    }

    /** Keeps the internal exceptions out of the API. */
    static <T> T around(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInput | OutsideFailure failure) {
            throw new TilewrightException(failure);
        }
    }
}
