package dev.tilewright;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Judgement;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict.Playable;
import dev.tilewright.internal.core.level.Verdict.Unplayable;
import dev.tilewright.internal.formats.LevelRecords;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A rectangle of tiles, one character each, with what is known about it. Immutable. */
public final class Level {
    final dev.tilewright.internal.core.level.Level inner;

    Level(dev.tilewright.internal.core.level.Level inner) {
        this.inner = inner;
    }

    /** An unchecked level, from rows of one length. */
    public static Level of(String name, List<String> rows) {
        return new Level(dev.tilewright.internal.core.level.Level.of(name, null, grid("Level \"" + name + "\"", rows)));
    }

    public String name() {
        return inner.name();
    }

    /** From the top down. */
    public List<String> rows() {
        return inner.grid().rows();
    }

    public Verdict verdict() {
        return inner.playable() ? Verdict.PLAYABLE : fault().isPresent() ? Verdict.UNPLAYABLE : Verdict.UNKNOWN;
    }

    /** Tells whether it met the goal that it was made for or checked against. */
    public boolean meetsGoal() {
        return inner.meetsGoal();
    }

    /** By their names in the game file. Empty until the level is checked. */
    public Map<String, Integer> metrics() {
        return inner.metrics();
    }

    /** Why it is unplayable, if it is. */
    public Optional<String> reason() {
        return fault().map(Unplayable::reason);
    }

    /** A playable Sokoban level's solution, in LURD notation; capitals push. */
    public Optional<String> moves() {
        return solution(Solution.Moves.class).map(Solution.Moves::lurd);
    }

    /** The cells that the player passes in a playable level of any other mechanic, in order. Otherwise empty. */
    public List<Position> route() {
        return solution(Solution.Route.class).stream()
                .flatMap(route -> route.cells().stream())
                .map(cell -> new Position(cell.x(), cell.y()))
                .toList();
    }

    /** The level record, as on a line of a {@code .jsonl} file. */
    public String toJson() {
        return LevelRecords.toLine(inner);
    }

    /** Levels are equal if their tiles are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Level level && inner.grid().equals(level.inner.grid());
    }

    @Override
    public int hashCode() {
        return inner.grid().hashCode();
    }

    /** The rows, one a line. */
    @Override
    public String toString() {
        return inner.grid().toString();
    }

    static Grid grid(String what, List<String> rows) {
        if (rows.isEmpty() || rows.get(0).isEmpty()) {
            throw new TilewrightException(what + " is empty. Give each row its tiles.");
        }
        for (int y = 1; y < rows.size(); y++) {
            if (rows.get(y).length() != rows.get(0).length()) {
                throw new TilewrightException(what + " has " + rows.get(y).length() + " tiles in row " + (y + 1)
                        + ", and " + rows.get(0).length() + " in row 1. Make the rows equally long.");
            }
        }
        return Grid.of(rows);
    }

    private Optional<Unplayable> fault() {
        return verdictIf(Unplayable.class);
    }

    private <T> Optional<T> solution(Class<T> kind) {
        return verdictIf(Playable.class)
                .map(Playable::solution)
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    private <T> Optional<T> verdictIf(Class<T> kind) {
        return Optional.ofNullable(inner.judgement())
                .map(Judgement::verdict)
                .filter(kind::isInstance)
                .map(kind::cast);
    }
}
