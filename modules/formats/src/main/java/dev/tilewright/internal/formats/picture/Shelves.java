package dev.tilewright.internal.formats.picture;

import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Size;
import java.util.ArrayList;
import java.util.List;

/**
 * Cards laid out in reading order on a page that is a little wider than it is tall.
 *
 * @param corners the top left of each card, in pixels
 */
record Shelves(Size size, List<Cell> corners) {
    static Shelves arrange(List<Size> cards, int gap) {
        long area = cards.stream()
                .mapToLong(card -> (long) (card.width() + gap) * (card.height() + gap))
                .sum();
        int wanted = (int) Math.sqrt(1.8 * area) + gap;
        List<Cell> corners = new ArrayList<>();
        int x = gap;
        int y = gap;
        int right = gap;
        int bottom = gap;
        for (Size card : cards) {
            if (x > gap && x + card.width() > wanted) {
                x = gap;
                y = bottom;
            }
            corners.add(new Cell(x, y));
            x += card.width() + gap;
            right = Math.max(right, x);
            bottom = Math.max(bottom, y + card.height() + gap);
        }
        return new Shelves(new Size(right, bottom), corners);
    }
}
