package dev.tilewright.internal.core.grid;

import dev.tilewright.internal.core.BadInput;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The width and height of a grid, in tiles. */
public record Size(int width, int height) {
    private static final Pattern WRITTEN = Pattern.compile("([1-9]\\d{0,6})[xX×]([1-9]\\d{0,6})");

    public Size {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("A size must be positive, not " + width + "x" + height);
        }
    }

    /** Reads {@code WxH}. */
    public static Size parse(String text) {
        Matcher match = WRITTEN.matcher(text.strip());
        if (!match.matches()) {
            throw new BadInput("\"" + text + "\" is not a size. Write width and height, such as 9x7.");
        }
        return new Size(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
    }

    public long cells() {
        return (long) width * height;
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
