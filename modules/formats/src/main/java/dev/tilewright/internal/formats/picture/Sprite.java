package dev.tilewright.internal.formats.picture;

import dev.tilewright.internal.formats.Resources;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** One drawing from {@code sprites.txt}, which explains the notation. It takes its colour from the tile. */
record Sprite(String name, boolean outlined, List<String> words, List<String> rows) {
    static final int SIDE = 16;
    static final int INK = 0x1f1b2e;
    private static final int WHITE = 0xffffff;
    private static final List<Sprite> ALL = Arrays.stream(
                    Resources.text(Sprite.class, "sprites.txt").split("\n\n", -1))
            .skip(1)
            .map(block -> parse(block.lines().toList()))
            .toList();

    static Optional<Sprite> named(String name) {
        return ALL.stream().filter(sprite -> sprite.name.equals(name)).findFirst();
    }

    static Optional<Sprite> forWord(String word) {
        return ALL.stream().filter(sprite -> sprite.words.contains(word)).findFirst();
    }

    private static Sprite parse(List<String> lines) {
        String[] heading = lines.get(0).split(": ", -1);
        List<String> rows = lines.stream()
                .skip(1)
                .map(row -> row.length() == SIDE ? row : row + new StringBuilder(row).reverse())
                .toList();
        return new Sprite(
                heading[0].replace(" outlined", ""),
                heading[0].endsWith(" outlined"),
                heading.length > 1 ? List.of(heading[1].split(" ", -1)) : List.of(),
                rows);
    }

    void paint(Canvas tile, int colour) {
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                char pixel = rows.get(y % rows.size()).charAt(x);
                if (pixel != '.') {
                    tile.fill(x, y, 1, 1, shade(pixel, colour), pixel == ',' ? 0.25 : 1);
                }
            }
        }
    }

    static int shade(char pixel, int colour) {
        return switch (pixel) {
            case '1' -> Canvas.mix(colour, INK, 0.62);
            case '2' -> Canvas.mix(colour, INK, 0.25);
            case '-' -> Canvas.mix(colour, INK, 0.07);
            case '3' -> colour;
            case '+' -> Canvas.mix(colour, WHITE, 0.1);
            case '4' -> Canvas.mix(colour, WHITE, 0.22);
            case '5' -> Canvas.mix(colour, WHITE, 0.55);
            case 'k', ',' -> INK;
            case 'w' -> WHITE;
            case 's' -> 0xf6c9a0;
            case 'y' -> 0xffd23f;
            case 'b' -> 0x7a4a2b;
            case 'r' -> 0xd9483b;
            case 'g' -> 0x3f9b42;
            case 'G' -> 0x6fcf57;
            default -> throw new IllegalStateException("sprites.txt has no colour " + pixel);
        };
    }
}
