package dev.tilewright.internal.models.partner;

import static dev.tilewright.internal.models.partner.Rooms.DUNGEON;
import static dev.tilewright.internal.models.partner.Rooms.HALLS;
import static dev.tilewright.internal.models.partner.Rooms.SHIPPED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.models.ModelFile;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Learning from the turns of scripted designers, who each work in 20 rooms. Its effect is measured in the others. */
class TasteTest {
    private static final int TURNS = 20;

    @Test
    void aTileThatIsAlwaysDeletedStopsComingAndTheOthersGoOn() {
        Map<Character, Long> before = additions(SHIPPED);
        for (char disliked : "BP".toCharArray()) {
            Map<Character, Long> after = additions(taught(addition -> addition.tile() == disliked));

            assertThat(share(before, disliked)).isGreaterThan(0.1);
            assertThat(share(after, disliked)).isLessThan(0.2 * share(before, disliked));
            "BPMF"
                    .chars()
                    .filter(tile -> tile != disliked)
                    .forEach(tile -> assertThat(after.get((char) tile))
                            .isGreaterThanOrEqualTo(before.get((char) tile) * 9 / 10));
        }
    }

    @Test
    void deletingOneAdditionInFiveAtRandomLeavesItAsGoodABuilder() {
        Random random = new Random(2);

        assertThat(skill(taught(addition -> random.nextInt(5) == 0))).isGreaterThan(skill(SHIPPED) - 2);
    }

    @Test
    void aTileThatIsDeletedInsideStillComesAtTheRim() {
        List<Addition> walls = IntStream.range(2, 14)
                .mapToObj(y -> new Addition(new Cell(5, y), 'W'))
                .toList();
        Turn turn = new Turn(Grid.filled(DUNGEON.size(), '~'), List.of(), walls, 0);

        assertThat(Rooms.play(learn(SHIPPED, turn, turn), HALLS.get(0).with(0, 5, '~')))
                .containsExactly(new Addition(new Cell(0, 5), 'W'));
    }

    @Test
    void theRewardAtTheEndOfARoomCounts() {
        Grid room = HALLS.get(0).with(5, 5, '~');
        List<Addition> block = List.of(new Addition(new Cell(5, 5), 'B'));

        assertThat(IntStream.of(-1, 0, 1).mapToObj(end -> {
                    ModelFile file = learn(SHIPPED, new Turn(room, block, List.of(), end));
                    Taste taste = PartnerModel.of(file, DUNGEON).taste();
                    return taste.liking(DUNGEON.tileset().index('B'), taste.surroundings(room, 5 * 11 + 5));
                }))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void learningRepeatsAndNamesItsParentAndDoesNotDependOnTheBatch() {
        Grid room = Rooms.halfMade(HALLS.get(0), new Random(1));
        Turn turn = new Turn(room, List.of(), Rooms.play(SHIPPED, room), 0);

        ModelFile both = learn(SHIPPED, turn, turn);

        assertThat(both.hash()).isEqualTo(learn(SHIPPED, turn, turn).hash());
        assertThat(both.manifest().parent()).isEqualTo(SHIPPED.hash());
        assertThat(Partners.turns(both)).isEqualTo(2);
        assertThat(learn(learn(SHIPPED, turn), turn).weights().get(Taste.WEIGHT).values())
                .isEqualTo(both.weights().get(Taste.WEIGHT).values());
    }

    @Test
    void anAdditionOutsideItsRoomIsRefused() {
        Turn turn = new Turn(HALLS.get(0), List.of(new Addition(new Cell(11, 0), 'B')), List.of(), 0);

        assertThatThrownBy(() -> learn(SHIPPED, turn))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("11,0");
    }

    private static ModelFile taught(Predicate<Addition> deletes) {
        ModelFile file = SHIPPED;
        Random random = new Random(1);
        for (Grid hall : HALLS.subList(0, TURNS)) {
            Grid room = Rooms.halfMade(hall, random);
            Map<Boolean, List<Addition>> fates =
                    Rooms.play(file, room).stream().collect(Collectors.partitioningBy(deletes));
            file = learn(file, new Turn(room, fates.get(false), fates.get(true), 0));
        }
        return file;
    }

    private static ModelFile learn(ModelFile file, Turn... turns) {
        return ModelFile.read(Partners.learn(file, List.of(turns)), "taught");
    }

    private static Map<Character, Long> additions(ModelFile file) {
        Random random = new Random(2);
        return HALLS.subList(TURNS, HALLS.size()).stream()
                .flatMap(hall -> Rooms.play(file, Rooms.halfMade(hall, random)).stream())
                .collect(Collectors.groupingBy(Addition::tile, Collectors.counting()));
    }

    private static double share(Map<Character, Long> counts, char tile) {
        return counts.getOrDefault(tile, 0L)
                / counts.values().stream().mapToDouble(count -> count).sum();
    }

    private static double skill(ModelFile file) {
        try (Partner partner = Partner.open(file, DUNGEON)) {
            return Filling.of(DUNGEON, HALLS.subList(TURNS, HALLS.size()), 1, Filling.turnByTurn(partner))
                    .all();
        }
    }
}
