package dev.tilewright.internal.pipeline;

import dev.tilewright.events.Header;
import dev.tilewright.internal.core.OutsideFailure;
import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.events.Route;
import dev.tilewright.internal.events.Subscription;
import dev.tilewright.internal.events.Topic;
import dev.tilewright.internal.store.RoundKey;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecordBase;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A verticle that is one role. Its {@code start} says what flows in and out; no handler runs on the event loop. */
public abstract class Role extends VerticleBase {
    private static final Logger LOG = LoggerFactory.getLogger(Role.class);

    protected final Bus bus;
    private final String name;
    private final List<Subscription> subscriptions = new ArrayList<>();
    private volatile boolean stopped;

    protected Role(String name, Bus bus) {
        this.name = name;
        this.bus = bus;
    }

    /** Takes units of work from a topic, in turn with every other worker. */
    protected <T extends SpecificRecordBase> Future<?> work(Topic<T> topic, Consumer<T> handler) {
        subscriptions.add(bus.work(name, Route.on(topic, handler)));
        return Future.succeededFuture();
    }

    /** Follows topics of facts, all on one thread. */
    protected Future<?> follow(Route<?>... routes) {
        subscriptions.add(bus.follow(name, List.of(routes)));
        return Future.succeededFuture();
    }

    /** Hears a topic of passing events, as does every other listener. */
    protected <T extends SpecificRecordBase> void listen(Topic<T> topic, Consumer<T> handler) {
        subscriptions.add(bus.listen(name, Route.on(topic, handler)));
    }

    /** Runs a blocking chore again and again, with a pause between runs. */
    protected Future<?> repeat(Duration pause, Runnable chore) {
        vertx.setTimer(
                pause.toMillis(),
                timer -> vertx.executeBlocking(Executors.callable(chore), false).onComplete(result -> {
                    if (stopped) {
                        return;
                    }
                    if (result.cause() instanceof OutsideFailure failure) {
                        bus.outages().note(this, failure);
                    } else {
                        bus.outages().clear(this);
                    }
                    if (result.failed()) {
                        LOG.warn("A chore of {} failed", name, result.cause());
                    }
                    repeat(pause, chore);
                }));
        return Future.succeededFuture();
    }

    @Override
    public Future<?> stop() {
        stopped = true;
        return Future.join(subscriptions.stream().map(Subscription::stop).toList());
    }

    static RoundKey key(Header header, int round) {
        return new RoundKey(header.getJob(), round);
    }

    /** The header for a slice's next topic: the same id, team and job, and the time now. */
    static Header onward(Header header) {
        return new Header(header.getId(), header.getTeam(), header.getJob(), Instant.now());
    }
}
