package dev.tilewright.internal.events;

/**
 * How topics that are missing are made.
 *
 * @param partitions for each topic of facts, and so the most copies of a role that can share them
 * @param replicas 0 takes three, or as many as there are brokers
 */
public record TopicShape(int partitions, int replicas) {
    public static final TopicShape LAPTOP = new TopicShape(1, 1);
}
