package dev.tilewright.internal.core.solve.circuit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the road that a broken track lacks. */
final class Paving {
    /** A cell of new road must bring this many of the old into the lap to be worth it. */
    private static final int NEW_ROAD_COST = 8;

    private final Track track;
    private final int leastInfield;
    private final BitSet locked;

    Paving(Track track, int leastInfield, BitSet locked) {
        this.track = track;
        this.leastInfield = leastInfield;
        this.locked = locked;
    }

    /**
     * Sets of cells whose paving closes a lap. First those that mend a breach, from the one whose lap has the most old road and the least new; then a ring round the middle of the grid.
     */
    Stream<int[]> choices() {
        List<Breach> found = Breach.find(track);
        return Stream.of(found.stream().flatMap(breach -> Stream.of(breach, breach.anywhere())), middle().stream())
                .flatMap(breaches -> breaches.map(breach -> closing(breach))
                        .map(cells -> Map.entry(cells, roadUsed(cells)))
                        .filter(used -> used.getValue() >= 0)
                        .sorted(Comparator.comparingInt(used -> NEW_ROAD_COST * used.getKey().length - used.getValue()))
                        .map(Map.Entry::getKey));
    }

    /** How many steps of the lap are on the old road once these cells are paved, or -1 if there is no lap even then. */
    private int roadUsed(int[] added) {
        BitSet mended = (BitSet) track.paved.clone();
        Arrays.stream(added).forEach(mended::set);
        Track after = new Track(track.size, mended);
        int[] infield = after.infield();
        return infield.length < leastInfield
                ? -1
                : (int) Arrays.stream(Laps.shortest(after, infield[0]))
                        .filter(track.paved::get)
                        .count();
    }

    private int[] closing(Breach breach) {
        BitSet barred = new BitSet();
        locked.stream().filter(cell -> !track.road.isOpen(cell)).forEach(barred::set);
        breach.core().forEach(barred::set);
        IntUnaryOperator cost = cell -> barred.get(cell)
                ? Laps.BARRED
                : track.road.isOpen(cell) ? 0 : breach.isNear(track.road.cell(cell), track.road) ? 1 : Laps.BARRED;
        int centre = breach.core().get(0);
        int[] rough =
                Laps.through(track, breach.neck(), centre, cell -> cell == breach.neck() ? 1 : cost.applyAsInt(cell));
        // The neck need not lie on the best way across, or may be locked, so go round again from the far side.
        int[] lap = rough.length == 0 ? rough : Laps.through(track, rough[rough.length / 2], centre, cost);
        return Arrays.stream(lap)
                .filter(cell -> !track.road.isOpen(cell))
                .distinct()
                .toArray();
    }

    /** A box in the middle of the grid that is just large enough for an infield. */
    private Optional<Breach> middle() {
        int height = Math.min(track.size.height() - 2, (int) Math.ceil(Math.sqrt(leastInfield)));
        int width = height < 1 ? track.size.width() : (leastInfield + height - 1) / height;
        if (width > track.size.width() - 2) {
            return Optional.empty();
        }
        int corner = (track.size.height() - height) / 2 * track.size.width() + (track.size.width() - width) / 2;
        List<Integer> box = IntStream.range(0, width * height)
                .mapToObj(i -> corner + i / width * track.size.width() + i % width)
                .toList();
        return Optional.of(new Breach(box, corner - track.size.width(), Integer.MAX_VALUE));
    }
}
