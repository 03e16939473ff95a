package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.game.Tileset;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** An agent under the paper's policy: it makes every addition whose value is above a threshold. */
final class Scoring {
    private static final int ROOMS = 100;

    private final Appraiser appraiser;
    private final Tileset tiles;
    private final double forAction;
    private final double forGoal;
    private final double forBoth;

    /** Fits the thresholds that give the fewest {@link Errors} on these turns. */
    Scoring(Appraiser appraiser, Tileset tiles, List<Rehearsal> training) {
        this.appraiser = appraiser;
        this.tiles = tiles;
        Threshold action = new Threshold();
        Threshold goal = new Threshold();
        Threshold both = new Threshold();
        List<Values> tables =
                appraiser.appraise(training.stream().map(Rehearsal::before).toList());
        for (int i = 0; i < training.size(); i++) {
            Rehearsal turn = training.get(i);
            for (int cell : turn.open()) {
                int best = tables.get(i).best(cell);
                float value = tables.get(i).at(cell, best);
                int right = symbol(best) == turn.finished().at(cell) ? 1 : 0;
                int timely = turn.adds(cell) ? right : -1;
                action.offer(value, timely);
                goal.offer(value, right);
                both.offer(value, timely + right);
            }
        }
        forAction = action.best();
        forGoal = goal.best();
        forBoth = both.best();
    }

    Scores score(List<Rehearsal> test, SplittableRandom random) {
        List<Grid> shown = test.stream().map(Rehearsal::before).toList();
        List<Values> tables = appraiser.appraise(shown);
        Errors errors = new Errors(
                Errors.of(test, play(shown, tables, forAction, null)).action(),
                Errors.of(test, play(shown, tables, forGoal, null)).goal());
        List<Grid> played = play(shown, tables, forBoth, null);
        return new Scores(
                errors, Errors.of(test, played), played, build(shown.get(0).size(), random));
    }

    /** Plays from an empty room until nothing more is added. */
    private List<Grid> build(Size size, SplittableRandom random) {
        List<Grid> rooms = Collections.nCopies(ROOMS, Grid.filled(size, Partner.UNDECIDED));
        List<Grid> before;
        do {
            before = rooms;
            rooms = play(before, appraiser.appraise(before), forBoth, random);
        } while (!rooms.equals(before));
        return rooms;
    }

    /** Where several tiles are above the threshold, it takes the best, or with random numbers any of them. */
    private List<Grid> play(
            List<Grid> rooms, List<Values> tables, double threshold, @Nullable SplittableRandom random) {
        List<Grid> played = new ArrayList<>();
        for (int i = 0; i < rooms.size(); i++) {
            Values values = tables.get(i);
            char[] room = rooms.get(i).toArray();
            for (int cell = 0; cell < room.length; cell++) {
                int[] above = room[cell] == Partner.UNDECIDED ? values.above(cell, threshold) : new int[0];
                if (above.length > 0) {
                    room[cell] = symbol(random == null ? values.best(cell) : above[random.nextInt(above.length)]);
                }
            }
            played.add(Grid.of(rooms.get(i).width(), room));
        }
        return played;
    }

    private char symbol(int tile) {
        return tiles.tiles().get(tile).symbol();
    }
}
