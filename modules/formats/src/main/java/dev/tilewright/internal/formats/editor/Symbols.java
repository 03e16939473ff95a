package dev.tilewright.internal.formats.editor;

import dev.tilewright.internal.core.game.Tileset;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Chooses characters for cells that no game names. As far as it can, the same cell gets the same one in every file. */
final class Symbols {
    static final char EMPTY = '-';

    /** Leaves out the signs that mean something in text grids and CSV, and ~, which is an undecided cell. */
    private static final String ASCII =
            "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+./:<=>?@[]^_{|}";

    private static final String NARROW = ASCII + range(0x100, 0x2AF) + range(0x400, 0x481) + range(0x48A, 0x52F);
    private static final String ALL = NARROW + range(0x4E00, 0x4E00 + Tileset.MAX_TILES);

    private Symbols() {}

    static char choose(List<Piece> stack, Set<Character> taken) {
        if (stack.isEmpty()) {
            return EMPTY;
        }
        Piece top = stack.get(stack.size() - 1);
        int hash = stack.stream()
                .map(piece -> piece.id() < 0 ? piece.name() : piece.id() + ":" + piece.flips())
                .toList()
                .hashCode();
        int wanted = ASCII.length() + Math.floorMod(hash, NARROW.length() - ASCII.length());
        if (stack.size() == 1 && top.flips() == 0) {
            if (!top.symbol().isEmpty() && !taken.contains(top.symbol().charAt(0))) {
                return top.symbol().charAt(0);
            }
            int initial = top.name().isEmpty() ? -1 : ASCII.indexOf(top.name().charAt(0));
            wanted = top.id() >= 0 ? top.id() : initial >= 0 ? initial : wanted;
        }
        while (taken.contains(ALL.charAt(wanted % ALL.length()))) {
            wanted = wanted % ALL.length() + 1;
        }
        return ALL.charAt(wanted % ALL.length());
    }

    private static String range(int first, int last) {
        return new String(IntStream.rangeClosed(first, last).toArray(), 0, last - first + 1);
    }
}
