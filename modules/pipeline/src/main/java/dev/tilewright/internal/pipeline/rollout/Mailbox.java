package dev.tilewright.internal.pipeline.rollout;

import dev.tilewright.events.Rollout;
import dev.tilewright.internal.core.OutsideFailure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** The rollouts that have come for one run. Any thread may deliver them. */
final class Mailbox {
    private static final int MOST_UNREAD = 64;

    private final BlockingQueue<Rollout> unread = new LinkedBlockingQueue<>(MOST_UNREAD);

    /** A run that is not reading loses the oldest, which are the stalest. */
    void deliver(Rollout rollout) {
        while (!unread.offer(rollout)) {
            unread.poll();
        }
    }

    /** All that are there, after waiting at most so long for the first. */
    List<Rollout> take(Duration wait) {
        List<Rollout> taken = new ArrayList<>();
        try {
            Optional.ofNullable(unread.poll(wait.toMillis(), TimeUnit.MILLISECONDS))
                    .ifPresent(taken::add);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new OutsideFailure("Stopped while waiting for rollouts.", stopping);
        }
        unread.drainTo(taken);
        return taken;
    }
}
