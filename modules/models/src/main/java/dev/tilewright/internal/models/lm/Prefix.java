package dev.tilewright.internal.models.lm;

import java.util.Map;

/**
 * What the network is told about a level before it reads a tile.
 *
 * @param solidPercent the share of solid tiles inside the frame
 * @param metrics any may be left out, except the counts of pieces
 * @param taste 1 for a level as people accepted it, -1 as they rejected it, and otherwise 0
 */
record Prefix(Frame frame, int solidPercent, Map<String, Integer> metrics, int taste) {
    Prefix with(Map<String, Integer> otherMetrics) {
        return new Prefix(frame, solidPercent, otherMetrics, taste);
    }

    Prefix in(Frame other) {
        return new Prefix(other, solidPercent, metrics, taste);
    }
}
