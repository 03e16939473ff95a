package dev.tilewright.internal.formats.editor;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Mapping;
import dev.tilewright.internal.core.game.Tile;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What an editor's pieces are in a game.
 *
 * @param firstSet the tileset or IntGrid layer that ids without a set belong to
 */
public record Meaning(Game game, String editor, String firstSet) {
    /** By the symbol that it was exported as, else by the game file's mappings, else by having a tile's name. */
    public Optional<Character> of(Piece piece) {
        if (!piece.symbol().isEmpty() && game.tileset().has(piece.symbol().charAt(0))) {
            return Optional.of(game.tile(piece.symbol().charAt(0)).symbol());
        }
        String name = Mapping.plain(piece.name());
        String set = Mapping.plain(piece.setName());
        return mapped(mapping -> mapping.ids() != null
                        && piece.id() >= 0
                        && mapping.ids().contains(piece.id())
                        && (mapping.set().isEmpty()
                                ? piece.set().equals(firstSet)
                                : mapping.set().equals(set)))
                .or(() -> name.isEmpty() ? Optional.empty() : named(name));
    }

    /**
     * The tile that has the traits of all the pieces, as a crate on a target does; else the topmost with any traits.
     * Pieces that mean nothing are decoration. Empty if there is only decoration.
     */
    public Optional<Character> of(List<Piece> stack) {
        List<Tile> tiles = stack.stream()
                .flatMap(piece -> of(piece).stream())
                .map(game::tile)
                .toList();
        if (tiles.isEmpty()) {
            return stack.isEmpty()
                    ? mapped(mapping -> mapping.name().equals(Mapping.EMPTY))
                            .or(() -> Optional.of(game.tileset().open()))
                    : mapped(mapping -> mapping.name().equals(Mapping.OTHER));
        }
        Tile top = tiles.stream()
                .reduce((lower, upper) ->
                        upper.traits().isEmpty() && !lower.traits().isEmpty() ? lower : upper)
                .orElseThrow();
        Set<String> traits =
                tiles.stream().flatMap(tile -> tile.traits().stream()).collect(Collectors.toSet());
        return Optional.of((top.traits().equals(traits)
                        ? top
                        : game.tileset().withTraits(traits).orElse(top))
                .symbol());
    }

    private Optional<Character> named(String name) {
        return mapped(mapping -> mapping.name().equals(name))
                .or(() -> game.tiles().stream()
                        .filter(tile -> Mapping.plain(tile.name()).equals(name))
                        .map(Tile::symbol)
                        .findFirst());
    }

    private Optional<Character> mapped(Predicate<Mapping> test) {
        return game.mappings().stream()
                .filter(mapping -> mapping.editor().equals(editor) && test.test(mapping))
                .map(Mapping::symbol)
                .findFirst();
    }
}
