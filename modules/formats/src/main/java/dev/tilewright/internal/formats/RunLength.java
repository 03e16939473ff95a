package dev.tilewright.internal.formats;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.Place;
import java.util.regex.Pattern;

/** The run-length notation of SOK files: {@code 4#} is four walls, {@code 2(#-)} repeats a group, {@code |} ends a row. */
final class RunLength {
    private static final Pattern ROWS = Pattern.compile("[#@+$*.\\-_\\d|()]*[#@+$*.\\-_|)]");
    private static final Pattern MARK = Pattern.compile("[\\d|]");
    private static final Pattern COUNT_OF_ONE = Pattern.compile("(?<!\\d)[01](?!\\d)");
    private static final int MAX_DEPTH = 16;

    private final String text;
    private final Place place;
    private int next;

    private RunLength(String text, Place place) {
        this.text = text;
        this.place = place;
    }

    /** No encoder writes a count of 0 or 1, or a blank: a digit beside those is a typing mistake in a plain row. */
    static boolean encodesRows(String line) {
        return line.contains("#")
                && MARK.matcher(line).find()
                && ROWS.matcher(line).matches()
                && !COUNT_OF_ONE.matcher(line).find();
    }

    static String expand(String text, Place place) {
        return new RunLength(text, place).group(0);
    }

    private String group(int depth) {
        StringBuilder expanded = new StringBuilder();
        long count = 0;
        while (next < text.length()) {
            char symbol = text.charAt(next++);
            if (symbol >= '0' && symbol <= '9') {
                count = Math.min(10 * count + symbol - '0', Integer.MAX_VALUE);
            } else if (symbol == ')' && depth > 0) {
                break;
            } else {
                String unit = symbol == '(' && depth < MAX_DEPTH ? group(depth + 1) : String.valueOf(symbol);
                count = Math.max(1, count);
                if (expanded.length() + count * unit.length() > Rows.MAX_CELLS) {
                    throw new BadInput(
                            place,
                            "these run lengths add up to more than " + Rows.MAX_CELLS + " cells. Check the counts.");
                }
                expanded.append(unit.repeat((int) count));
                count = 0;
            }
        }
        return expanded.toString();
    }
}
