package dev.tilewright.internal.core.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The tunnels that join a floor's regions into one: a minimum spanning tree, where an edge costs the cells it opens. */
public final class Joins {
    private record Meeting(int cell, int other, int cost) {}

    private Joins() {}

    /** Each tunnel's cells, the shortest tunnel first. Regions that kept cells seal off are left out. */
    public static List<int[]> of(Floor floor, IntPredicate kept) {
        List<int[]> regions = floor.regions().cells();
        int[] regionOf = new int[floor.cells()];
        for (int region = 0; region < regions.size(); region++) {
            for (int cell : regions.get(region)) {
                regionOf[cell] = region;
            }
        }
        Tunnels tunnels =
                new Tunnels(floor, regions.stream().flatMapToInt(Arrays::stream).toArray(), kept);
        List<Meeting> meetings = new ArrayList<>();
        for (int cell = 0; cell < floor.cells(); cell++) {
            for (int direction = 2; direction < 4; direction++) {
                int other = floor.neighbour(cell, direction);
                if (other >= 0
                        && tunnels.reaches(cell)
                        && tunnels.reaches(other)
                        && regionOf[tunnels.source(cell)] != regionOf[tunnels.source(other)]) {
                    meetings.add(new Meeting(cell, other, tunnels.cost(cell) + tunnels.cost(other)));
                }
            }
        }
        meetings.sort(Comparator.comparingInt(Meeting::cost));
        int[] joinedTo = IntStream.range(0, regions.size()).toArray();
        List<int[]> joins = new ArrayList<>();
        for (Meeting meeting : meetings) {
            int first = root(joinedTo, regionOf[tunnels.source(meeting.cell)]);
            int second = root(joinedTo, regionOf[tunnels.source(meeting.other)]);
            if (first != second) {
                joinedTo[first] = second;
                joins.add(IntStream.concat(tunnels.to(meeting.cell), tunnels.to(meeting.other))
                        .toArray());
            }
        }
        return joins;
    }

    private static int root(int[] joinedTo, int region) {
        int root = region;
        while (joinedTo[root] != root) {
            joinedTo[root] = joinedTo[joinedTo[root]];
            root = joinedTo[root];
        }
        return root;
    }
}
