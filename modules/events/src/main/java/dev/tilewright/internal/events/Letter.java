package dev.tilewright.internal.events;

import dev.tilewright.events.DeadLetter;
import org.apache.avro.specific.SpecificRecordBase;

/** An encoded event on its way to a topic. */
@SuppressWarnings("ArrayRecordComponent") // Passed along, never compared.
public record Letter(String topic, String key, byte[] payload) {
    public static <T extends SpecificRecordBase> Letter of(Topic<T> topic, T event) {
        return new Letter(
                topic.name(), Topics.headerOf(event).getJob(), topic.codec().encode(event));
    }

    /** The record that a dead letter holds. */
    public static Letter buriedIn(DeadLetter dead) {
        byte[] payload = new byte[dead.getPayload().remaining()];
        dead.getPayload().duplicate().get(payload);
        return new Letter(dead.getTopic(), dead.getKey(), payload);
    }
}
