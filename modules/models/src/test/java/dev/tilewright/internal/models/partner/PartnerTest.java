package dev.tilewright.internal.models.partner;

import static dev.tilewright.internal.models.partner.Rooms.DUNGEON;
import static dev.tilewright.internal.models.partner.Rooms.HALLS;
import static dev.tilewright.internal.models.partner.Rooms.SHIPPED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.grid.Symmetry;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.models.Corpora;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PartnerTest {
    @Test
    void itAnswersAPatternWithItsMirrorImages() {
        Grid begun = Grid.parse("""
                WWWWWWWWWWW
                WWWWDDDWWWW
                WWFFFF~~~WW
                WWFBBF~~~WW
                WWFBFF~~~WW
                WWFFFF~~~WW
                WWFFFM~~~WW
                WWFFFF~~~WW
                WW~~~~~~~WW
                WW~~~~~~~WW
                WW~~~~~~~WW
                WW~~~~~~~WW
                WW~~~~~~~WW
                WW~~~~~~~WW
                WWWWDDDWWWW
                WWWWWWWWWWW
                """);

        Grid room = Rooms.finish(SHIPPED, begun);

        assertThat(Symmetry.MIRROR_X.apply(room)).isEqualTo(room);
        assertThat(Symmetry.MIRROR_Y.apply(room)).isEqualTo(room);
    }

    @Test
    void itNeverOverwritesUnlocksOrRepeatsAndAlwaysAddsSomething() {
        Random random = new Random(1);
        try (Partner partner = Partner.open(SHIPPED, DUNGEON)) {
            for (Grid hall : HALLS.subList(0, 4)) {
                Grid room = Rooms.halfMade(hall, random);
                Lock lock = Lock.outside(room.size(), new Cell(0, 0), new Size(11, 8));
                Set<Addition> deleted = new HashSet<>();
                while (room.toString().substring(0, 8 * 12).contains("~")) {
                    int most = 1 + random.nextInt(8);
                    Grid shown = room;
                    List<Addition> turn = partner.play(shown, lock, deleted, most);

                    assertThat(turn).hasSizeBetween(1, most).noneMatch(deleted::contains);
                    assertThat(turn)
                            .extracting(Addition::cell)
                            .doesNotHaveDuplicates()
                            .allMatch(cell -> cell.y() < 8 && shown.at(cell.x(), cell.y()) == '~');
                    turn.stream().filter(addition -> random.nextInt(4) == 0).forEach(deleted::add);
                    room = Partner.with(
                            room,
                            turn.stream()
                                    .filter(addition -> !deleted.contains(addition))
                                    .toList());
                }
                assertThat(partner.play(room, lock, deleted, 5)).isEmpty();
            }
        }
    }

    @Test
    void aCellWhoseEveryTileWasDeletedIsLeftAlone() {
        Grid room = HALLS.get(0).with(0, 0, '~');
        List<Addition> deleted = new ArrayList<>();
        try (Partner partner = Partner.open(SHIPPED, DUNGEON)) {
            for (int turn = 0; turn <= DUNGEON.tiles().size(); turn++) {
                deleted.addAll(partner.play(room, deleted, 1));
            }
        }
        assertThat(deleted).hasSize(DUNGEON.tiles().size()).doesNotHaveDuplicates();
    }

    @Test
    void roomsOfOtherSizesGetWallsAndAreFinished() {
        Grid room = Rooms.finish(SHIPPED, Grid.filled(new Size(17, 12), '~'));

        assertThat(room.rows()).allMatch(row -> row.matches("W[^~]*W"));
        assertThat(room.toString()).contains("FFF");
        assertThat(Rooms.play(SHIPPED, Grid.parse("~"))).hasSize(1);
    }

    @Test
    void aGameWithNoPartnerGetsOneThatFollowsSymmetryAndTheRules() {
        ModelFile untrained = Partners.first(Games.load("zelda"));

        Grid room = Rooms.finish(untrained, Grid.parse("""
                ##.~~~
                A#.~~~
                """));

        assertThat(untrained.name()).isEqualTo("zelda-partner");
        assertThat(room.rows().get(0)).isEqualTo("##..##");
        assertThat(room.toString()).containsOnlyOnce("A").doesNotContain("~");
    }

    @Test
    void everyGameHasAPartnerToStartWith() {
        for (String name : Games.builtIn()) {
            Game game = Games.load(name);
            assertThat(Partners.first(game).hash())
                    .isEqualTo(Partners.first(game).hash());
            assertThat(Rooms.play(Partners.first(game), Grid.filled(game.size(), '~')))
                    .as(name)
                    .isNotEmpty();
        }
    }

    @Test
    void wrongModelsAndRoomsAreRefused() {
        assertThatThrownBy(() -> Partner.open(SHIPPED, Games.load("zelda")))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("dungeon-partner is a model for dungeon");
        assertThatThrownBy(() -> Partner.open(Models.file("zelda-pcgrl").orElseThrow(), Games.load("zelda")))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("zelda-pcgrl was made by pcgrl");
        assertThatThrownBy(() -> Rooms.play(SHIPPED, Grid.parse("W?~"))).isInstanceOf(BadInput.class);
    }

    @Test
    void itBuildsDifferentPlayableRoomsFromNothingAndKeepsLockedCells() {
        assertThat(Corpora.sample(SHIPPED.model(), Steering.NONE))
                .filteredOn(Level::playable)
                .extracting(Level::grid)
                .hasSizeGreaterThanOrEqualTo(12)
                .doesNotHaveDuplicates();

        Grid start = Grid.parse("WWWWW\nWFMFW\nWFFFW\nWWDWW");
        Lock lock = Lock.outside(start.size(), new Cell(1, 2), new Size(3, 2));
        assertThat(Corpora.sample(SHIPPED.model(), new Steering(null, Map.of(), List.of(start), lock, 1)))
                .allMatch(level -> level.grid().toString().matches("WWWWW\nWFMFW\nW[^~]{3}W\nW[^~]{3}W"));
    }
}
