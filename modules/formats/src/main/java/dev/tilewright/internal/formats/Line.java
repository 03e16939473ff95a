package dev.tilewright.internal.formats;

/** A line of text and its number in the file, from 1. */
record Line(int number, String text) {
    /** Keeps a user's text on the one line that a format gives it. */
    static String single(String text) {
        return text.replaceAll("[\\p{Cntrl}\\u0085\\u2028\\u2029]+", " ").strip();
    }
}
