package dev.tilewright.internal.events;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that reads from Kafka until it is stopped, and starts afresh with a new client after any fault. */
public final class Subscription {
    static final Duration POLL = Duration.ofMillis(200);
    private static final Logger LOG = LoggerFactory.getLogger(Subscription.class);

    /** One client's life: it reads for as long as {@code running} says so. */
    interface Reader {
        void read(BooleanSupplier running) throws InterruptedException;
    }

    private final Promise<Void> stopped = Promise.promise();
    private volatile boolean running = true;

    private Subscription() {}

    static Subscription start(String name, Reader reader) {
        Subscription subscription = new Subscription();
        Thread thread = new Thread(() -> subscription.run(reader), "tilewright-" + name);
        thread.setDaemon(true);
        thread.start();
        return subscription;
    }

    /** Stops reading. Work in hand is finished or handed back. */
    public Future<Void> stop() {
        running = false;
        return stopped.future();
    }

    private void run(Reader reader) {
        try {
            while (running) {
                try {
                    reader.read(() -> running);
                } catch (RuntimeException e) {
                    LOG.warn("Reading from Kafka failed; starting again", e);
                    LockSupport.parkNanos(POLL.toNanos());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            stopped.complete();
        }
    }
}
