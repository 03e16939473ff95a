package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.models.ModelFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** The project's example rooms, whole and half made. */
final class Rooms {
    static final Game DUNGEON = Games.load("dungeon");
    static final ModelFile SHIPPED = Partners.first(DUNGEON);
    static final List<Grid> HALLS = halls();

    private Rooms() {}

    /** The room with about half of its inside undecided. */
    static Grid halfMade(Grid room, Random random) {
        char[] tiles = room.toArray();
        for (int cell = 0; cell < tiles.length; cell++) {
            if (Taste.isInside(room, cell) && random.nextBoolean()) {
                tiles[cell] = Partner.UNDECIDED;
            }
        }
        return Grid.of(room.width(), tiles);
    }

    static List<Addition> play(ModelFile file, Grid room) {
        try (Partner partner = Partner.open(file, file.model().game())) {
            return partner.play(room, List.of(), Partner.USUAL_MOST);
        }
    }

    static Grid finish(ModelFile file, Grid room) {
        try (Partner partner = Partner.open(file, file.model().game())) {
            return Filling.turnByTurn(partner).apply(room);
        }
    }

    private static List<Grid> halls() {
        try {
            String text =
                    Files.readString(Path.of(System.getProperty("tilewright.root"), "examples/dungeon/halls.txt"));
            return Pattern.compile("(?m)(^W.*\\n)+")
                    .matcher(text)
                    .results()
                    .map(rows -> Grid.parse(rows.group()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
