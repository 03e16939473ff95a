package dev.tilewright.internal.models.partner;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDArrays;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.nn.Activation;
import dev.tilewright.internal.core.game.Tileset;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.nn.Blueprint;
import dev.tilewright.internal.models.nn.Convolution;
import dev.tilewright.internal.models.nn.Dense;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Scalars;
import dev.tilewright.internal.models.nn.Staging;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The default network. It is fully convolutional, so it takes a room of any size.
 *
 * <p>An addition's value is the product of two heads: <i>what</i> the finished room holds in the cell, and <i>when</i>
 * the cell is filled, as the return to expect from filling it now. So every undecided cell teaches it in every turn,
 * and not only the few that the turn fills.
 */
final class RoomNetwork implements Network {
    private static final int WIDTH = 32;
    private static final int BLOCKS = 3;
    private static final int CONTEXT = 96;
    private static final Size LARGEST = new Size(256, 256);

    /** Each cell hears from its neighbours, from its three mirror images, and from the room as a whole. */
    private record Block(Convolution near, Convolution mirrored, Dense summary, Dense context) {
        NDArray apply(Parameters parameters, NDArray x) { // (batch, WIDTH, height, width)
            long batch = x.getShape().get(0);
            NDArray images = NDArrays.concat(new NDList(x.flip(2), x.flip(3), x.flip(2, 3)), 1);
            NDArray mean = x.reshape(batch, WIDTH, -1).mean(new int[] {2}); // (batch, WIDTH)
            NDArray whole = context.apply(parameters, Activation.relu(summary.apply(parameters, mean)));
            NDArray heard = near.apply(parameters, x)
                    .add(mirrored.apply(parameters, images))
                    .add(whole.reshape(batch, WIDTH, 1, 1));
            return x.add(Scalars.times(Activation.relu(heard), 0.3));
        }
    }

    private final Blueprint blueprint = new Blueprint();
    private final Tileset tiles;
    private final Convolution stem;
    private final List<Block> blocks = new ArrayList<>();
    private final Convolution what;
    private final Convolution when;

    RoomNetwork(Tileset tiles) {
        this.tiles = tiles;
        Convolution.Window cell = Convolution.Window.same(1);
        stem = new Convolution(blueprint, "stem", planes(), WIDTH, cell);
        for (int i = 0; i < BLOCKS; i++) {
            blocks.add(new Block(
                    new Convolution(blueprint, i + ".near", WIDTH, WIDTH, Convolution.Window.same(3)),
                    new Convolution(blueprint, i + ".mirrored", 3 * WIDTH, WIDTH, cell),
                    new Dense(blueprint, i + ".summary", WIDTH, CONTEXT, 0.25),
                    new Dense(blueprint, i + ".context", CONTEXT, WIDTH, 0.02)));
        }
        what = new Convolution(blueprint, "what", WIDTH, tiles.tiles().size(), cell);
        when = new Convolution(blueprint, "when", WIDTH, 2, cell);
    }

    @Override
    public Blueprint blueprint() {
        return blueprint;
    }

    @Override
    public Size window(Size room) {
        return Window.within(room, LARGEST);
    }

    /** The tiles come last, so that the other planes line up when weights pass from one game to another. */
    @Override
    public NDArray read(List<Grid> rooms, Staging staging, NDManager scope) {
        Grid first = rooms.get(0);
        int perRoom = planes() * first.cells();
        float[] planes = new float[rooms.size() * perRoom];
        for (int i = 0; i < rooms.size(); i++) {
            Bearings.write(rooms.get(i), planes, i * perRoom);
            Network.oneHot(rooms.get(i), tiles, planes, i * perRoom + Bearings.PLANES * first.cells());
        }
        return staging.upload(scope, planes, rooms.size(), planes(), first.height(), first.width());
    }

    @Override
    public NDArray values(Parameters parameters, NDArray rooms) {
        NDArray x = features(parameters, rooms);
        NDArray now = when.apply(parameters, x).softmax(1).get(":, :1"); // (batch, 1, height, width)
        return Scalars.times(what.apply(parameters, x).softmax(1).mul(now), Rehearsal.GREATEST);
    }

    /** For each undecided cell, its finished tile and then the shares of "now" and "later", all times its weight. */
    @Override
    public float[] wanted(List<Rehearsal> turns, ToDoubleFunction<Rehearsal> target) {
        int kinds = tiles.tiles().size();
        int cells = turns.get(0).before().cells();
        float[] wanted = new float[turns.size() * (kinds + 2) * cells];
        for (int i = 0; i < turns.size(); i++) {
            Rehearsal turn = turns.get(i);
            int[] open = IntStream.range(0, cells).filter(turn::isOpen).toArray();
            // Cells of a nearly empty room say much the same, so each counts for less.
            float weight = (float) (1 / (turns.size() * Math.sqrt((double) open.length * cells)));
            for (int cell : open) {
                int at = i * (kinds + 2) * cells + cell;
                float now = turn.adds(cell) ? (float) (target.applyAsDouble(turn) / Rehearsal.GREATEST) : 0;
                wanted[at + tiles.index(turn.finished().at(cell)) * cells] = weight;
                wanted[at + kinds * cells] = weight * now;
                wanted[at + (kinds + 1) * cells] = weight * (1 - now);
            }
        }
        return wanted;
    }

    @Override
    public NDArray loss(Parameters parameters, NDArray rooms, NDArray wanted) {
        NDArray x = features(parameters, rooms);
        NDArray both = what.apply(parameters, x)
                .logSoftmax(1)
                .concat(when.apply(parameters, x).logSoftmax(1), 1);
        return both.flatten().mul(wanted).sum().neg();
    }

    private NDArray features(Parameters parameters, NDArray rooms) {
        NDArray x = stem.apply(parameters, rooms);
        for (Block block : blocks) {
            x = block.apply(parameters, x);
        }
        return x;
    }

    private int planes() {
        return Bearings.PLANES + tiles.tiles().size();
    }
}
