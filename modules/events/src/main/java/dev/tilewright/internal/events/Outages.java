package dev.tilewright.internal.events;

import dev.tilewright.internal.core.OutsideFailure;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Which threads are waiting for Kafka or the database to come back, and since when. */
public final class Outages {
    private static final Logger LOG = LoggerFactory.getLogger(Outages.class);

    private record Outage(OutsideFailure failure, Instant since) {}

    private final Map<Thread, Outage> byThread = new ConcurrentHashMap<>();

    /** Notes that the calling thread is held up. */
    public void note(OutsideFailure failure) {
        if (byThread.putIfAbsent(Thread.currentThread(), new Outage(failure, Instant.now())) == null) {
            LOG.warn("Waiting: {}", failure.getMessage(), failure);
        }
    }

    /** Notes that the calling thread is no longer held up. */
    public void clear() {
        byThread.remove(Thread.currentThread());
    }

    /** A failure that has held up some thread for at least this long. */
    public Optional<OutsideFailure> lasting(Duration length) {
        Instant before = Instant.now().minus(length);
        return byThread.values().stream()
                .filter(outage -> !outage.since().isAfter(before))
                .map(Outage::failure)
                .findFirst();
    }
}
