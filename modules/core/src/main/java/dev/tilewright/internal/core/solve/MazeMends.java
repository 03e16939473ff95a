package dev.tilewright.internal.core.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Ways to bring a floor nearer to one region: open a wall between regions, dig a tunnel, or fill a pocket. */
final class MazeMends {
    /** With more regions than this, one mend makes most of the joins, since trying them singly would take too long. */
    private static final int FEW_REGIONS = 40;

    private MazeMends() {}

    static List<Mend> of(Floor floor, BitSet locked, char open, char solid) {
        List<int[]> regions = floor.regions().cells();
        if (regions.isEmpty()) {
            return locked.nextClearBit(0) < floor.cells() ? List.of(Mend.of(locked.nextClearBit(0), open)) : List.of();
        }
        List<int[]> joins = Joins.of(floor, locked::get);
        if (joins.size() > FEW_REGIONS) {
            return List.of(Mend.fill(
                    joins.stream()
                            .limit(joins.size() * 3 / 4)
                            .flatMapToInt(Arrays::stream)
                            .distinct(),
                    open));
        }
        List<Mend> mends = new ArrayList<>();
        junctions(floor, regions).forEach(cell -> mends.add(Mend.of(cell, open)));
        joins.forEach(tunnel -> mends.add(Mend.fill(Arrays.stream(tunnel), open)));
        regions.forEach(region -> mends.add(Mend.fill(Arrays.stream(region), solid)));
        mends.sort(Comparator.comparingInt(mend -> mend.edits().size()));
        return mends;
    }

    /** The walls that touch several regions, those that touch most first. */
    private static List<Integer> junctions(Floor floor, List<int[]> regions) {
        Map<Integer, Set<Integer>> touched = new TreeMap<>();
        for (int[] region : regions) {
            for (int cell : region) {
                for (int direction = 0; direction < 4; direction++) {
                    int wall = floor.neighbour(cell, direction);
                    if (wall >= 0 && !floor.isOpen(wall)) {
                        touched.computeIfAbsent(wall, key -> new HashSet<>()).add(region[0]);
                    }
                }
            }
        }
        return touched.entrySet().stream()
                .filter(wall -> wall.getValue().size() > 1)
                .sorted(Comparator.comparingInt(wall -> -wall.getValue().size()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
