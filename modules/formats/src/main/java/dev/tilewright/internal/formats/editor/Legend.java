package dev.tilewright.internal.formats.editor;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.Place;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tileset;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.formats.Rows;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which tile each stack of pieces was read as, and how often. */
public final class Legend {
    public record Entry(String editor, List<Piece> stack, char symbol, long count) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Set<Character> taken = new HashSet<>(Set.of(Symbols.EMPTY));

    /** Whether the legend made the game's tiles, so that nothing but the legend says what they are. */
    private final boolean closed;

    private boolean invented;

    Legend(List<Entry> known, boolean closed) {
        known.forEach(entry -> entries.put(key(entry.editor(), entry.stack()), entry));
        this.closed = closed;
        invented = closed;
    }

    public List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    /** Tells whether the tiles came from the files, for want of a game. */
    public boolean invented() {
        return invented;
    }

    /** Null where no game file gives the pieces a meaning. */
    public @Nullable Meaning meaning(@Nullable Game game, String editor, String firstSet) {
        return game == null || closed ? null : new Meaning(game, editor, firstSet);
    }

    /** The drawing's tiles. With no game, each different stack becomes a tile. */
    public Grid read(Drawing drawing, String editor, @Nullable Game game, @Nullable Meaning meaning) {
        Rows.checkSize(drawing.size(), drawing.place(), game);
        int width = drawing.size().width();
        char[] tiles = new char[(int) drawing.size().cells()];
        int[] counts = new int[drawing.kinds()];
        for (int cell = 0; cell < tiles.length; cell++) {
            counts[drawing.kindAt(cell)]++;
        }
        char[] symbols = new char[counts.length];
        for (int cell = 0; cell < tiles.length; cell++) {
            int kind = drawing.kindAt(cell);
            if (symbols[kind] == 0) {
                List<Piece> stack = drawing.at(cell);
                Optional<Character> symbol = symbolOf(editor, stack, meaning);
                if (symbol.isEmpty() && game != null) {
                    throw unmapped(drawing, cell, game, meaning);
                }
                symbols[kind] = symbol.orElseGet(() -> invent(stack, drawing.place()));
                entries.merge(
                        key(editor, stack),
                        new Entry(editor, stack, symbols[kind], counts[kind]),
                        (old, more) -> new Entry(editor, old.stack(), more.symbol(), old.count() + more.count()));
            }
            tiles[cell] = symbols[kind];
        }
        return Grid.of(width, tiles);
    }

    Optional<Character> symbolOf(String editor, List<Piece> stack, @Nullable Meaning meaning) {
        return meaning != null
                ? meaning.of(stack)
                : Optional.ofNullable(entries.get(key(editor, stack)))
                        .map(Entry::symbol)
                        .or(() -> exportedAs(stack));
    }

    /** A closed legend still knows its own tiles where Tilewright has exported them for another editor. */
    private Optional<Character> exportedAs(List<Piece> stack) {
        return stack.stream()
                .filter(piece -> closed && stack.size() == 1 && !piece.symbol().isEmpty())
                .map(piece -> piece.symbol().charAt(0))
                .filter(symbol -> entries.values().stream().anyMatch(entry -> entry.symbol() == symbol))
                .findFirst();
    }

    private char invent(List<Piece> stack, Place place) {
        if (taken.size() >= Tileset.MAX_TILES) {
            throw Drawing.tooVaried(place);
        }
        invented = true;
        char symbol = Symbols.choose(stack, taken);
        taken.add(symbol);
        return symbol;
    }

    private static BadInput unmapped(Drawing drawing, int cell, Game game, @Nullable Meaning meaning) {
        int width = drawing.size().width();
        String pieces = drawing.at(cell).stream().map(Piece::shown).collect(Collectors.joining(" under "));
        return new BadInput(
                drawing.place(),
                "column " + (cell % width + 1) + " of row " + (cell / width + 1) + " holds "
                        + (pieces.isEmpty() ? "nothing" : pieces) + ", which is no tile of " + game.name() + ". "
                        + (meaning == null
                                ? "Use only cells that the model's examples had, or train it on this file too."
                                : "List it under `" + meaning.editor()
                                        + ":` for a tile in a game file, or name it after a tile in the editor."));
    }

    private static String key(String editor, List<Piece> stack) {
        return stack.stream().map(Piece::key).collect(Collectors.joining("\n", editor + "\n", ""));
    }
}
