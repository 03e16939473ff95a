package dev.tilewright.internal.models.toad;

import dev.tilewright.internal.core.grid.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A rectangle of cells at one scale. */
record Box(int left, int top, int width, int height) {
    static Box of(Size size) {
        return new Box(0, 0, size.width(), size.height());
    }

    static Box between(int left, int top, int right, int bottom) {
        return new Box(left, top, right - left, bottom - top);
    }

    /** Cuts a level into boxes that are no larger than {@code most}, in reading order. */
    static List<Box> covering(Size level, Size most) {
        List<Box> boxes = new ArrayList<>();
        for (int y = 0; y < level.height(); y += most.height()) {
            for (int x = 0; x < level.width(); x += most.width()) {
                boxes.add(new Box(x, y, most.width(), most.height()).grown(0, level));
            }
        }
        return boxes;
    }

    /** A box inside a level. It is drawn a little past the edges and pushed back, or their cells would seldom be in it. */
    static Box random(Size level, Size most, int patch, SplittableRandom random) {
        Size whole = of(most).aligned(patch).grown(0, level).size();
        return new Box(
                offset(level.width(), whole.width(), patch, random),
                offset(level.height(), whole.height(), patch, random),
                whole.width(),
                whole.height());
    }

    int right() {
        return left + width;
    }

    int bottom() {
        return top + height;
    }

    int cells() {
        return width * height;
    }

    Size size() {
        return new Size(width, height);
    }

    /** With a margin all round, as far as the level reaches. */
    Box grown(int margin, Size level) {
        return between(
                Math.max(0, left - margin),
                Math.max(0, top - margin),
                Math.min(level.width(), right() + margin),
                Math.min(level.height(), bottom() + margin));
    }

    /** The smallest box of whole patches that holds this one. */
    Box aligned(int patch) {
        return between(
                left - left % patch,
                top - top % patch,
                right() + Math.floorMod(-right(), patch),
                bottom() + Math.floorMod(-bottom(), patch));
    }

    /** This box, counted from the corner of another. */
    Box within(Box outer) {
        return new Box(left - outer.left, top - outer.top, width, height);
    }

    private static int offset(int length, int part, int stride, SplittableRandom random) {
        int overshoot = part / 2;
        int offset = Math.max(0, Math.min(length - part, random.nextInt(-overshoot, length - part + overshoot + 1)));
        return offset - offset % stride;
    }
}
