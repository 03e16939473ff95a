package dev.tilewright.internal.events;

import dev.tilewright.events.OrderRecord;
import dev.tilewright.events.SteeringRecord;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.generate.Layout;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Orders and steering to and from their Avro records. */
public final class OrderWire {
    private OrderWire() {}

    public static OrderRecord record(Order order, @Nullable String modelHash) {
        return new OrderRecord(
                order.game().rules(),
                order.model(),
                modelHash,
                order.seed(),
                record(order.steering()),
                written(order.goal().bounds()),
                order.goal().gains(),
                order.goal().solidPercent().toString(),
                order.raw(),
                order.sliceSize(),
                order.style().stream().map(Grid::rows).toList());
    }

    /** The order, given the game that the record's text parses to. */
    public static Order order(OrderRecord record, Game game) {
        Goal goal = new Goal(parsed(record.getBounds()), record.getGains(), Range.parse(record.getSolidPercent()));
        return new Order(
                game,
                record.getModel(),
                record.getSeed(),
                steering(record.getSteering()),
                goal,
                record.getRaw(),
                record.getSliceSize(),
                record.getStyle().stream().map(Grid::of).toList());
    }

    /** The order with only the start levels that one slice uses, which keeps its events small. */
    public static OrderRecord forSlice(OrderRecord order, long slice) {
        List<List<String>> starts = order.getSteering().getStarts();
        int size = order.getSliceSize();
        if (starts.size() <= size) {
            return order;
        }
        List<List<String>> used = LongStream.range(slice * size, (slice + 1) * size)
                .mapToObj(index -> starts.get((int) (index % starts.size())))
                .toList();
        OrderRecord trimmed = OrderRecord.newBuilder(order).build();
        trimmed.getSteering().setStarts(used);
        return trimmed;
    }

    public static SteeringRecord record(Steering steering) {
        return new SteeringRecord(
                steering.size() == null ? null : steering.size().toString(),
                written(steering.targets()),
                steering.from().stream().map(Grid::rows).toList(),
                steering.lock() == null ? null : steering.lock().marks().rows(),
                steering.maxChange(),
                steering.layout() == null ? null : steering.layout().drawing().rows(),
                steering.layout() == null ? Layout.COARSEST : steering.layout().scale());
    }

    public static Steering steering(@Nullable SteeringRecord record) {
        if (record == null) {
            return Steering.NONE;
        }
        return new Steering(
                record.getSize() == null ? null : Size.parse(record.getSize()),
                parsed(record.getTargets()),
                record.getStarts().stream().map(Grid::of).toList(),
                record.getLock() == null ? null : new Lock(Grid.of(record.getLock())),
                record.getMaxChange(),
                record.getLayout() == null ? null : new Layout(Grid.of(record.getLayout()), record.getLayoutScale()));
    }

    private static Map<String, String> written(Map<String, Range> ranges) {
        Map<String, String> texts = new TreeMap<>();
        ranges.forEach((metric, range) -> texts.put(metric, range.toString()));
        return texts;
    }

    private static Map<String, Range> parsed(Map<String, String> texts) {
        Map<String, Range> ranges = new TreeMap<>();
        texts.forEach((metric, text) -> ranges.put(metric, Range.parse(text)));
        return ranges;
    }
}
