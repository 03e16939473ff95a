package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.models.nn.Engine;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a model runs. */
public final class ComputeOptions {
    private static final int MOST_THREADS = 256;

    @Option(names = "--threads", paramLabel = "N", description = "How many cores to use.")
    private @Nullable Integer threads;

    @Option(names = "--device", paramLabel = "D", description = "cpu (the default), cuda or cuda:N.")
    private String device = "cpu";

    public int threadsOr(int usual) {
        if (threads != null && (threads < 1 || threads > MOST_THREADS)) {
            throw new BadInput("--threads must be from 1 to " + MOST_THREADS + ", not " + threads + ".");
        }
        return threads == null ? usual : threads;
    }

    public String device() {
        Engine.checkName(device);
        return device;
    }
}
