package dev.tilewright.internal.events;

import dev.tilewright.internal.core.OutsideFailure;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Who is waiting for Kafka or the database to come back, and since when. */
public final class Outages {
    private static final Logger LOG = LoggerFactory.getLogger(Outages.class);

    private record Outage(OutsideFailure failure, Instant since) {}

    private final Map<Object, Outage> byWaiter = new ConcurrentHashMap<>();

    public void note(Object waiter, OutsideFailure failure) {
        if (byWaiter.putIfAbsent(waiter, new Outage(failure, Instant.now())) == null) {
            LOG.warn("Waiting: {}", failure.getMessage(), failure);
        }
    }

    public void clear(Object waiter) {
        byWaiter.remove(waiter);
    }

    /** A failure that has held up someone for at least this long. */
    public Optional<OutsideFailure> lasting(Duration length) {
        Instant before = Instant.now().minus(length);
        return byWaiter.values().stream()
                .filter(outage -> !outage.since().isAfter(before))
                .map(Outage::failure)
                .findFirst();
    }
}
