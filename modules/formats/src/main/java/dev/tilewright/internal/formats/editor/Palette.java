package dev.tilewright.internal.formats.editor;

import dev.tilewright.internal.core.grid.Grid;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pieces that each of a game's tiles is written as. Thread-safe. */
public final class Palette {
    private final Legend legend;
    private final String editor;
    private final @Nullable Meaning meaning;
    private final Map<Character, List<Piece>> stacks = new HashMap<>();

    /**
     * A tile is written as the stack that it was most often read from. One that the examples lacked takes a piece that
     * means it, or else two stacks that mean it together.
     *
     * @param offered the pieces that the file could hold
     * @param placeable tells whether the file can still hold a piece that was read
     */
    public Palette(
            Legend legend, String editor, @Nullable Meaning meaning, List<Piece> offered, Predicate<Piece> placeable) {
        this.legend = legend;
        this.editor = editor;
        this.meaning = meaning;
        legend.entries().stream()
                .filter(entry ->
                        entry.editor().equals(editor) && entry.stack().stream().allMatch(placeable))
                .sorted(Comparator.comparingLong(Legend.Entry::count).reversed())
                .forEach(entry -> offer(entry.stack()));
        if (meaning == null || (offered.isEmpty() && stacks.isEmpty())) {
            return;
        }
        List<Piece> floor = stacks.getOrDefault(meaning.game().tileset().open(), List.of());
        offered.stream()
                .filter(piece -> meaning.of(piece).isPresent())
                .forEach(piece -> offer(piece.thing() ? joined(floor, List.of(piece)) : List.of(piece)));
        offer(List.of());
        List<List<Piece>> known = List.copyOf(new TreeMap<>(stacks).values());
        if (known.size() < meaning.game().tiles().size()) {
            known.forEach(lower -> known.forEach(upper -> offer(joined(lower, upper))));
        }
    }

    /** Empty for a tile that the user's files cannot show. */
    public Optional<List<Piece>> stack(char symbol) {
        return Optional.ofNullable(stacks.get(symbol));
    }

    /** The cells in which a grid differs from what a drawing of its size reads as. */
    public int[] changes(Drawing drawing, Grid grid, @Nullable Meaning inDrawing) {
        Map<Integer, Character> read = new HashMap<>();
        return IntStream.range(0, grid.cells())
                .filter(cell -> grid.at(cell)
                        != read.computeIfAbsent(
                                drawing.kindAt(cell),
                                kind -> legend.symbolOf(editor, drawing.at(cell), inDrawing)
                                        .orElse('\0')))
                .toArray();
    }

    private void offer(List<Piece> stack) {
        legend.symbolOf(editor, stack, meaning).ifPresent(symbol -> stacks.putIfAbsent(symbol, stack));
    }

    /** Where both fill a layer, as with the floor under each, the lower one stays. */
    private static List<Piece> joined(List<Piece> lower, List<Piece> upper) {
        Predicate<Piece> hasRoom = piece ->
                piece.thing() || lower.stream().noneMatch(held -> held.layer().equals(piece.layer()));
        return Stream.concat(lower.stream(), upper.stream().filter(hasRoom))
                .distinct()
                .sorted(Comparator.comparing(Piece::thing))
                .toList();
    }
}
