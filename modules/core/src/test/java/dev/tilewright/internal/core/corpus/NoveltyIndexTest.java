package dev.tilewright.internal.core.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Symmetry;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NoveltyIndexTest {
    private static final List<Symmetry> ALL = List.of(Symmetry.values());

    @Test
    void aTurnedCopyIsNotNovel() {
        NoveltyIndex index = new NoveltyIndex(ALL, 1);
        index.add(Grid.parse("abc\ndef"));

        assertThat(index.isNovel(Grid.parse("da\neb\nfc"))).isFalse();
        assertThat(index.isNovel(Grid.parse("da\neb\nff"))).isTrue();
    }

    @Property(tries = 60, seed = "1")
    void agreesWithAScan(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int distance = random.nextInt(0, 7);
        NoveltyIndex index = new NoveltyIndex(ALL, distance);
        List<Grid> known = new ArrayList<>();
        for (int i = 0; i < 80; i++) {
            int width = random.nextInt(2, 5);
            char[] tiles = new char[width * random.nextInt(1, 5)];
            for (int cell = 0; cell < tiles.length; cell++) {
                tiles[cell] = random.nextBoolean() ? '#' : '-';
            }
            Grid grid = Grid.of(width, tiles);
            boolean near = ALL.stream()
                    .map(symmetry -> symmetry.apply(grid))
                    .anyMatch(turned -> known.stream()
                            .anyMatch(
                                    other -> other.size().equals(turned.size()) && other.distance(turned) < distance));

            assertThat(index.addIfNovel(grid)).isEqualTo(!near);
            if (!near) {
                known.add(grid);
            }
        }
    }
}
