package dev.tilewright.internal.models.nn;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import java.util.HashMap;
import java.util.Map;

/** The keys and values of the tokens that a transformer has read so far, so that it need not read them again. */
public final class KeyValueCache {
    private final NDManager owner;
    private final Map<String, NDArray> kept = new HashMap<>();
    private int length;

    /** The cache lives until {@code owner} closes. */
    public KeyValueCache(NDManager owner) {
        this.owner = owner;
    }

    int length() {
        return length;
    }

    /** Appends to what is kept under the name, and returns the whole. */
    NDArray extend(String name, NDArray latest) { // (batch, heads, tokens, head width)
        NDArray earlier = kept.get(name);
        NDArray whole = earlier == null ? latest.duplicate() : earlier.concat(latest, 2);
        whole.attach(owner);
        kept.put(name, whole);
        if (earlier != null) {
            earlier.close();
        }
        length = Math.toIntExact(whole.size(2));
        return whole;
    }
}
