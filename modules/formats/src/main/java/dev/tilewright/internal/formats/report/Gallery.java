package dev.tilewright.internal.formats.report;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.formats.picture.Caption;
import dev.tilewright.internal.formats.picture.Sheet;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;

/** Pictures of levels, with captions. */
public final class Gallery {
    /** Large levels are shown in smaller numbers, so that a report stays a few megabytes. */
    private static final int MOST_CELLS = 60_000;

    private Gallery() {}

    /** Shows up to {@code most} levels, evenly spread over the list. */
    public static Html of(Game game, List<Level> levels, int most) {
        int largest =
                levels.stream().mapToInt(level -> level.grid().cells()).max().orElse(1);
        List<Level> shown = spread(levels, Math.min(most, Math.max(2, MOST_CELLS / largest)));
        return Html.of(
                "{}<div class=\"gallery\">{}</div>",
                shown.size() < levels.size()
                        ? Html.of("<p>{} of {}, evenly spread.</p>", shown.size(), levels.size())
                        : "",
                Html.join(shown.stream().map(level -> card(game, level)).toList()));
    }

    static <T> List<T> spread(List<T> items, int most) {
        int count = Math.min(most, items.size());
        return IntStream.range(0, count)
                .mapToObj(i -> items.get((int) ((long) i * items.size() / count)))
                .toList();
    }

    private static Html card(Game game, Level level) {
        Grid grid = level.grid();
        int side = grid.cells() > 60_000 ? 1 : grid.cells() > 8000 ? 4 : grid.width() > 64 ? 8 : Sheet.TILE;
        boolean repaired = level.origin() != null && level.origin().repairEdits() > 0;
        String caption = level.judgement() != null && level.judgement().verdict() instanceof Verdict.Unplayable failure
                ? failure.reason()
                : Caption.of(level);
        return Html.of(
                "<figure><img src=\"data:image/png;base64,{}\" width=\"{}\" alt=\"Level {}\"><figcaption><b>{}</b>{}{}</figcaption></figure>",
                Base64.getEncoder().encodeToString(Sheet.level(game, grid, side)),
                grid.width() * (grid.width() < 8 ? 2 * side : side),
                level.name(),
                level.name(),
                caption,
                repaired ? ", repaired" : "");
    }
}
