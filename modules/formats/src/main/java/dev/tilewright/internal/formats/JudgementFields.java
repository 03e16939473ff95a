package dev.tilewright.internal.formats;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.level.Judgement;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of a level record that hold its judgement. A cell is written as {@code [x, y]}. */
final class JudgementFields {
    private JudgementFields() {}

    static void write(Judgement judgement, ObjectNode record) {
        Verdict verdict = judgement.verdict();
        record.put("verdict", verdict.word());
        if (verdict instanceof Verdict.Playable playable) {
            if (playable.solution() instanceof Solution.Moves moves) {
                record.put("solution", moves.lurd());
            } else if (playable.solution() instanceof Solution.Route route) {
                write(route.cells(), record.putArray("solution"));
            }
            record.put("optimal", playable.optimal());
        } else if (verdict instanceof Verdict.Unplayable unplayable) {
            record.put("reason", unplayable.reason());
            write(unplayable.where(), record.putArray("where"));
        } else if (verdict instanceof Verdict.Unknown unknown) {
            record.put("nodesSearched", unknown.nodesSearched());
        }
        record.put("goal", judgement.goal());
        judgement.metrics().forEach(record.putObject("metrics")::put);
    }

    /** Null where the record has no verdict, or calls a level playable without a solution. */
    static @Nullable Judgement read(JsonNode record) {
        Verdict verdict = verdict(record);
        Map<String, Integer> metrics = new LinkedHashMap<>();
        record.path("metrics")
                .properties()
                .forEach(
                        metric -> metrics.put(metric.getKey(), metric.getValue().asInt()));
        return verdict == null
                ? null
                : new Judgement(
                        verdict,
                        Collections.unmodifiableMap(metrics),
                        record.path("goal").asBoolean());
    }

    private static @Nullable Verdict verdict(JsonNode record) {
        JsonNode solution = record.path("solution");
        return switch (record.path("verdict").asText()) {
            case "playable" ->
                solution.isTextual() || solution.isArray()
                        ? new Verdict.Playable(
                                solution.isTextual()
                                        ? new Solution.Moves(solution.asText())
                                        : new Solution.Route(cells(solution)),
                                record.path("optimal").asBoolean())
                        : null;
            case "unplayable" -> new Verdict.Unplayable(record.path("reason").asText(), cells(record.path("where")));
            case "unknown" -> new Verdict.Unknown(record.path("nodesSearched").asLong());
            default -> null;
        };
    }

    private static void write(List<Cell> cells, ArrayNode json) {
        cells.forEach(cell -> json.addArray().add(cell.x()).add(cell.y()));
    }

    private static List<Cell> cells(JsonNode json) {
        return json.valueStream()
                .map(cell -> new Cell(cell.path(0).asInt(), cell.path(1).asInt()))
                .toList();
    }
}
