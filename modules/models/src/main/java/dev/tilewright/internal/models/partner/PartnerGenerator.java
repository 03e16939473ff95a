package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.level.Level;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Builds rooms with no designer: it draws tiles for cells in a random order, and looks at the room again between turns.
 * The early turns are short, since tiles drawn together know nothing of each other.
 */
final class PartnerGenerator implements Generator {
    private static final int TURNS = 40;
    private static final double TEMPERATURE = 0.7;

    private final PartnerModel model;
    private final Appraiser appraiser;

    PartnerGenerator(PartnerModel model, Appraiser appraiser) {
        this.model = model;
        this.appraiser = appraiser;
    }

    @Override
    public List<Level> attempts(Order order, List<Long> indices) {
        List<Draft> drafts =
                indices.stream().map(index -> new Draft(order, index)).toList();
        for (int turn = 1; turn <= TURNS; turn++) {
            List<Values> tables =
                    appraiser.appraise(drafts.stream().map(Draft::room).toList());
            for (int i = 0; i < drafts.size(); i++) {
                drafts.get(i).fill(turn, tables.get(i));
            }
        }
        return drafts.stream().map(Draft::level).toList();
    }

    @Override
    public void close() {
        appraiser.close();
    }

    private final class Draft {
        private final Order order;
        private final long index;
        private final SplittableRandom random;
        private final int width;
        private final char[] tiles;
        private final List<Integer> open;
        private final Palette palette;
        private int filled;

        Draft(Order order, long index) {
            this.order = order;
            this.index = index;
            random = order.random(index);
            Steering steering = order.steering();
            Grid start = steering.start(index);
            Grid room = start == null ? Grid.filled(model.size(steering), Partner.UNDECIDED) : start;
            width = room.width();
            tiles = room.toArray();
            BitSet locked = Lock.cells(steering.lock(), room.size());
            List<Integer> free = IntStream.range(0, tiles.length)
                    .filter(cell -> !locked.get(cell))
                    .boxed()
                    .collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(free, new Random(random.nextLong()));
            open = start == null ? free : free.subList(0, Math.min(free.size(), steering.maxChanges(start)));
            open.forEach(cell -> tiles[cell] = Partner.UNDECIDED);
            palette = model.palette(room());
        }

        Grid room() {
            return Grid.of(width, tiles);
        }

        void fill(int turn, Values values) {
            Grid shown = room();
            long due = Math.min(open.size(), Math.max(turn, (long) open.size() * turn * turn / (TURNS * TURNS)));
            for (; filled < due; filled++) {
                int cell = open.get(filled);
                tiles[cell] = draw(model.odds(shown, cell, values, palette::offers));
                palette.use(tiles[cell]);
            }
        }

        Level level() {
            return order.attempt(index, room(), order.steering().start(index), open.size());
        }

        private char draw(double[] odds) {
            char drawn = model.game().tileset().open();
            double total = 0;
            for (int tile = 0; tile < odds.length; tile++) {
                double weight = StrictMath.pow(odds[tile], 1 / TEMPERATURE);
                total += weight;
                if (random.nextDouble() * total < weight) {
                    drawn = model.game().tiles().get(tile).symbol();
                }
            }
            return drawn;
        }
    }
}
