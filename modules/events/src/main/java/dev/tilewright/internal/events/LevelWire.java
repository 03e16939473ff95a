package dev.tilewright.internal.events;

import static java.util.Objects.requireNonNull;

import dev.tilewright.events.JudgementRecord;
import dev.tilewright.events.LevelRecord;
import dev.tilewright.events.Measure;
import dev.tilewright.events.OriginRecord;
import dev.tilewright.events.Position;
import dev.tilewright.events.VerdictKind;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Judgement;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Origin;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Levels to and from their Avro records. */
public final class LevelWire {
    private LevelWire() {}

    public static List<LevelRecord> records(List<Level> levels) {
        return levels.stream().map(LevelWire::record).toList();
    }

    public static List<Level> levels(List<LevelRecord> records, Game game) {
        return records.stream().map(record -> level(record, game)).toList();
    }

    /** Throws unless the record is a judged level. */
    public static void check(LevelRecord record) {
        Grid.of(record.getRows());
        judgement(requireNonNull(record.getJudgement(), "A level has no judgement"));
        Optional.ofNullable(record.getOrigin()).ifPresent(LevelWire::origin);
    }

    public static LevelRecord record(Level level) {
        return new LevelRecord(
                level.name(),
                level.grid().rows(),
                level.judgement() == null ? null : record(level.judgement()),
                level.origin() == null ? null : record(level.origin()));
    }

    public static Level level(LevelRecord record, Game game) {
        return new Level(
                record.getName(),
                game.name(),
                Grid.of(record.getRows()),
                record.getJudgement() == null ? null : judgement(record.getJudgement()),
                record.getOrigin() == null ? null : origin(record.getOrigin()),
                Map.of(),
                null);
    }

    private static JudgementRecord record(Judgement judgement) {
        JudgementRecord record = new JudgementRecord();
        record.setGoal(judgement.goal());
        record.setMetrics(judgement.metrics().entrySet().stream()
                .map(metric -> new Measure(metric.getKey(), metric.getValue()))
                .toList());
        List<Cell> cells = List.of();
        if (judgement.verdict() instanceof Verdict.Playable playable) {
            record.setVerdict(VerdictKind.PLAYABLE);
            record.setOptimal(playable.optimal());
            if (playable.solution() instanceof Solution.Moves moves) {
                record.setMoves(moves.lurd());
            } else if (playable.solution() instanceof Solution.Route route) {
                cells = route.cells();
            }
        } else if (judgement.verdict() instanceof Verdict.Unplayable unplayable) {
            record.setVerdict(VerdictKind.UNPLAYABLE);
            record.setReason(unplayable.reason());
            cells = unplayable.where();
        } else if (judgement.verdict() instanceof Verdict.Unknown unknown) {
            record.setVerdict(VerdictKind.UNKNOWN);
            record.setNodesSearched(unknown.nodesSearched());
        }
        record.setCells(
                cells.stream().map(cell -> new Position(cell.x(), cell.y())).toList());
        return record;
    }

    private static Judgement judgement(JudgementRecord record) {
        List<Cell> cells = record.getCells().stream()
                .map(cell -> new Cell(cell.getX(), cell.getY()))
                .toList();
        Verdict verdict = switch (record.getVerdict()) {
            case PLAYABLE ->
                new Verdict.Playable(
                        record.getMoves() == null ? new Solution.Route(cells) : new Solution.Moves(record.getMoves()),
                        record.getOptimal());
            case UNPLAYABLE -> new Verdict.Unplayable(record.getReason(), cells);
            case UNKNOWN -> new Verdict.Unknown(record.getNodesSearched());
        };
        Map<String, Integer> metrics = new LinkedHashMap<>();
        record.getMetrics().forEach(metric -> metrics.put(metric.getName(), metric.getValue()));
        return new Judgement(verdict, metrics, record.getGoal());
    }

    private static OriginRecord record(Origin origin) {
        return new OriginRecord(
                origin.model(),
                origin.seed(),
                origin.index(),
                origin.start() == null ? null : origin.start().rows(),
                origin.steps(),
                origin.changes(),
                origin.repairEdits(),
                origin.round());
    }

    private static Origin origin(OriginRecord record) {
        return new Origin(
                record.getModel(),
                record.getSeed(),
                record.getIndex(),
                record.getStart() == null ? null : Grid.of(record.getStart()),
                record.getSteps(),
                record.getChanges(),
                record.getRepairEdits(),
                record.getRound());
    }
}
