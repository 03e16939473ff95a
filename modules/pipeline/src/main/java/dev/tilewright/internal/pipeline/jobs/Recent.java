package dev.tilewright.internal.pipeline.jobs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Keeps the values last used, up to a number. */
public final class Recent<K, V> {
    private final int capacity;
    private final Consumer<V> release;
    private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);

    /** {@code release} gets each value that is dropped. */
    public Recent(int capacity, Consumer<V> release) {
        this.capacity = capacity;
        this.release = release;
    }

    public synchronized V get(K key, Supplier<V> make) {
        V value = values.get(key);
        if (value == null) {
            value = make.get();
            put(key, value);
        }
        return value;
    }

    public synchronized Optional<V> find(K key) {
        return Optional.ofNullable(values.get(key));
    }

    public synchronized List<K> keys() {
        return List.copyOf(values.keySet());
    }

    public synchronized void put(K key, V value) {
        take(key).ifPresent(release);
        values.put(key, value);
        if (values.size() > capacity) {
            take(values.keySet().iterator().next()).ifPresent(release);
        }
    }

    /** Removes a value without releasing it. */
    public synchronized Optional<V> take(K key) {
        return Optional.ofNullable(values.remove(key));
    }
}
