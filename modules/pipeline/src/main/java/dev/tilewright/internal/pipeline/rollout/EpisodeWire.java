package dev.tilewright.internal.pipeline.rollout;

import dev.tilewright.events.EpisodeRecord;
import dev.tilewright.events.TileEdit;
import dev.tilewright.events.Trajectory;
import dev.tilewright.events.TurnRecord;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.models.pcgrl.Played;
import dev.tilewright.internal.models.pcgrl.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** PCGRL's episodes to and from their Avro records. */
public final class EpisodeWire {
    private EpisodeWire() {}

    static EpisodeRecord record(Played episode) {
        return new EpisodeRecord(
                episode.start().rows(),
                episode.metrics(),
                episode.wanted().stream().map(Range::toString).toList(),
                episode.turns().stream().map(EpisodeWire::record).toList(),
                episode.steps(),
                episode.reached());
    }

    static Played episode(EpisodeRecord record) {
        return new Played(
                Grid.of(record.getStart()),
                record.getMetrics(),
                record.getWanted().stream().map(Range::parse).toList(),
                record.getTurns().stream().map(EpisodeWire::turn).toList(),
                record.getSteps(),
                record.getReached());
    }

    /** An episode without all that only PPO needs. */
    public static Trajectory trajectory(Game game, Played episode) {
        double[] rewards = episode.rewards(game);
        int width = episode.start().width();
        List<TileEdit> edits = new ArrayList<>();
        List<Integer> last = episode.metrics();
        for (int i = 0; i < rewards.length; i++) {
            Turn turn = episode.turns().get(i);
            if (turn.changed()) {
                String symbol = String.valueOf(game.tiles().get(turn.tile()).symbol());
                edits.add(new TileEdit(turn.cell() % width, turn.cell() / width, symbol, (float) rewards[i]));
                last = turn.metrics();
            }
        }
        Map<String, Integer> metrics = new TreeMap<>();
        for (int i = 0; i < last.size(); i++) {
            metrics.put(game.metrics().get(i).name(), last.get(i));
        }
        return new Trajectory(game.name(), episode.start().rows(), edits, metrics);
    }

    private static TurnRecord record(Turn turn) {
        return new TurnRecord(
                turn.cursor(),
                turn.passes(),
                turn.choice(),
                turn.cell(),
                turn.tile(),
                turn.metrics(),
                turn.logProbability(),
                turn.value());
    }

    private static Turn turn(TurnRecord record) {
        return new Turn(
                record.getCursor(),
                record.getPasses(),
                record.getChoice(),
                record.getCell(),
                record.getTile(),
                record.getMetrics(),
                record.getLogProbability(),
                record.getValue());
    }
}
