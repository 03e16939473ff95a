package dev.tilewright.internal.models.toad;

import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.models.nn.Staging;
import dev.tilewright.internal.models.nn.Tensor;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Makes levels with a cascade, a box at a time, so that the networks' memory does not grow with the level. */
final class ToadGenerator implements Generator {
    private static final int BOX_CELLS = 16_384;
    private static final int BOX_HEIGHT = 128;

    private final ToadModel model;
    private final Design design;
    private final NDManager memory;
    private final Cascade cascade;
    private final List<Shuffle> shuffles;
    private final Spelling spelling;
    private final Queue<Staging> idle = new ConcurrentLinkedQueue<>();

    ToadGenerator(ToadModel model, Map<String, Tensor> weights, String device) {
        this.model = model;
        design = model.design();
        shuffles = model.style().stream().map(design::shuffle).toList();
        spelling = new Spelling(design.palette(), model.style());
        memory = Engine.memory(device);
        cascade = new Cascade(design, weights, design.pyramid().scales(), memory);
    }

    @Override
    public List<Level> attempts(Order order, List<Long> indices) {
        Staging staging = Objects.requireNonNullElseGet(idle.poll(), Staging::new);
        try (NDManager unused = Engine.scope(memory, 1)) {
            return indices.stream().map(index -> attempt(order, index, staging)).toList();
        } finally {
            idle.add(staging);
        }
    }

    @Override
    public void close() {
        memory.close();
    }

    private Level attempt(Order order, long index, Staging staging) {
        SplittableRandom random = order.random(index);
        Steering steering = order.steering();
        Grid start = steering.start(index);
        Size size = start == null ? model.size(steering) : start.size();
        Shuffle shuffle = shuffles.get(random.nextInt(shuffles.size()));
        Size canvas = design.canvas(size, shuffle.example());
        Kept kept = start == null ? null : Kept.of(design, start, canvas, steering, random);
        Cascade.Source source =
                kept == null ? Seeded.fresh(design, shuffle, canvas, random) : kept.fittingSource(shuffle, random);
        if (steering.layout() != null) {
            source = source.then(new Drawing(steering.layout(), design, model.style(), canvas));
        }
        Grid painted = paint(kept == null ? source : source.then(kept), staging);
        Grid made = kept != null
                ? kept.restore(painted)
                : Lines.pick(
                        painted,
                        Lines.columnsOf(painted).fitted(size.width()),
                        Lines.rowsOf(painted).fitted(size.height()));
        return order.attempt(index, made, start, design.pyramid().scales() - design.firstTrained());
    }

    private Grid paint(Cascade.Source source, Staging staging) {
        Size size = source.size();
        int height = Math.min(size.height(), BOX_HEIGHT);
        char[] channels = new char[Math.toIntExact(size.cells())];
        for (Box box : Box.covering(size, new Size(BOX_CELLS / height, height))) {
            Grid strongest = cascade.paint(source, design.pyramid().finest(), box, staging)
                    .strongest();
            for (int cell = 0; cell < strongest.cells(); cell++) {
                channels[(box.top() + cell / box.width()) * size.width() + box.left() + cell % box.width()] =
                        strongest.at(cell);
            }
        }
        return spelling.of(Grid.of(size.width(), channels));
    }
}
