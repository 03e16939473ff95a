package dev.tilewright.internal.core.solve.platformer;

import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.solve.platformer.Course.Runner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What stops the runner: the gap or wall just beyond the last ground that it reaches. */
record Obstacle(String reason, List<Cell> where, int columnsLeft) {
    /** Reads it off a search that went everywhere and did not finish. */
    static Obstacle after(Course course, List<RunSearch.Node> reached) {
        Runner start = reached.get(0).runner();
        int way = Integer.signum(course.finish() - start.cell() % course.width);
        Cell last = reached.stream()
                .map(RunSearch.Node::runner)
                .filter(runner -> course.stands(runner) || runner.equals(start))
                .map(runner -> course.floor.cell(runner.cell()))
                .max(Comparator.<Cell>comparingInt(cell -> way * cell.x()).thenComparingInt(cell -> -cell.y()))
                .orElseThrow();
        List<Cell> gap = new ArrayList<>();
        int height = course.floor.cells() / course.width;
        int column = last.x() + way;
        for (; column != course.finish() + way && course.isGap(column, last.y() - course.jumpHeight); column += way) {
            gap.add(new Cell(column, Math.min(last.y() + 1, height - 1)));
        }
        List<Cell> wall = column == course.finish() + way ? List.of() : wall(course, column, last.y());
        boolean tooHigh =
                wall.size() > course.jumpHeight || (!wall.isEmpty() && (gap.isEmpty() || wall.size() > last.y()));
        String cause;
        List<Cell> where;
        if (tooHigh && gap.size() <= course.reach) {
            cause = "the wall at " + wall.get(0) + " cannot be passed (it is " + wall.size() + " high, and a jump is "
                    + course.jumpHeight + ")";
            where = wall;
        } else if (!gap.isEmpty()) {
            cause = "the gap from " + gap.get(0) + " to " + gap.get(gap.size() - 1) + " cannot be crossed ("
                    + (gap.size() > course.reach
                            ? "it is " + gap.size() + " wide, and a level jump clears " + course.reach
                            : "no jump from here lands beyond it")
                    + ")";
            where = gap;
        } else {
            cause = "no ground beyond it is within reach";
            where = List.of(last);
        }
        return new Obstacle(
                "the runner gets no farther than " + last + ": " + cause, where, Math.abs(course.finish() - last.x()));
    }

    /** The blocked cells of a column, from a row upward as far as they are unbroken. */
    private static List<Cell> wall(Course course, int column, int row) {
        return IntStream.iterate(row, y -> y >= 0 && !course.floor.isOpen(y * course.width + column), y -> y - 1)
                .mapToObj(y -> new Cell(column, y))
                .toList();
    }
}
