package dev.tilewright.internal.store;

/** The part of a list, newest first, that comes after the row with this time and id. */
public record Page(long time, String id, int limit) {
    public static Page first(int limit) {
        return new Page(Long.MAX_VALUE, "", limit);
    }
}
