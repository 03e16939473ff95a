package dev.tilewright.internal.models.pcgrl;

import dev.tilewright.internal.core.grid.Size;
import java.util.Arrays;
import java.util.List;

/**
 * Describes each cell of a map to the quick networks: its tile, its part in the floor's regions, and its distance from
 * the landmarks. These are the things that a level has one of, or with fewer than two of those, the ends of the longest
 * path. No feature tries an edit out or asks the solver. Not thread-safe.
 */
public final class CellFeatures {
    private final Problem problem;
    private final int[][] appearances;
    private final List<boolean[]> singles;
    private final Terrain terrain;
    private final Distances[] landmarks;

    public CellFeatures(Problem problem, Size size, boolean withLandmarks) {
        this.problem = problem;
        appearances = problem.appearances();
        singles = problem.singles().stream().map(this::tilesAmong).toList();
        terrain = new Terrain(size);
        landmarks = new Distances[withLandmarks ? Math.max(2, singles.size()) : 0];
        Arrays.setAll(landmarks, landmark -> new Distances(terrain));
    }

    /** Numbers a cell. */
    public int planes() {
        return problem.choices() + 2 + Terrain.PLANES + Math.max(0, landmarks.length * (Distances.PLANES + 1) - 1);
    }

    /** Writes (cells, planes) numbers over zeros. */
    public void describe(View view, float[] out, int from) {
        terrain.survey(problem, view);
        findLandmarks(view);
        int at = from;
        for (int cell = 0; cell < view.cells(); cell++) {
            for (int choice : appearances[view.tile(cell)]) {
                out[at + choice] = 1;
            }
            at += problem.choices();
            out[at++] = view.edited(cell) ? 1 : 0;
            out[at++] = view.lastEdit() == cell ? 1 : 0;
            terrain.describe(cell, out, at);
            at += Terrain.PLANES;
            for (int i = 0; i < landmarks.length; i++) {
                landmarks[i].describe(cell, out, at);
                at += Distances.PLANES;
                if (i > 0) {
                    out[at++] = landmarks[i - 1].traffic(landmarks[i], cell);
                }
            }
        }
    }

    private void findLandmarks(View view) {
        if (singles.size() == landmarks.length) {
            for (int i = 0; i < landmarks.length; i++) {
                landmarks[i].measure(only(singles.get(i), view));
            }
        } else if (landmarks.length > 0) {
            landmarks[1].measure(terrain.firstOfLargest());
            landmarks[0].measure(landmarks[1].farthest());
            landmarks[1].measure(landmarks[0].farthest());
        }
    }

    private boolean[] tilesAmong(String symbols) {
        boolean[] among = new boolean[appearances.length];
        symbols.chars().forEach(symbol -> among[problem.game().tileset().index((char) symbol)] = true);
        return among;
    }

    /** The one cell with such a tile, or nowhere if there are none or several. */
    private static int only(boolean[] tiles, View view) {
        int found = View.NOWHERE;
        for (int cell = 0; cell < view.cells(); cell++) {
            if (tiles[view.tile(cell)]) {
                if (found != View.NOWHERE) {
                    return View.NOWHERE;
                }
                found = cell;
            }
        }
        return found;
    }
}
