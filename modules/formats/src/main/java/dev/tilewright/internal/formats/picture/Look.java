package dev.tilewright.internal.formats.picture;

import dev.tilewright.internal.core.game.Tile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a tile is drawn: a sprite in the tile's colour, perhaps with others under and over it.
 *
 * @param lettered whether the tile's character is written on it
 */
record Look(Tile tile, List<Sprite> under, Sprite sprite, List<Sprite> over, boolean lettered) {
    private static final List<String> TELLING_TRAITS = List.of(
            "player", "crate", "key", "door", "enemy", "hazard", "target", "platform", "finish", "solid", "road");

    /** Chooses by the first word of the tile's name that has a sprite, and failing that by its traits. */
    static Look of(Tile tile, boolean backdrop) {
        List<String> words = List.of(tile.name().toLowerCase(Locale.ROOT).split("[^\\p{L}]+", -1));
        Optional<Sprite> found = Stream.concat(
                        words.stream(), TELLING_TRAITS.stream().filter(tile::is))
                .flatMap(word -> Sprite.forWord(word).stream())
                .findFirst();
        Sprite sprite = found.orElseGet(() -> sprite(backdrop ? "floor" : "token"));
        boolean onTarget = tile.is("target") && !sprite.name().equals("target");
        if (onTarget && sprite.name().equals("crate")) {
            return new Look(tile, List.of(), sprite("crate-home"), List.of(), false);
        }
        List<Sprite> over = new ArrayList<>();
        if (words.contains("winged")) {
            over.add(sprite("wings"));
        }
        if (words.contains("with")) {
            over.add(sprite("stash"));
        }
        return new Look(
                tile,
                onTarget ? List.of(sprite("target-under")) : List.of(),
                sprite,
                over,
                found.isEmpty() && !backdrop);
    }

    Look withLetter() {
        return new Look(tile, under, sprite, over, true);
    }

    /** Paints the tile over what is there. {@code exposed} says that the tile above is of another kind. */
    void paint(Canvas canvas, boolean exposed) {
        Sprite body = exposed ? Sprite.named(sprite.name() + "-top").orElse(sprite) : sprite;
        under.forEach(layer -> layer.paint(canvas, tile.colour()));
        body.paint(canvas, tile.colour());
        over.forEach(layer -> layer.paint(canvas, tile.colour()));
        if (lettered) {
            int colour = tile.colour();
            boolean light = 3 * (colour >> 16 & 255) + 6 * (colour >> 8 & 255) + (colour & 255) > 1400;
            PixelFont.draw(canvas, String.valueOf(tile.symbol()), 6, 4, Sprite.SIDE, light ? Sprite.INK : 0xffffff);
        }
    }

    private static Sprite sprite(String name) {
        return Sprite.named(name).orElseThrow();
    }
}
