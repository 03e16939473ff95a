package dev.tilewright.internal.models.lm;

import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns what an order asks for into a prefix, and the cells given in advance, for each attempt. */
final class Prompts {
    private final Learned learned;
    private final Vocabulary vocabulary;
    private final Order order;
    private final Map<List<Object>, List<Prefix>> nearest = new HashMap<>();

    Prompts(Learned learned, Order order) {
        this.learned = learned;
        this.order = order;
        vocabulary = learned.vocabulary();
    }

    Canvas canvas(@Nullable Grid start, SplittableRandom random) {
        if (start == null) {
            Size size = order.steering().size();
            Prefix prefix = draw(size, order.goal().bounds(), random);
            Frame frame = size == null ? prefix.frame() : prefix.frame().resized(size);
            return new Canvas(vocabulary, prefix.in(frame), Grid.filled(frame.inner(), Canvas.BLANK));
        }
        Frame frame = Frame.of(start, vocabulary.solid());
        Grid given = Canvas.lockedPart(
                frame.inside(start), lock(frame, order.steering().maxChanges(start), random));
        Goal wanted = order.goal();
        for (Vocabulary.Piece piece : vocabulary.pieces()) {
            int locked = piece.in(given);
            Range bound = wanted.bounds().getOrDefault(piece.metric(), Range.atLeast(0));
            if (locked > bound.low()) {
                wanted = order.game()
                        .aim(wanted, Map.of(piece.metric(), new Range(locked, Math.max(locked, bound.high()))));
            }
        }
        return new Canvas(
                vocabulary, draw(start.size(), wanted.bounds(), random).in(frame), given);
    }

    /** The user's lock, widened until no more cells are free than may change: those nearest to a random one. */
    private Lock lock(Frame frame, int allowed, SplittableRandom random) {
        Lock asked = order.steering().lock();
        Grid marks = frame.inside(asked == null ? Grid.filled(frame.size(), Lock.FREE) : asked.marks());
        int[] free = IntStream.range(0, marks.cells())
                .filter(cell -> marks.at(cell) != Lock.LOCKED)
                .toArray();
        char[] widened = marks.toArray();
        if (free.length > allowed) {
            int centre = free[random.nextInt(free.length)];
            int width = marks.width();
            Arrays.stream(free)
                    .boxed()
                    .sorted(Comparator.comparingInt(cell ->
                            Math.max(Math.abs(cell % width - centre % width), Math.abs(cell / width - centre / width))))
                    .skip(allowed)
                    .forEach(cell -> widened[cell] = Lock.LOCKED);
        }
        return new Lock(Grid.of(marks.width(), widened));
    }

    /** One of the learned prefixes that come nearest to what is wanted, moved the rest of the way. */
    private Prefix draw(@Nullable Size size, Map<String, Range> wanted, SplittableRandom random) {
        List<Prefix> candidates = nearest.computeIfAbsent(Arrays.asList(size, wanted), key -> nearest(size, wanted));
        Prefix prefix = candidates.get(random.nextInt(candidates.size()));
        Map<String, Integer> metrics = new TreeMap<>(prefix.metrics());
        wanted.forEach((metric, range) -> metrics.computeIfPresent(
                metric, (name, value) -> Math.max(range.low(), Math.min(range.high(), value))));
        return prefix.with(metrics);
    }

    private List<Prefix> nearest(@Nullable Size size, Map<String, Range> wanted) {
        double[] gaps = learned.prefixes().stream()
                .mapToDouble(prefix -> gap(prefix, size, wanted))
                .toArray();
        double limit = 1.2 * Arrays.stream(gaps).min().orElseThrow();
        return IntStream.range(0, gaps.length)
                .filter(i -> gaps[i] <= limit)
                .mapToObj(learned.prefixes()::get)
                .toList();
    }

    private static double gap(Prefix prefix, @Nullable Size size, Map<String, Range> wanted) {
        double gap = size == null
                ? 0
                : Math.abs(
                        Math.log((double) size.cells() / prefix.frame().size().cells()));
        for (Map.Entry<String, Range> bound : wanted.entrySet()) {
            double value = prefix.metrics().getOrDefault(bound.getKey(), 0);
            double miss = Math.max(
                    bound.getValue().low() - value, value - bound.getValue().high());
            gap += Math.max(0, miss) / (Math.abs(value) + 1);
        }
        return gap;
    }
}
