package dev.tilewright.internal.core.game;

/** How a metric gets its value. */
public sealed interface Measure {
    /** The number of cells that hold one of these symbols. */
    record Count(String symbols) implements Measure {}

    /** How far apart two earlier metrics are. */
    record Difference(String first, String second) implements Measure {}

    /** The number of places where a forbidden pattern occurs. */
    record ForbiddenPatterns() implements Measure {}

    /** The mechanic's figure of the same name. */
    record OfMechanic() implements Measure {}
}
