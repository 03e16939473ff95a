package dev.tilewright.internal.core.game;

import dev.tilewright.internal.core.BadInput;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whole numbers from {@code low} to {@code high}, both included. An open end is the extreme {@code int}. */
public record Range(int low, int high) {
    public static final Range ANY = new Range(Integer.MIN_VALUE, Integer.MAX_VALUE);
    private static final Pattern WRITTEN = Pattern.compile("(-?\\d{1,9})?\\s*(\\.\\.)?\\s*(-?\\d{1,9})?");

    public static Range atLeast(int low) {
        return new Range(low, Integer.MAX_VALUE);
    }

    /** Reads {@code 3}, {@code 3..5}, {@code 3..} or {@code ..5}. */
    public static Range parse(String text) {
        Matcher match = WRITTEN.matcher(text.strip());
        if (!match.matches() || (match.group(2) == null && (match.group(1) == null || match.group(3) != null))) {
            throw new BadInput("\"" + text + "\" is not a range. Write 30, 30..60, 30.. or ..60.");
        }
        int low = match.group(1) == null ? Integer.MIN_VALUE : Integer.parseInt(match.group(1));
        if (match.group(2) == null) {
            return new Range(low, low);
        }
        int high = match.group(3) == null ? Integer.MAX_VALUE : Integer.parseInt(match.group(3));
        if (low > high) {
            throw new BadInput(
                    "The range " + text + " is empty. Put the lower bound first: " + high + ".." + low + ".");
        }
        return new Range(low, high);
    }

    public boolean contains(int value) {
        return low <= value && value <= high;
    }

    /** How far a value lies outside the range; 0 inside it. */
    public int distance(int value) {
        return value < low ? low - value : value > high ? value - high : 0;
    }

    /** The smallest range that holds both. */
    public Range span(Range other) {
        return new Range(Math.min(low, other.low), Math.max(high, other.high));
    }

    @Override
    public String toString() {
        if (low == high) {
            return Integer.toString(low);
        }
        return (low == Integer.MIN_VALUE ? "" : low) + ".." + (high == Integer.MAX_VALUE ? "" : high);
    }
}
