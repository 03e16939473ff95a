package dev.tilewright.internal.events;

import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecordBase;

/** What a role does with the events of one topic. The handler may block, and must be safe to repeat. */
public record Route<T extends SpecificRecordBase>(Topic<T> topic, Consumer<T> handler) {
    public static <T extends SpecificRecordBase> Route<T> on(Topic<T> topic, Consumer<T> handler) {
        return new Route<>(topic, handler);
    }
}
