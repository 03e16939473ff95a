package dev.tilewright.internal.core.generate;

import dev.tilewright.internal.core.level.Level;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/**
 * An order carried out in this process, with no broker.
 *
 * @param levels as many as were asked for, unless the tally ran out of patience first
 */
public record Delivery(List<Level> levels, Tally tally) {
    /**
     * Makes slices on several threads and offers their attempts to the selection in index order, so the thread count
     * does not change the result. Returns only once no thread is using the generator.
     *
     * @param progress told the number of levels kept, after each slice
     */
    public static Delivery of(
            Order order, Generator generator, Selection selection, int count, int threads, IntConsumer progress) {
        Stages stages = new Stages(order);
        AtomicBoolean over = new AtomicBoolean();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        Deque<CompletableFuture<Stream<Level>>> inFlight = new ArrayDeque<>();
        List<Level> kept = new ArrayList<>();
        Tally tally = Tally.NONE;
        try {
            for (long next = 0; kept.size() < count && !tally.exhausted(order); ) {
                long ahead = Math.min(2L * threads, slicesNeeded(order, count - kept.size(), kept.size(), tally));
                while (inFlight.size() < ahead) {
                    long slice = next++;
                    // A small order is likely to need only the start of its first slice, so the rest is not judged or
                    // mended.
                    boolean asNeeded = slice == 0 && count < order.sliceSize();
                    inFlight.add(CompletableFuture.supplyAsync(
                            () -> {
                                Stream<Level> finished = over.get()
                                        ? Stream.empty()
                                        : finish(generator.slice(order, slice), stages, over);
                                return asNeeded ? finished : finished.toList().stream();
                            },
                            pool));
                }
                for (Iterator<Level> attempts = inFlight.remove().join().iterator();
                        kept.size() < count && attempts.hasNext(); ) {
                    Level attempt = attempts.next();
                    boolean keeps = selection.keeps(attempt);
                    tally = tally.after(attempt, keeps);
                    if (keeps) {
                        kept.add(attempt);
                    }
                }
                progress.accept(kept.size());
            }
            return new Delivery(kept, tally);
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        } finally {
            over.set(true);
            pool.shutdown();
            inFlight.forEach(
                    slice -> slice.exceptionally(unwanted -> Stream.empty()).join());
        }
    }

    /** A guess from the yield so far, so that a small order does not start slices that it will not use. */
    private static long slicesNeeded(Order order, int missing, int kept, Tally tally) {
        double attemptsALevel = (tally.attempts() + 1.0) / (kept + 1);
        return Math.max(1, (long) Math.ceil(missing * attemptsALevel / order.sliceSize()));
    }

    private static Stream<Level> finish(List<Level> attempts, Stages stages, AtomicBoolean over) {
        return attempts.stream()
                .takeWhile(attempt -> !over.get())
                .map(attempt -> stages.repair(stages.judge(List.of(attempt))).get(0));
    }
}
