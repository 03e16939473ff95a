package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.game.Tileset;
import dev.tilewright.internal.core.grid.Grid;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A turn made up from a finished room, in place of one that a designer played.
 *
 * @param worth its discounted return, given that every addition is kept and the room is found good
 */
public record Rehearsal(Grid before, Grid after, Grid finished, double worth) {
    private static final double DISCOUNT = 0.1;

    /** The worth of a room's last turn, which no other reaches. */
    static final double GREATEST = Turn.KEPT + 1;

    /** The turns that build each room, with duplicates removed. */
    static List<Rehearsal> all(List<Grid> rooms, List<Way> ways, Tileset tiles, SplittableRandom random) {
        Map<List<Grid>, Rehearsal> different = new LinkedHashMap<>();
        for (Grid room : rooms) {
            for (Way way : ways) {
                int[] turns = way.turnOfEachCell(room, tiles, random);
                IntStream.range(0, count(turns))
                        .mapToObj(turn -> of(room, turns, turn))
                        .forEach(turn -> different.putIfAbsent(turn.move(), turn));
            }
        }
        return List.copyOf(different.values());
    }

    /** One of the turns that build a room. */
    static Rehearsal any(Grid room, Way way, Tileset tiles, SplittableRandom random) {
        int[] turns = way.turnOfEachCell(room, tiles, random);
        return of(room, turns, random.nextInt(count(turns)));
    }

    /** The cells that are undecided before the turn. */
    int[] open() {
        return IntStream.range(0, before.cells())
                .filter(cell -> before.at(cell) == Partner.UNDECIDED)
                .toArray();
    }

    /** What makes two turns duplicates, whichever rooms they lead to. */
    List<Grid> move() {
        return List.of(before, after);
    }

    boolean adds(int cell) {
        return before.at(cell) != after.at(cell);
    }

    private static Rehearsal of(Grid room, int[] turns, int turn) {
        double worth = GREATEST;
        for (int later = count(turns) - 1; later > turn; later--) {
            worth = Turn.KEPT + DISCOUNT * worth;
        }
        return new Rehearsal(upTo(room, turns, turn), upTo(room, turns, turn + 1), room, worth);
    }

    private static int count(int[] turns) {
        return Arrays.stream(turns).max().orElseThrow() + 1;
    }

    private static Grid upTo(Grid room, int[] turns, int turn) {
        char[] tiles = room.toArray();
        for (int cell = 0; cell < tiles.length; cell++) {
            if (turns[cell] >= turn) {
                tiles[cell] = Partner.UNDECIDED;
            }
        }
        return Grid.of(room.width(), tiles);
    }
}
