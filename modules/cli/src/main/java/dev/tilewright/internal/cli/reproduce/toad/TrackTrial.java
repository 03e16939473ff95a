package dev.tilewright.internal.cli.reproduce.toad;

import dev.tilewright.internal.core.game.Tileset;
import dev.tilewright.internal.core.generate.Delivery;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Layout;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Selection;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.report.Html;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * The paper's figure 7: tracks grown from a drawn layout.
 *
 * @param overlap the intersection over union of the delivered tracks' road with the drawing
 * @param rawLaps the share of raw attempts that have a closed lap
 */
record TrackTrial(String name, Grid drawing, List<Level> delivered, double overlap, double rawLaps) {
    static final List<String> HEADINGS = List.of("Layout", "Overlap", "Raw laps", "Delivered");

    private static final int COUNT = 10;
    private static final String ROAD = "road";

    /** Half the width of the pen, as a share of the track's side. */
    private static final double PEN = 0.037;

    /** A ring, an eight and a trefoil. */
    static List<TrackTrial> all(Model model, String device) {
        try (Generator generator = model.open(device)) {
            return List.of(
                    of("ring", turn -> new double[] {0.36 * Math.cos(turn), 0.36 * Math.sin(turn)}, model, generator),
                    of(
                            "eight",
                            turn -> new double[] {0.3 * Math.sin(2 * turn), 0.39 * Math.cos(turn)},
                            model,
                            generator),
                    of("trefoil", TrackTrial::trefoil, model, generator));
        }
    }

    List<String> row() {
        return List.of(
                name,
                String.format(Locale.ROOT, "%.2f", overlap),
                Html.percent(rawLaps),
                delivered.size() + " of " + COUNT);
    }

    private static TrackTrial of(String name, DoubleFunction<double[]> curve, Model model, Generator generator) {
        Tileset tiles = model.game().tileset();
        Grid drawing = draw(curve, model.style().get(0).size(), tiles);
        Steering steering = new Steering(null, Map.of(), List.of(), null, 1, new Layout(drawing));
        List<Level> raw = deliver(Order.of(model, 1, steering, true), generator);
        List<Level> delivered = deliver(Order.of(model, 1, steering, false), generator);
        BitSet drawn = tiles.cells(drawing, ROAD);
        return new TrackTrial(
                name,
                drawing,
                delivered,
                delivered.isEmpty()
                        ? 0
                        : Scores.mean(delivered, track -> overlap(drawn, tiles.cells(track.grid(), ROAD))),
                Scores.mean(raw, track -> track.playable() ? 1 : 0));
    }

    private static List<Level> deliver(Order order, Generator generator) {
        return Delivery.of(order, generator, new Selection(order, 1, List.of()), COUNT, 1, kept -> {})
                .levels();
    }

    private static double[] trefoil(double turn) {
        double radius = 0.31 + 0.09 * Math.cos(3 * turn);
        return new double[] {radius * Math.sin(turn), -radius * Math.cos(turn)};
    }

    private static Grid draw(DoubleFunction<double[]> curve, Size size, Tileset tiles) {
        List<double[]> line = IntStream.range(0, 360)
                .mapToObj(degree -> curve.apply(Math.toRadians(degree)))
                .toList();
        char[] cells = new char[Math.toIntExact(size.cells())];
        for (int cell = 0; cell < cells.length; cell++) {
            int row = cell / size.width();
            double x = (cell % size.width() + 0.5) / size.width() - 0.5;
            double y = (row + 0.5) / size.height() - 0.5;
            boolean inked =
                    line.stream().anyMatch(at -> (at[0] - x) * (at[0] - x) + (at[1] - y) * (at[1] - y) < PEN * PEN);
            cells[cell] = inked ? tiles.first(ROAD) : tiles.open();
        }
        return Grid.of(size.width(), cells);
    }

    private static double overlap(BitSet drawn, BitSet road) {
        double both = road.stream().filter(drawn::get).count();
        return both / (drawn.cardinality() + road.cardinality() - both);
    }
}
