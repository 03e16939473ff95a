package dev.tilewright.internal.events;

import org.apache.avro.specific.SpecificRecordBase;

/** A topic's name without the prefix, and the one kind of event that it carries. */
public record Topic<T extends SpecificRecordBase>(String name, Codec<T> codec) {}
