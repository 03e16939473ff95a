package dev.tilewright.internal.core.solve.sokoban;

import java.util.List;

/** A crate's move from one square to the next. */
record Push(int from, int to) {
    private static final String DIRECTIONS = "lurd";

    /** Writes pushes in LURD notation, with a shortest walk before each. */
    static String lurd(Warehouse house, List<Push> pushes) {
        Position position = new Position(house);
        position.reset(house.crates);
        StringBuilder moves = new StringBuilder();
        int player = house.player;
        for (Push push : pushes) {
            position.walk(2 * push.from - push.to);
            while (position.distance(player) != 0) {
                int direction = 0;
                while (position.distance(player + house.steps[direction]) != position.distance(player) - 1) {
                    direction++;
                }
                moves.append(DIRECTIONS.charAt(direction));
                player += house.steps[direction];
            }
            int direction = 0;
            while (push.from + house.steps[direction] != push.to) {
                direction++;
            }
            moves.append(Character.toUpperCase(DIRECTIONS.charAt(direction)));
            int crate = 0;
            while (position.crates[crate] != push.from) {
                crate++;
            }
            position.move(crate, push.to);
            player = push.from;
        }
        return moves.toString();
    }
}
