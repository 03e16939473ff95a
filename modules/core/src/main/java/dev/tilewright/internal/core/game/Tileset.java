package dev.tilewright.internal.core.game;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A game's tiles, numbered in the game file's order, and the other ways to write them. */
public final class Tileset {
    public static final int MAX_TILES = 4096;

    private final List<Tile> tiles;
    private final Map<Character, Character> aliases;
    private final Map<Character, Character> standIns;
    private final @Nullable Character padding;
    private final boolean randomShares;
    private final short[] indices;
    private final char open;
    private final char wall;

    Tileset(
            List<Tile> tiles,
            Map<Character, Character> aliases,
            Map<Character, Character> standIns,
            @Nullable Character padding,
            boolean randomShares) {
        this.tiles = List.copyOf(tiles);
        this.aliases = Map.copyOf(aliases);
        this.standIns = Map.copyOf(standIns);
        this.padding = padding;
        this.randomShares = randomShares;
        indices = new short
                [1
                        + Stream.concat(tiles.stream().map(Tile::symbol), aliases.keySet().stream())
                                .mapToInt(symbol -> symbol)
                                .max()
                                .orElseThrow()];
        Arrays.fill(indices, (short) -1);
        for (short i = 0; i < tiles.size(); i++) {
            indices[tiles.get(i).symbol()] = i;
        }
        aliases.forEach((alias, symbol) -> indices[alias] = indices[symbol]);
        open = withTraits(Set.of())
                .or(() -> tiles.stream().filter(tile -> !tile.is(Tile.SOLID)).findFirst())
                .orElse(tiles.get(0))
                .symbol();
        wall = withTraits(Set.of(Tile.SOLID))
                .or(() -> tiles.stream().filter(tile -> tile.is(Tile.SOLID)).findFirst())
                .or(() -> tiles.stream().filter(tile -> tile.symbol() != open).findFirst())
                .orElse(tiles.get(0))
                .symbol();
    }

    /** These tiles and one more. */
    Tileset with(Tile extra) {
        return new Tileset(
                Stream.concat(tiles.stream(), Stream.of(extra)).toList(), aliases, standIns, padding, randomShares);
    }

    public List<Tile> tiles() {
        return tiles;
    }

    /** Characters that level files may use in place of a tile's own symbol. */
    public Map<Character, Character> aliases() {
        return aliases;
    }

    /** The tile that fills out short rows. Empty where rows must be even. */
    public Optional<Character> padding() {
        return Optional.ofNullable(padding);
    }

    /** The symbol that a model learns in this one's place: markers such as a start flag count as empty space. */
    public char learnedAs(char symbol) {
        return standIns.getOrDefault(symbol, symbol);
    }

    /** Tells whether the character is a tile's symbol or alias. */
    public boolean has(char symbol) {
        return symbol < indices.length && indices[symbol] >= 0;
    }

    public int index(char symbol) {
        if (!has(symbol)) {
            throw new BadInput("\"" + symbol + "\" is not a tile of this game. Use one of: "
                    + tiles.stream().map(tile -> String.valueOf(tile.symbol())).collect(Collectors.joining(" ")));
        }
        return indices[symbol];
    }

    /** The plain floor, which an edit leaves where it clears a cell: the first tile with no traits. */
    public char open() {
        return open;
    }

    /** The plain wall: the first solid tile, or in a game with none, the first that is not the floor. */
    public char wall() {
        return wall;
    }

    /** The symbol of the first tile with a trait. There must be one. */
    public char first(String trait) {
        return tiles.stream()
                .filter(tile -> tile.is(trait))
                .findFirst()
                .orElseThrow()
                .symbol();
    }

    /** The first tile that has just these traits. */
    public Optional<Tile> withTraits(Set<String> traits) {
        return tiles.stream().filter(tile -> tile.traits().equals(traits)).findFirst();
    }

    /** For each tile, by index, whether it has the trait. */
    public boolean[] having(String trait) {
        boolean[] having = new boolean[tiles.size()];
        for (int i = 0; i < having.length; i++) {
            having[i] = tiles.get(i).is(trait);
        }
        return having;
    }

    /** The indices of a grid's cells whose tile has the trait. */
    public BitSet cells(Grid grid, String trait) {
        boolean[] having = having(trait);
        BitSet cells = new BitSet(grid.cells());
        for (int cell = 0; cell < grid.cells(); cell++) {
            if (having[index(grid.at(cell))]) {
                cells.set(cell);
            }
        }
        return cells;
    }

    /** A random start map, with each tile as frequent as its share says. */
    public Grid randomMap(Size size, SplittableRandom random) {
        double[] upTo = new double[tiles.size()];
        double total = 0;
        for (int i = 0; i < upTo.length; i++) {
            // Exponential weights, once normalised, are uniform over all the ways to share the map out.
            total += randomShares
                    ? -StrictMath.log(1 - random.nextDouble())
                    : tiles.get(i).share();
            upTo[i] = total;
        }
        char[] map = new char[Math.toIntExact(size.cells())];
        for (int cell = 0; cell < map.length; cell++) {
            double draw = random.nextDouble() * total;
            int tile = 0;
            while (tile < upTo.length - 1 && draw >= upTo[tile]) {
                tile++;
            }
            map[cell] = tiles.get(tile).symbol();
        }
        return Grid.of(size.width(), map);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tileset set
                && tiles.equals(set.tiles)
                && aliases.equals(set.aliases)
                && standIns.equals(set.standIns)
                && Objects.equals(padding, set.padding)
                && randomShares == set.randomShares;
    }

    @Override
    public int hashCode() {
        return tiles.hashCode();
    }
}
