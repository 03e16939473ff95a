package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.generate.Layout;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.LevelFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that steer any model. {@link Order#of} checks them against the model and each other. */
final class SteeringOptions {
    private static final Pattern REGION = Pattern.compile("(\\d{1,7}),(\\d{1,7}),([1-9]\\d{0,6}),([1-9]\\d{0,6})");

    @Option(names = "--size", paramLabel = "WxH", description = "Width and height, with any border.")
    private @Nullable String size;

    @Mixin
    private TargetOptions targets;

    @Option(names = "--from", paramLabel = "FILE", description = "Levels to start from, used in order and then again.")
    private @Nullable Path from;

    @Option(
            names = "--lock",
            paramLabel = "FILE",
            description = "A grid in which x marks the cells of --from that must not change.")
    private @Nullable Path lock;

    @Option(
            names = "--region",
            paramLabel = "X,Y,W,H",
            description = "Change only this box of --from. The top left cell is 0,0.")
    private @Nullable String region;

    @Option(
            names = "--max-change",
            paramLabel = "SHARE",
            description = "The share of a start level that may change, up to 1 (the default).")
    private double maxChange = 1;

    @Option(
            names = "--layout",
            paramLabel = "FILE",
            description = "A rough drawing of any size for a toad model to follow. A ~ leaves a cell to the model.")
    private @Nullable Path layout;

    @Option(
            names = "--layout-scale",
            paramLabel = "N",
            description = "Hold the model to the layout up to this scale. Default: 1, the coarsest.")
    private @Nullable Integer layoutScale;

    /** The file of start levels, if one was named. */
    Optional<Path> from() {
        return Optional.ofNullable(from);
    }

    /** The steering, given the levels that were read from {@link #from}. */
    Steering steering(List<Level> starts) {
        List<Grid> grids = starts.stream().map(Level::grid).toList();
        Lock locked = lock == null ? null : LevelFiles.readLock(lock);
        if (region != null) {
            if (grids.isEmpty()) {
                throw new BadInput("--region needs a level whose other cells it keeps. Add --from FILE.");
            }
            Lock outside = outside(region, grids.get(0).size());
            locked = locked == null ? outside : locked.and(outside);
        }
        return new Steering(
                size == null ? null : Size.parse(size), targets.targets(), grids, locked, maxChange, layout());
    }

    private @Nullable Layout layout() {
        if (layout == null && layoutScale != null) {
            throw new BadInput("--layout-scale needs a drawing to hold the model to. Add --layout FILE.");
        }
        return layout == null
                ? null
                : new Layout(LevelFiles.readDrawing(layout), Objects.requireNonNullElse(layoutScale, Layout.COARSEST));
    }

    private static Lock outside(String region, Size level) {
        Matcher box = REGION.matcher(region.replace(" ", ""));
        if (!box.matches()) {
            throw new BadInput(
                    "--region \"" + region + "\" is not a box. Write left, top, width and height, such as 1,1,4,3.");
        }
        return Lock.outside(
                level,
                new Cell(Integer.parseInt(box.group(1)), Integer.parseInt(box.group(2))),
                new Size(Integer.parseInt(box.group(3)), Integer.parseInt(box.group(4))));
    }
}
