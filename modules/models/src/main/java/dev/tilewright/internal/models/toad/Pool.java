package dev.tilewright.internal.models.toad;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.nn.Staging;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Pieces of the examples at one scale, each with what the coarser scales make of its place. Batches are cut from these,
 * so the coarser generators need not run at every step, and an example of any size takes the same memory.
 */
final class Pool {
    private static final int PIECES = 48;
    private static final int FEWEST_PIECES = 4;
    private static final int MOST_NUMBERS = 8 << 20;
    private static final int PIECE_CELLS = 8192;

    /**
     * @param fixedNoise the noise from which the example is to be rebuilt
     * @param rebuilt what the coarser scales rebuild from theirs
     * @param fresh what they make from new noise
     */
    private record Piece(Planes real, Planes fixedNoise, Planes rebuilt, Planes fresh) {}

    /** Each part is (crops, tiles, height, width). The generator's last crops are those that it must rebuild. */
    record Batch(NDArray real, NDArray noise, @Nullable NDArray previous, NDArray target) {}

    private final int scale;
    private final int tiles;
    private final Size crop;
    private final int blots;
    private final boolean noisy;
    private final Folding folding;
    private final Staging staging;
    private final List<Piece> pieces = new ArrayList<>();

    Pool(Design design, Examples examples, Cascade coarser, int scale, Staging staging, SplittableRandom random) {
        this.scale = scale;
        this.staging = staging;
        tiles = design.palette().size();
        folding = design.folding();
        noisy = design.firstTrained() > 0;
        blots = design.settings().recipe().blots();
        Size smallest = design.pyramid().size(examples.smallest(), scale);
        int cropCells = design.settings().recipe().cropCells();
        crop = shaped(smallest, cropCells);
        Map<Grid, Shuffle> shuffles = new HashMap<>();
        Map<List<Object>, Piece> known = new HashMap<>();
        for (long numbers = 0; pieces.size() < FEWEST_PIECES || (pieces.size() < PIECES && numbers < MOST_NUMBERS); ) {
            Grid example = examples.pick(random);
            Size size = design.pyramid().size(example.size(), scale);
            Size most = shaped(size, Math.max(cropCells, PIECE_CELLS));
            Box box = Box.random(
                    size,
                    new Size(Math.max(most.width(), crop.width()), Math.max(most.height(), crop.height())),
                    folding.patch(),
                    random);
            Seeded fixed = Seeded.rebuilding(design, example);
            Piece piece = known.computeIfAbsent(List.of(example, box), key -> {
                Planes noise = fixed.noise(scale, box, 1);
                Planes rebuilt = scale == 0 ? noise : coarser.enlarged(fixed, scale, box, staging);
                return new Piece(design.shrink(example, scale, box), noise, rebuilt, rebuilt);
            });
            Seeded fresh = Seeded.fresh(
                    design, shuffles.computeIfAbsent(example, design::shuffleForTraining), example.size(), random);
            pieces.add(
                    scale == 0
                            ? piece
                            : new Piece(
                                    piece.real,
                                    piece.fixedNoise,
                                    piece.rebuilt,
                                    coarser.enlarged(fresh, scale, box, staging)));
            numbers += (long) tiles * box.cells();
        }
    }

    /** The root mean square of what the coarser scales leave for this one to rebuild. */
    double error() {
        return Math.sqrt(pieces.stream()
                .mapToDouble(piece -> piece.real.error(piece.rebuilt))
                .average()
                .orElseThrow());
    }

    long cropCells() {
        return crop.cells();
    }

    /** So many crops to paint afresh, and as many to rebuild. */
    Batch batch(int crops, double deviation, NDManager scope, SplittableRandom random) {
        List<Planes> real = new ArrayList<>();
        List<Planes> noise = new ArrayList<>();
        List<Planes> previous = new ArrayList<>();
        for (int i = 0; i < 2 * crops; i++) {
            Piece piece = pieces.get(random.nextInt(pieces.size()));
            Box box = Box.random(piece.real.size, crop, folding.patch(), random);
            real.add(piece.real.crop(box));
            noise.add(
                    i < crops || noisy
                            ? Noise.of(random.nextLong(), tiles, box, deviation)
                            : piece.fixedNoise.crop(box));
            previous.add(i < crops ? piece.fresh.crop(box) : blotted(piece, box, random));
        }
        NDList parts = folding.upload(real, staging, scope).split(new long[] {crops});
        return new Batch(
                parts.get(0),
                folding.upload(noise, staging, scope),
                scale == 0 ? null : folding.upload(previous, staging, scope),
                parts.get(1));
    }

    /** What is to be rebuilt from, with blots of another level in it. Without them a generator trusts its input too far. */
    private Planes blotted(Piece piece, Box box, SplittableRandom random) {
        Planes blotted =
                new Planes(tiles, box.size(), piece.rebuilt.crop(box).values.clone());
        Planes other = piece.fresh.crop(box);
        boolean wide = box.width() >= box.height();
        for (int blot = 0; blot < blots; blot++) {
            int length = 2 * random.nextInt(1, 3);
            Box part =
                    Box.random(box.size(), wide ? new Size(length, 16) : new Size(16, length), folding.patch(), random);
            for (int i = 0; i < part.cells() * tiles; i++) {
                int cell =
                        (part.top() + i / tiles / part.width()) * box.width() + part.left() + i / tiles % part.width();
                blotted.set(i % tiles, cell, other.at(i % tiles, cell));
            }
        }
        return blotted;
    }

    /** A box of about so many cells: across the whole of a narrow level, and otherwise square. */
    private static Size shaped(Size level, int cells) {
        int narrow = Math.min(level.width(), level.height());
        int across = (long) narrow * narrow <= 2L * cells ? narrow : (int) Math.sqrt(cells);
        int along = Math.max(across, cells / across);
        return level.width() >= level.height()
                ? new Size(Math.min(along, level.width()), across)
                : new Size(across, Math.min(along, level.height()));
    }
}
