package dev.tilewright.internal.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.LevelFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** A scripted designer who deletes every block teaches their team's partner, and no other team's. */
class PartnerTasteIT {
    private static final Game GAME = Games.load("dungeon");
    private static final List<Level> ROOMS = LevelFiles.read(Program.ROOT.resolve("examples/dungeon/halls.txt"), GAME);
    private static final char BLOCK = 'B';
    private static final int TURNS = 20;
    private static final int TURNS_A_ROOM = 4;
    private static final int PROBED_ROOMS = 8;
    private static final int MOST = 12;

    @Test
    void theShareOfADeletedTileFallsAcrossRoomsUntilAnEarlierVersionIsRestored() {
        Api ours = SharedServer.SERVER.newTeam("tasteful");
        Api others = SharedServer.SERVER.newTeam("untouched");
        List<Desk.Added> before = probe(ours);

        Desk desk = null;
        for (int turn = 0; turn < TURNS; turn++) {
            if (turn % TURNS_A_ROOM == 0) {
                desk = new Desk(ours, "dungeon", room(PROBED_ROOMS + turn / TURNS_A_ROOM));
            }
            List<Desk.Added> added = desk.endTurn(MOST);
            assertThat(added).isNotEmpty();
            desk.erase(added.stream().filter(each -> each.tile() == BLOCK).toList());
            if (turn % TURNS_A_ROOM == TURNS_A_ROOM - 1) {
                desk.answer(Map.of());
            }
        }
        desk.awaitLearned(TURNS);
        List<Desk.Added> after = probe(ours);

        System.out.printf(
                "Blocks were %d of %d additions inside rooms, and after %d turns %d of %d. Other tiles but floor: %d, then %d.%n",
                count(before, BLOCK),
                before.size(),
                TURNS,
                count(after, BLOCK),
                after.size(),
                furniture(before),
                furniture(after));
        assertThat(share(before)).isGreaterThanOrEqualTo(0.1);
        assertThat(share(after)).isLessThanOrEqualTo(0.2 * share(before));
        assertThat((long) after.size()).isGreaterThan((before.size() - count(before, BLOCK)) / 2);
        assertThat(furniture(after)).isGreaterThan(furniture(before) / 2);
        assertThat(probe(others)).isEqualTo(before);
        assertThat(others.all(desk.partner() + "/versions")).hasSize(1);

        ours.post(desk.partner() + "/versions", Map.of("version", 1)).expect(201);
        assertThat(probe(ours)).isEqualTo(before);
        assertThat(ours.get(desk.partner() + "/file").expect(200).bytes())
                .isEqualTo(others.get(desk.partner() + "/file").expect(200).bytes());
    }

    /** The additions in rooms that the designer never sees. Each turn is in a new draft, so none is learned from. */
    private static List<Desk.Added> probe(Api team) {
        List<Desk.Added> added = new ArrayList<>();
        for (int index = 0; index < PROBED_ROOMS; index++) {
            Grid room = room(index);
            for (int turn = 0; turn < 2; turn++) {
                Desk desk = new Desk(team, "dungeon", room);
                added.addAll(desk.endTurn(MOST));
                room = desk.rows();
            }
        }
        return added;
    }

    /** An example room with its walls and doors, and half of its inner cells undecided. */
    private static Grid room(int index) {
        SplittableRandom random = new SplittableRandom(index);
        Grid room = ROOMS.get(index).grid();
        for (int y = 2; y < room.height() - 2; y++) {
            for (int x = 2; x < room.width() - 2; x++) {
                room = random.nextBoolean() ? room : room.with(x, y, '~');
            }
        }
        return room;
    }

    private static double share(List<Desk.Added> added) {
        return (double) count(added, BLOCK) / added.size();
    }

    private static long furniture(List<Desk.Added> added) {
        return added.size() - count(added, BLOCK) - count(added, GAME.tileset().open());
    }

    private static long count(List<Desk.Added> added, char tile) {
        return added.stream().filter(each -> each.tile() == tile).count();
    }
}
