package dev.tilewright.internal.formats.editor;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.function.Function;

/** Draws levels as the user's editor does. */
public interface Scenery {
    /** The size of a cell, in pixels. */
    Size cell();

    /** Paints a level at its natural size. {@code ours} gives our art, for what the user's files cannot show. */
    void paint(Graphics2D pen, Grid grid, Function<Character, BufferedImage> ours);

    /**
     * Draws part of an image into a box.
     *
     * @param flips 8 mirrors left and right, 4 top and bottom, and 2 swaps the axes, which is done first
     */
    static void stamp(Graphics2D pen, BufferedImage image, Rectangle part, Rectangle box, int flips, double opacity) {
        if (part.isEmpty() || !new Rectangle(image.getWidth(), image.getHeight()).contains(part)) {
            return;
        }
        AffineTransform place = AffineTransform.getTranslateInstance(box.getCenterX(), box.getCenterY());
        place.scale((flips & 8) == 0 ? box.width : -box.width, (flips & 4) == 0 ? box.height : -box.height);
        if ((flips & 2) != 0) {
            place.concatenate(new AffineTransform(0, 1, 1, 0, 0, 0));
        }
        place.translate(-0.5, -0.5);
        place.scale(1.0 / part.width, 1.0 / part.height);
        pen.setComposite(AlphaComposite.SrcOver.derive((float) Math.max(0, Math.min(1, opacity))));
        pen.drawImage(image.getSubimage(part.x, part.y, part.width, part.height), place, null);
        pen.setComposite(AlphaComposite.SrcOver);
    }

    /** Draws all of an image into a box. */
    static void stamp(Graphics2D pen, BufferedImage image, Rectangle box) {
        stamp(pen, image, new Rectangle(image.getWidth(), image.getHeight()), box, 0, 1);
    }
}
