package dev.tilewright.internal.core.repair;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.game.Tileset;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.grid.Symmetry;
import dev.tilewright.internal.core.solve.Floor;
import dev.tilewright.internal.core.solve.Joins;
import dev.tilewright.internal.core.solve.Mend;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Draws random changes to a level, mostly of the kind that its metrics call for. None touches a locked cell. */
public final class Changes {
    /** On a grid larger than this, single tiles are noise, so whole patches are copied about too. */
    private static final int LARGE = 900;

    private final Assessor assessor;
    private final Game game;
    private final Tileset tileset;
    private final BitSet locked;
    private final int[] free;
    private final SplittableRandom random;
    private final Counts counts;

    public Changes(Assessor assessor, Size size, BitSet locked, SplittableRandom random) {
        this.assessor = assessor;
        this.game = assessor.game();
        this.tileset = game.tileset();
        this.locked = locked;
        this.free = IntStream.range(0, (int) size.cells())
                .filter(cell -> !locked.get(cell))
                .toArray();
        this.random = random;
        this.counts = new Counts(assessor, size.width(), free, random);
    }

    /** The next change. It may turn out to change nothing. */
    public Mend next(Trial trial) {
        if (free.length == 0) {
            return Mend.NOTHING;
        }
        Grid grid = trial.grid();
        if (random.nextInt(4) > 0) {
            Mend needed = needed(trial);
            if (!needed.edits().isEmpty()) {
                return needed;
            }
        }
        int draw = random.nextInt(100);
        if (grid.cells() > LARGE && random.nextInt(10) < (game.symmetries().contains(Symmetry.MIRROR_Y) ? 5 : 9)) {
            return copyPatch(grid);
        } else if (draw < 45) {
            return toggleWall(grid);
        } else if (draw < 55) {
            return toggleWall(grid).and(toggleWall(grid));
        } else if (draw < 90) {
            return movePiece(grid);
        } else if (draw < 95) {
            return counts.nudge(grid);
        }
        return Mend.of(
                any(cell -> true), tileset.randomMap(new Size(1, 1), random).at(0));
    }

    /** Brings every count inside its range, as far as the free cells allow. */
    public Grid withCountsInRange(Grid grid) {
        return counts.toward(grid, Integer.MAX_VALUE).applyTo(grid);
    }

    /** A change aimed at one of the faults that have a plain cure. */
    private Mend needed(Trial trial) {
        Grid grid = trial.grid();
        if (trial.forbidden() > 0 && random.nextBoolean()) {
            assessor.charge(grid);
            return Breaks.of(game, grid, locked, random);
        }
        Mend recount = counts.inRange(trial) ? Mend.NOTHING : counts.toward(grid, 1 + grid.cells() / LARGE * 8);
        if (!recount.edits().isEmpty()) {
            return recount;
        }
        int extraRegions = game.metric("regions")
                .map(metric -> trial.metrics().getOrDefault("regions", 0)
                        - Math.max(1, assessor.wanted(metric).high()))
                .orElse(0);
        if (extraRegions > 0 && random.nextBoolean()) {
            assessor.charge(grid);
            List<int[]> joins = new ArrayList<>(Joins.of(Floor.of(game, grid), locked::get));
            Collections.shuffle(joins, new Random(random.nextLong()));
            return Mend.fill(joins.stream().limit(1 + extraRegions / 4).flatMapToInt(Arrays::stream), tileset.open());
        }
        int surplus = assessor.solidSurplus(grid);
        if (surplus != 0 && random.nextBoolean()) {
            IntPredicate wanted = surplus > 0
                    ? cell -> game.tile(grid.at(cell)).is(Tile.SOLID)
                    : cell -> grid.at(cell) == tileset.open();
            int many = 1 + random.nextInt(1 + Math.abs(surplus) / 16);
            return Mend.fill(
                    IntStream.range(0, many).map(i -> any(wanted)), surplus > 0 ? tileset.open() : tileset.wall());
        }
        return Mend.NOTHING;
    }

    private Mend toggleWall(Grid grid) {
        int cell = any(at -> !isPiece(grid.at(at)));
        return Mend.of(cell, grid.at(cell) == tileset.open() ? tileset.wall() : tileset.open());
    }

    /** Swaps a piece with another cell, as often near as far. */
    private Mend movePiece(Grid grid) {
        int from = any(cell -> isPiece(grid.at(cell)));
        int to = from + (random.nextInt(3) - 1) * grid.width() + random.nextInt(3) - 1;
        if (random.nextBoolean() || to < 0 || to >= grid.cells() || locked.get(to)) {
            to = any(cell -> grid.at(cell) == tileset.open());
        }
        return Mend.of(from, grid.at(to)).and(Mend.of(to, grid.at(from)));
    }

    /** Copies a patch sideways, so that what stood on the ground still does. */
    private Mend copyPatch(Grid grid) {
        int width = random.nextInt(1, Math.min(grid.width(), 12) + 1);
        int height = Math.min(grid.height(), 16);
        int anchor = any(cell -> true);
        int left = Math.min(anchor % grid.width(), grid.width() - width);
        int top = Math.min(anchor / grid.width(), grid.height() - height);
        int shift = random.nextInt(grid.width() - width + 1) - left;
        return new Mend(IntStream.range(0, width * height)
                .map(i -> (top + i / width) * grid.width() + left + i % width)
                .filter(cell -> !locked.get(cell) && grid.at(cell) != grid.at(cell + shift))
                .filter(cell -> !isMarker(grid.at(cell)) && !isMarker(grid.at(cell + shift)))
                .mapToObj(cell -> new Mend.Edit(cell, grid.at(cell + shift)))
                .toList());
    }

    /** A start or a finish, of which a level has just one. */
    private boolean isMarker(char symbol) {
        return tileset.learnedAs(symbol) != symbol || game.tile(symbol).is(Tile.PLAYER);
    }

    private boolean isPiece(char symbol) {
        return symbol != tileset.open() && symbol != tileset.wall();
    }

    /** A free cell of the kind wanted, or any free cell if a fair number of draws finds none. */
    private int any(IntPredicate wanted) {
        int cell = free[random.nextInt(free.length)];
        for (int draws = 0; draws < 2 * free.length && !wanted.test(cell); draws++) {
            cell = free[random.nextInt(free.length)];
        }
        return cell;
    }
}
