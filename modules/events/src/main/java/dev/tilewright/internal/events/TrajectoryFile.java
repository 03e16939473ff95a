package dev.tilewright.internal.events;

import dev.tilewright.events.Trajectory;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.specific.SpecificDatumWriter;

/** A trajectory collection as an Avro container file, which carries its own schema. */
public final class TrajectoryFile {
    /** How the database holds one trajectory. */
    public static final Codec<Trajectory> CODEC = new Codec<>(Trajectory.class);

    private TrajectoryFile() {}

    /** Leaves the stream open. */
    public static void write(OutputStream out, Iterable<Trajectory> trajectories) throws IOException {
        DataFileWriter<Trajectory> file = new DataFileWriter<>(new SpecificDatumWriter<>(Trajectory.class));
        file.setCodec(CodecFactory.deflateCodec(CodecFactory.DEFAULT_DEFLATE_LEVEL))
                .create(Trajectory.getClassSchema(), out);
        for (Trajectory trajectory : trajectories) {
            file.append(trajectory);
        }
        file.flush();
    }
}
