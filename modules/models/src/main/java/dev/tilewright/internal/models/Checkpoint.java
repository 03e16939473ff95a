package dev.tilewright.internal.models;

import dev.tilewright.internal.models.nn.Tensor;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/**
 * A training run, stopped between two steps.
 *
 * @param spent the time that its steps have taken
 * @param tensors the weights, and the optimiser's state
 */
public record Checkpoint(long step, Duration spent, double loss, Map<String, Tensor> tensors) {
    private static final int LARGEST = 4 * ModelFile.LARGEST;

    private record Header(int format, String plan, long step, long millis, double loss) {}

    /** Empty if the bytes are damaged, of another format or from another plan: the run then starts afresh. */
    public static Optional<Checkpoint> read(byte[] bytes, TrainingPlan plan) {
        try {
            Archive archive = new Archive(bytes, LARGEST);
            Header header = Json.as(archive.manifest(), Header.class);
            if (header.format() != Manifest.FORMAT || !header.plan().equals(plan.fingerprint())) {
                return Optional.empty();
            }
            Duration spent = Duration.ofMillis(header.millis());
            return Optional.of(new Checkpoint(header.step(), spent, header.loss(), archive.tensors()));
        } catch (IOException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    public byte[] bytes(TrainingPlan plan) {
        return Archive.write(new Header(Manifest.FORMAT, plan.fingerprint(), step, spent.toMillis(), loss), tensors);
    }
}
