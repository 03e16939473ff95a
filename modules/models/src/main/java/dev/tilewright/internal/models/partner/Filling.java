package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How much of what was hidden in some rooms a guesser got right, in percent.
 *
 * @param notFloor among the hidden tiles that are not plain floor
 */
public record Filling(double all, double notFloor) {
    private static final double HIDDEN = 0.3;

    /** Hides 30% of the cells inside each room's rim, at random, and has the guesser fill them. */
    public static Filling of(Game game, List<Grid> rooms, long seed, UnaryOperator<Grid> guesser) {
        Random random = new Random(seed);
        IntSummaryStatistics all = new IntSummaryStatistics();
        IntSummaryStatistics notFloor = new IntSummaryStatistics();
        for (Grid room : rooms) {
            List<Integer> inside = IntStream.range(0, room.cells())
                    .filter(cell -> Taste.isInside(room, cell))
                    .boxed()
                    .collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(inside, random);
            List<Integer> hidden = inside.subList(0, (int) Math.round(HIDDEN * inside.size()));
            char[] shown = room.toArray();
            hidden.forEach(cell -> shown[cell] = Partner.UNDECIDED);
            Grid guess = guesser.apply(Grid.of(room.width(), shown));
            for (int cell : hidden) {
                int score = guess.at(cell) == room.at(cell) ? 100 : 0;
                all.accept(score);
                if (room.at(cell) != game.tileset().open()) {
                    notFloor.accept(score);
                }
            }
        }
        return new Filling(all.getAverage(), notFloor.getAverage());
    }

    /** The partner takes turn after turn, and nothing is deleted. */
    public static UnaryOperator<Grid> turnByTurn(Partner partner) {
        return shown -> {
            Grid room = shown;
            List<Addition> turn;
            do {
                turn = partner.play(room, List.of(), Partner.USUAL_MOST);
                room = Partner.with(room, turn);
            } while (!turn.isEmpty());
            return room;
        };
    }

    public static UnaryOperator<Grid> alwaysFloor(Game game) {
        return shown -> Grid.filled(shown.size(), game.tileset().open());
    }

    /** Copies the known room that differs in the fewest cells from what is shown. */
    public static UnaryOperator<Grid> nearestOf(List<Grid> known) {
        return shown -> Collections.min(known, Comparator.comparingInt(shown::distance));
    }
}
