package dev.tilewright.internal.models.partner;

import static dev.tilewright.internal.models.partner.Rooms.DUNGEON;
import static dev.tilewright.internal.models.partner.Rooms.HALLS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.grid.Grid;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExperimentTest {
    @Test
    void noTestRoomIsATrainingRoomEvenWhereRoomsRepeat() {
        List<Grid> twice = Stream.concat(HALLS.stream(), HALLS.stream()).toList();
        Experiment experiment = new Experiment(DUNGEON, twice, Way.SQUARES, 1);

        assertThat(experiment.trainingRooms()).hasSize(43);
        assertThat(experiment.testTurns())
                .hasSize(5 * 3)
                .extracting(Rehearsal::finished)
                .doesNotContainAnyElementsOf(experiment.trainingRooms());
        assertThat(experiment.idle()).isEqualTo(new Errors(9, 18));
    }

    @Test
    void aLateTileIsAnActionErrorAndAMissingOneAGoalError() {
        Rehearsal turn = new Rehearsal(Grid.parse("W~~~~"), Grid.parse("WBB~~"), Grid.parse("WBBFF"), 1);

        assertThat(Errors.of(List.of(turn), List.of(Grid.parse("WB~FF")))).isEqualTo(new Errors(3, 1));
        assertThat(Errors.of(List.of(turn), List.of(Grid.parse("WBM~~")))).isEqualTo(new Errors(1, 3));
    }

    @Test
    void anAgentThatKnowsEveryTurnGetsThresholdsThatLeaveNoError() {
        Grid room = HALLS.get(0);
        List<Rehearsal> turns =
                Rehearsal.all(List.of(room), List.of(Way.RANDOM), DUNGEON.tileset(), new SplittableRandom(1));
        Map<Grid, Values> tables = new HashMap<>(Map.of(room, new Values(10, room.cells())));
        for (Rehearsal turn : turns) {
            Values values = new Values(10, room.cells());
            for (int cell : turn.open()) {
                values.set(cell, DUNGEON.tileset().index(room.at(cell)), turn.adds(cell) ? 0.8f : 0.1f);
            }
            tables.put(turn.before(), values);
        }

        Scores scores = new Scoring(rooms -> rooms.stream().map(tables::get).toList(), DUNGEON.tileset(), turns)
                .score(turns, new SplittableRandom(1));

        assertThat(scores.errors()).isEqualTo(new Errors(0, 0));
        assertThat(scores.atOneThreshold().action()).isZero();
        assertThat(scores.atOneThreshold().goal()).isPositive();
        assertThat(scores.rooms()).hasSize(100).containsOnly(room);
        assertThat(scores.diversity()).isZero();
    }

    @Test
    void aThresholdNeverPartsEqualValues() {
        Threshold threshold = new Threshold();
        threshold.offer(0.75, 1);
        threshold.offer(0.25, 1);
        threshold.offer(0.25, -3);

        assertThat(threshold.best()).isEqualTo(0.5);
    }

    @Test
    void diversityIsTheMeanDistanceOverAllPairs() {
        Errors none = new Errors(0, 0);

        assertThat(new Scores(none, none, List.of(), List.of(Grid.parse("FFFF"), Grid.parse("BBBF"))).diversity())
                .isEqualTo(1.5);
    }

    @Test
    void aFillingCountsOnlyWhatWasHidden() {
        Filling floor = Filling.of(DUNGEON, HALLS, 1, Filling.alwaysFloor(DUNGEON));

        assertThat(floor.all()).isBetween(70.0, 85.0);
        assertThat(floor.notFloor()).isZero();
        assertThat(Filling.of(DUNGEON, HALLS, 1, shown -> shown)).isEqualTo(new Filling(0, 0));
        assertThat(Filling.of(DUNGEON, HALLS, 1, Filling.nearestOf(HALLS))).isEqualTo(new Filling(100, 100));
    }
}
