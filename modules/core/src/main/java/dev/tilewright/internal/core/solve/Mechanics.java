package dev.tilewright.internal.core.solve;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.solve.circuit.Circuit;
import dev.tilewright.internal.core.solve.platformer.Platformer;
import dev.tilewright.internal.core.solve.room.Room;
import dev.tilewright.internal.core.solve.sokoban.Sokoban;
import java.util.List;

/** The mechanics that a game file can name. */
public final class Mechanics {
    private static final List<Mechanic.Kind> KINDS = List.of(
            Maze.KIND, //
            KeyDoor.KIND,
            Sokoban.KIND,
            Platformer.KIND,
            Circuit.KIND,
            Room.KIND,
            NoMechanic.KIND);

    private Mechanics() {}

    public static List<String> names() {
        return KINDS.stream().map(Mechanic.Kind::name).toList();
    }

    public static Mechanic.Kind named(String name) {
        return KINDS.stream()
                .filter(kind -> kind.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static Mechanic of(Game game) {
        return named(game.mechanic()).factory().apply(game);
    }

    /** Tells whether the game's levels can be proven playable at all. */
    public static boolean decides(Game game) {
        return !game.mechanic().equals(NoMechanic.KIND.name());
    }
}
