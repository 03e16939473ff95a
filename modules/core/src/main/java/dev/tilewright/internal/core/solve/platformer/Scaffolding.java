package dev.tilewright.internal.core.solve.platformer;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.solve.Mend;
import dev.tilewright.internal.core.solve.platformer.Course.Runner;
import dev.tilewright.internal.core.solve.platformer.RunSearch.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the fewest tiles to put under the runner or take out of its way. The search spreads as far as it can with no
 * edit, then with one, and so on. An edit can spoil an earlier part of the way, so a result is only a proposal.
 */
final class Scaffolding {
    private final Course course;
    private final BitSet kept;
    private final Optional<Tile> air;
    private final char prop;

    Scaffolding(Game game, Grid grid, BitSet kept) {
        this.course = new Course(game, grid);
        this.kept = kept;
        air = game.tileset().withTraits(Set.of());
        // A platform is the better prop, because it is never in the way.
        prop = game.tileset()
                .withTraits(Set.of(Course.PLATFORM))
                .orElseGet(() -> game.tiles().stream()
                        .filter(tile -> tile.is(Tile.SOLID))
                        .findFirst()
                        .orElseThrow())
                .symbol();
    }

    /** With as many edits, building is preferred to breaking what the designer built. */
    List<Mend> mends() {
        return course.start()
                .map(start -> Stream.of(false, true)
                        .flatMap(digging -> wayFrom(start, digging && air.isPresent()).stream())
                        .distinct()
                        .sorted(Comparator.comparingInt(mend -> mend.edits().size()))
                        .toList())
                .orElseGet(this::footholds);
    }

    private List<Mend> footholds() {
        return IntStream.iterate(
                        course.floor.cells() - course.width, cell -> cell >= course.width, cell -> cell - course.width)
                .filter(cell -> course.floor.isOpen(cell - course.width) || air.isPresent())
                .mapToObj(cell -> course.floor.isOpen(cell - course.width)
                        ? Mend.of(cell, prop)
                        : Mend.of(cell - course.width, air.orElseThrow().symbol()))
                .toList();
    }

    private Optional<Mend> wayFrom(Runner start, boolean digging) {
        RunSearch search = new RunSearch(course, start);
        Optional<Node> end = search.run();
        for (int done = 0;
                end.isEmpty() && search.isExhausted() && done < search.nodes().size();
                end = search.run()) {
            List<Node> layer =
                    new ArrayList<>(search.nodes().subList(done, search.nodes().size()));
            done = search.nodes().size();
            // Lowest first, so that props stay near the ground.
            layer.sort(Comparator.comparingInt(node -> -node.runner().cell()));
            layer.forEach(node -> offerEdits(search, node, digging));
        }
        return end.map(last -> new Mend(last.way().stream()
                .filter(node -> node.edited() >= 0)
                .map(node -> new Mend.Edit(
                        node.edited(),
                        node.edited() == node.runner().cell()
                                ? air.orElseThrow().symbol()
                                : prop))
                .toList()));
    }

    private void offerEdits(RunSearch search, Node node, boolean digging) {
        Runner runner = node.runner();
        int below = course.floor.neighbour(runner.cell(), Course.DOWN);
        if (below >= 0 && !course.stands(runner) && !kept.get(below)) {
            search.offer(course.standing(runner.cell()), node, below);
        }
        for (int direction = Course.LEFT; digging && direction <= Course.RIGHT; direction++) {
            int next = course.floor.neighbour(runner.cell(), direction);
            if (next >= 0 && !course.floor.isOpen(next) && !kept.get(next)) {
                search.offer(course.stepThrough(runner, direction), node, next);
            }
        }
    }
}
