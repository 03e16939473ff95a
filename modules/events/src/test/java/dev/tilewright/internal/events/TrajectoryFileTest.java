package dev.tilewright.internal.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.events.TileEdit;
import dev.tilewright.events.Trajectory;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Editing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TrajectoryFileTest {
    private static final Game SOKOBAN = Games.load("sokoban");
    private static final Editing EDITING = Editing.between(Grid.parse("----\n@--."), Grid.parse("----\n@$-."));
    private static final Trajectory RECORD = new TrajectoryWire(SOKOBAN).record(EDITING);

    @Test
    void aTrajectoryComesBackWithItsRewardsAndWhatItReached() throws IOException {
        Trajectory read = TrajectoryFile.read(bytes(List.of(RECORD)), "a.avro").get(0);

        assertThat(read.getEdits()).containsExactly(new TileEdit(1, 1, "$", 6f));
        assertThat(read.getMetrics()).containsEntry("moves", 2);
        assertThat(new TrajectoryWire(SOKOBAN).editing(read)).isEqualTo(EDITING);
    }

    @Test
    void aFileCutOffAtAnyByteIsRefused() throws IOException {
        byte[] whole = bytes(Collections.nCopies(1500, RECORD));

        for (int length = 1; length < whole.length; length++) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> TrajectoryFile.read(part, "a.avro"), "%d bytes", length)
                    .isInstanceOf(BadInput.class)
                    .hasMessageMatching("a.avro is .*cut off.*");
        }
    }

    @Test
    void aStreamedFileHasNoCountAndACutShowsAllTheSame() throws IOException {
        byte[] whole = bytes(() -> Stream.of(RECORD, RECORD).iterator());

        assertThat(TrajectoryFile.read(whole, "a.avro")).hasSize(2);
        assertThatThrownBy(() -> TrajectoryFile.read(Arrays.copyOf(whole, whole.length - 20), "a.avro"))
                .hasMessageContaining("cut off");
    }

    @Test
    void anEmptyOrNewerFileIsRefusedByName() throws IOException {
        String text = new String(bytes(List.of(RECORD)), StandardCharsets.ISO_8859_1);
        byte[] newer = text.replace("tilewright.version\0021", "tilewright.version\0022")
                .getBytes(StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> TrajectoryFile.read(new byte[0], "a.avro")).hasMessageStartingWith("a.avro is empty");
        assertThatThrownBy(() -> TrajectoryFile.read(bytes(List.of()), "a.avro"))
                .hasMessageContaining("no trajectories");
        assertThatThrownBy(() -> TrajectoryFile.read(newer, "a.avro")).hasMessageContaining("from a newer Tilewright");
    }

    @Test
    void aRecordThatDoesNotFitTheGameIsRefusedWithItsFault() {
        Map<String, Trajectory.Builder> faults = new HashMap<>();
        faults.put("is of the game zelda", Trajectory.newBuilder(RECORD).setGame("zelda"));
        faults.put("not a rectangle", Trajectory.newBuilder(RECORD).setStart(List.of("---", "--")));
        faults.put("\"Z\", which is not a tile", Trajectory.newBuilder(RECORD).setStart(List.of("--", "-Z")));
        faults.put("outside its 4x2 map", Trajectory.newBuilder(RECORD).setEdits(List.of(new TileEdit(4, 0, "#", 0f))));

        faults.forEach((fault, record) -> assertThatThrownBy(() -> new TrajectoryWire(SOKOBAN).editing(record.build()))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(fault));
    }

    private static byte[] bytes(Iterable<Trajectory> trajectories) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TrajectoryFile.write(out, trajectories);
        return out.toByteArray();
    }
}
