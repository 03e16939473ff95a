package dev.tilewright;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What came of a {@link Request}. */
public final class Batch {
    private final List<Level> levels;
    private final long seed;
    private final long attempts;
    private final @Nullable String shortfall;

    Batch(List<Level> levels, long seed, long attempts, @Nullable String shortfall) {
        this.levels = levels;
        this.seed = seed;
        this.attempts = attempts;
        this.shortfall = shortfall;
    }

    /** As many as were asked for, unless there is a {@link #shortfall}. */
    public List<Level> levels() {
        return levels;
    }

    /** The seed that gives these levels again. */
    public long seed() {
        return seed;
    }

    /** How many of the model's attempts it took. */
    public long attempts() {
        return attempts;
    }

    /** Why there are fewer levels than were asked for, if there are. */
    public Optional<String> shortfall() {
        return Optional.ofNullable(shortfall);
    }
}
