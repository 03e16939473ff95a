package dev.tilewright.internal.core.solve.platformer;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** Sketches a level as stretches of ground at changing heights, with gaps, ledges and enemies. */
final class Terrain {
    private final Game game;
    private final Size size;
    private final SplittableRandom random;
    private final char[] tiles;

    private Terrain(Game game, Size size, SplittableRandom random, char air) {
        this.game = game;
        this.size = size;
        this.random = random;
        tiles = Grid.filled(size, air).toArray();
    }

    static Optional<Grid> sketch(Game game, Size size, SplittableRandom random) {
        return game.tileset()
                .withTraits(Set.of())
                .flatMap(air -> game.tileset()
                        .withTraits(Set.of(Tile.SOLID))
                        .map(ground -> new Terrain(game, size, random, air.symbol()).draw(ground.symbol())));
    }

    private Grid draw(char ground) {
        int jump = game.parameter("jumpHeight");
        int highest = Math.max(1, size.height() / 3);
        int depth = Math.min(2, highest);
        for (int x = 0; x < size.width(); ) {
            int length = random.nextInt(4, 14);
            int top = size.height() - depth;
            for (int y = top; y < size.height(); y++) {
                row(x, y, length, ground);
            }
            if (x > 0) {
                furnish(x, top, length, jump);
            }
            x += length;
            if (x + 8 < size.width() && random.nextInt(5) < 2) {
                x += 1 + random.nextInt(Math.max(1, Math.min(4, game.parameter("reach") - 1)));
            }
            int climb = Math.min(2, jump);
            depth = Math.max(1, Math.min(highest, depth + random.nextInt(-climb, climb + 1)));
        }
        return Grid.of(size.width(), tiles);
    }

    private void furnish(int left, int top, int length, int jump) {
        if (random.nextBoolean()) {
            pick(tile -> tile.is(Tile.ENEMY) && !tile.is(Tile.SOLID))
                    .ifPresent(enemy -> row(left + random.nextInt(1, length), top - 1, 1, enemy));
        }
        if (length > 5 && jump > 2 && random.nextInt(3) > 0) {
            int ledge = random.nextInt(2, length - 3);
            pick(tile -> tile.is(Course.PLATFORM) || tile.is(Tile.SOLID))
                    .ifPresent(block -> row(left + 2, top - jump, ledge, block));
            if (random.nextBoolean()) {
                pick(tile -> tile.rank() > 0
                                && Collections.disjoint(
                                        tile.traits(), Set.of(Tile.SOLID, Tile.ENEMY, Course.PLATFORM, Course.HAZARD)))
                        .ifPresent(prize -> row(left + 2, top - jump - 1, ledge, prize));
            }
        }
    }

    /** One of the tiles that random maps hold, other than the ground. */
    private Optional<Character> pick(Predicate<Tile> wanted) {
        List<Tile> choices = game.tiles().stream()
                .filter(tile ->
                        tile.share() > 0 && wanted.test(tile) && !tile.is(Tile.PLAYER) && !tile.is(Course.FINISH))
                .filter(tile -> tile.symbol() != tiles[tiles.length - size.width()])
                .toList();
        return choices.isEmpty()
                ? Optional.empty()
                : Optional.of(choices.get(random.nextInt(choices.size())).symbol());
    }

    private void row(int left, int y, int length, char symbol) {
        if (y >= 0 && left < size.width()) {
            Arrays.fill(
                    tiles, y * size.width() + left, y * size.width() + Math.min(size.width(), left + length), symbol);
        }
    }
}
