package dev.tilewright.internal.events;

import io.prometheus.client.Collector;
import io.prometheus.client.CollectorRegistry;
import java.time.Duration;
import java.util.List;
import org.apache.avro.specific.SpecificRecordBase;

/**
 * Kafka as the roles see it: send an event, or say what to do with a topic's events. Delivery is at least once, and an
 * input is acknowledged only after its handler has returned, and so after all that the handler sent.
 */
public final class Bus implements AutoCloseable {
    private final KafkaSettings settings;
    private final Brokers brokers;
    private final Sender sender;
    private final Delivery delivery;
    private final Outages outages = new Outages();

    /** Connects, and creates the topics that are missing. */
    public Bus(KafkaSettings settings, TopicShape shape, CollectorRegistry metrics) {
        this.settings = settings;
        brokers = new Brokers(settings);
        try {
            new TopicSetup(brokers, shape).run();
        } catch (RuntimeException e) {
            brokers.close();
            throw e;
        }
        sender = new Sender(settings);
        delivery = new Delivery(sender, outages, metrics);
    }

    /** Blocks until Kafka has the event. */
    public <T extends SpecificRecordBase> void send(Topic<T> topic, T event) {
        send(List.of(Letter.of(topic, event)));
    }

    /** Blocks until Kafka has all the letters, in order. */
    public void send(List<Letter> letters) {
        sender.send(letters);
    }

    /** Adds one worker to a topic of work. Each record goes to whichever worker is idle, in any process. */
    public Subscription work(String role, Route<?> route) {
        delivery.expect(role, route);
        return Subscription.start(role, new WorkReader(settings, delivery, role, route));
    }

    /** Follows topics of facts. Every role sees every event, and those of one job and topic in order. */
    public Subscription follow(String role, List<Route<?>> routes) {
        routes.forEach(route -> delivery.expect(role, route));
        return Subscription.start(role, new FactReader(settings, delivery, role, routes));
    }

    /** Hears all of a topic from now on, whoever else does. What is sent while it is not running is missed. */
    public Subscription listen(String role, Route<?> route) {
        return Subscription.start(role, new TailReader(settings, delivery, role, route));
    }

    /** Throws unless Kafka answers now, and nothing in this process is waiting for it or for the database. */
    public void checkReady() {
        brokers.probe();
        outages.lasting(Duration.ZERO).ifPresent(outage -> {
            throw outage;
        });
    }

    /** How much waits in each topic, over all processes. */
    public Collector lags() {
        return new Lags(brokers);
    }

    public Outages outages() {
        return outages;
    }

    @Override
    public void close() {
        sender.close();
        brokers.close();
    }
}
