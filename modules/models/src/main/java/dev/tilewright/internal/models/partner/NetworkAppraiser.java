package dev.tilewright.internal.models.partner;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Staging;
import dev.tilewright.internal.models.nn.Tensor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs a network over rooms of any size, window by window, on one core. */
final class NetworkAppraiser implements Appraiser {
    private static final int CELLS_A_BATCH = 4096;

    private record Piece(Grid room, Values values, Window window, Grid cut) {}

    private final Network network;
    private final int tiles;
    private final NDManager memory;
    private final Parameters parameters;

    NetworkAppraiser(Network network, Map<String, Tensor> weights, String device) {
        this.network = network;
        tiles = network.tiles().tiles().size();
        memory = Engine.memory(device);
        parameters = new Parameters(memory, weights);
    }

    @Override
    public List<Values> appraise(List<Grid> rooms) {
        List<Values> tables = new ArrayList<>();
        Map<Size, List<Piece>> bySize = new HashMap<>();
        for (Grid room : rooms) {
            Values values = new Values(tiles, room.cells());
            tables.add(values);
            for (Window window : Window.covering(room.size(), network.body().window(room.size()))) {
                bySize.computeIfAbsent(window.size(), size -> new ArrayList<>())
                        .add(new Piece(room, values, window, window.cut(room)));
            }
        }
        Staging staging = new Staging();
        bySize.forEach((size, pieces) -> {
            int batch = (int) Math.max(1, CELLS_A_BATCH / size.cells());
            for (int from = 0; from < pieces.size(); from += batch) {
                fill(pieces.subList(from, Math.min(pieces.size(), from + batch)), staging);
            }
        });
        return tables;
    }

    @Override
    public void close() {
        memory.close();
    }

    private void fill(List<Piece> pieces, Staging staging) {
        float[] found;
        try (NDManager scope = Engine.scope(memory, 1)) {
            NDArray rooms = network.read(pieces.stream().map(Piece::cut).toList(), staging, scope);
            found = network.values(parameters, rooms).toFloatArray(); // (batch, tiles, height, width)
        }
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            int cells = piece.cut().cells();
            for (int cell = 0; cell < cells; cell++) {
                int inRoom = piece.window().inRoom(cell, piece.room());
                for (int tile = 0; tile < tiles && inRoom >= 0; tile++) {
                    piece.values().set(inRoom, tile, found[(i * tiles + tile) * cells + cell]);
                }
            }
        }
    }
}
