package dev.tilewright.internal.formats.picture;

import dev.tilewright.internal.formats.Resources;
import java.text.Normalizer;
import java.util.List;

/** A small font of our own, so that pictures are the same on a machine with no fonts. */
final class PixelFont {
    static final int ADVANCE = 6;
    static final int HEIGHT = 8;
    private static final int PER_STRIP = 16;

    /** Printable ASCII in order, in strips of 16 with a blank line between them. */
    private static final List<String> STRIPS =
            Resources.text(PixelFont.class, "font.txt").lines().toList();

    private PixelFont() {}

    /** Draws the text without its accents, cut short to fit {@code room} pixels. */
    static void draw(Canvas canvas, String text, int left, int top, int room, int colour) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^ -~]", "?");
        int fits = Math.max(2, (room + 1) / ADVANCE);
        String shown = plain.length() <= fits ? plain : plain.substring(0, fits - 2) + "..";
        for (int i = 0; i < shown.length(); i++) {
            int glyph = shown.charAt(i) - ' ';
            for (int y = 0; y < HEIGHT; y++) {
                String row = STRIPS.get(glyph / PER_STRIP * (HEIGHT + 1) + y);
                for (int x = 0; x < ADVANCE - 1; x++) {
                    if (row.charAt(glyph % PER_STRIP * ADVANCE + x) == '#') {
                        canvas.fill(left + i * ADVANCE + x, top + y, 1, 1, colour, 1);
                    }
                }
            }
        }
    }
}
