package dev.tilewright;

import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What to generate. Each setting is the {@code tilewright generate} option of that name, and returns this request. */
public final class Request {
    final int count;

    @Nullable
    Long seed;

    boolean raw;
    int minDistance = 1;
    int threads = Runtime.getRuntime().availableProcessors();
    List<Level> from = List.of();
    private final Map<String, Range> targets = new TreeMap<>();
    private @Nullable Size size;
    private @Nullable Lock lock;
    private double maxChange = 1;

    private Request(int count) {
        this.count = positive("count", count);
    }

    /** So many levels that are playable, meet the goal and all differ. */
    public static Request of(int count) {
        return new Request(count);
    }

    /** The same seed gives the same levels. Without one, each use of the request draws its own. */
    public Request seed(long seed) {
        this.seed = seed;
        return this;
    }

    /** With any border. */
    public Request size(int width, int height) {
        size = new Size(positive("width", width), positive("height", height));
        return this;
    }

    /** Replaces the goal's bound on a metric with a range such as {@code 30..60}, {@code 30..} or {@code 3}. */
    public Request target(String metric, String range) {
        targets.put(metric, TilewrightException.around(() -> Range.parse(range)));
        return this;
    }

    /** Levels to start from, used in order and then again. */
    public Request from(List<Level> levels) {
        from = List.copyOf(levels);
        return this;
    }

    /** Rows in which {@code x} marks the cells of the start levels that must not change. */
    public Request lock(List<String> rows) {
        lock = Lock.of(Level.grid("The lock", rows));
        return this;
    }

    /** The share of a start level that may change, above 0 and up to 1. */
    public Request maxChange(double share) {
        maxChange = share;
        return this;
    }

    /** By how many tiles the levels must differ from each other and from the start levels. The default is 1. */
    public Request minDistance(int tiles) {
        minDistance = positive("minDistance", tiles);
        return this;
    }

    /** The first attempts as the model made them: judged, but not repaired or filtered. */
    public Request raw() {
        raw = true;
        return this;
    }

    /** The default is one for each core. It does not change the levels. */
    public Request threads(int threads) {
        this.threads = positive("threads", threads);
        return this;
    }

    Steering steering(List<Grid> starts) {
        return new Steering(size, new TreeMap<>(targets), starts, lock, maxChange);
    }

    private static int positive(String name, int value) {
        if (value < 1) {
            throw new TilewrightException("A request's " + name + " must be 1 or more, not " + value + ".");
        }
        return value;
    }
}
