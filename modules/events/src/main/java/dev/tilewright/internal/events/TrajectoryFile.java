package dev.tilewright.internal.events;

import static org.apache.avro.file.DataFileConstants.SYNC_SIZE;

import dev.tilewright.events.Trajectory;
import dev.tilewright.internal.core.BadInput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.file.DataFileReader;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.file.SeekableByteArrayInput;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;

/** A trajectory collection as an Avro container file, which carries its own schema. */
public final class TrajectoryFile {
    /** How the database holds one trajectory. */
    public static final Codec<Trajectory> CODEC = new Codec<>(Trajectory.class);

    /** The most trajectories that a file may hold, and a job may keep. */
    public static final int MOST = 100_000;

    private static final String VERSION_KEY = "tilewright.version";
    private static final String COUNT_KEY = "tilewright.count";
    private static final int VERSION = 1;
    private static final String REMEDY = " Copy it again, or leave it out, and `train pcgpt` collects a new one.";

    private TrajectoryFile() {}

    /** Leaves the stream open. A collection's size goes into the header, which shows a cut between two blocks too. */
    public static void write(OutputStream out, Iterable<Trajectory> trajectories) throws IOException {
        DataFileWriter<Trajectory> file = new DataFileWriter<>(new SpecificDatumWriter<>(Trajectory.class));
        file.setMeta(VERSION_KEY, VERSION);
        if (trajectories instanceof Collection<?> all) {
            file.setMeta(COUNT_KEY, all.size());
        }
        file.setCodec(CodecFactory.deflateCodec(CodecFactory.DEFAULT_DEFLATE_LEVEL))
                .create(Trajectory.getClassSchema(), out);
        for (Trajectory trajectory : trajectories) {
            file.append(trajectory);
        }
        file.flush();
    }

    /**
     * Reads one trajectory or more. The name stands in messages.
     *
     * @throws BadInput if the file is empty, cut off, damaged, too long or from a newer Tilewright
     */
    public static List<Trajectory> read(byte[] bytes, String name) {
        if (bytes.length == 0) {
            throw new BadInput(name + " is empty." + REMEDY);
        }
        List<Trajectory> all = new ArrayList<>();
        try (DataFileReader<Trajectory> file =
                new DataFileReader<>(new SeekableByteArrayInput(bytes), new SpecificDatumReader<>(Trajectory.class))) {
            if (number(file, VERSION_KEY) > VERSION) {
                throw new BadInput(name + " is from a newer Tilewright: its version is " + number(file, VERSION_KEY)
                        + ", and this one reads up to " + VERSION + ". Upgrade Tilewright.");
            }
            // Every block ends with the marker that the header ends with. Avro would take a part of one for the end.
            int header = (int) file.previousSync();
            if (!Arrays.equals(bytes, header - SYNC_SIZE, header, bytes, bytes.length - SYNC_SIZE, bytes.length)) {
                throw new BadInput(name + " is cut off in the middle of a block." + REMEDY);
            }
            while (file.hasNext()) {
                if (all.size() == MOST) {
                    throw new BadInput(name + " has more than " + MOST + " trajectories. Give a part of it.");
                }
                all.add(file.next());
            }
            if (all.size() < number(file, COUNT_KEY)) {
                throw new BadInput(name + " is cut off after " + all.size() + " of " + number(file, COUNT_KEY)
                        + " trajectories." + REMEDY);
            }
        } catch (BadInput explained) {
            throw explained;
        } catch (IOException | RuntimeException failure) {
            throw new BadInput(
                    name + " is damaged or cut off, or is not an Avro file of trajectories." + REMEDY, failure);
        }
        if (all.isEmpty()) {
            throw new BadInput(name + " is empty: it has no trajectories." + REMEDY);
        }
        return all;
    }

    /** 0 where the header has none, as in a file that another program wrote. */
    private static long number(DataFileReader<?> file, String key) {
        return file.getMeta(key) == null ? 0 : file.getMetaLong(key);
    }
}
