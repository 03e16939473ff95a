package dev.tilewright.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The program under measurement, run as its users run it, in a folder of its own. Commands are split at blanks. */
record Installed(List<String> launcher, Path folder, String token) {
    /** The same program, held to one core with all of the JVM's own threads. Needs Linux's {@code taskset}. */
    Installed onOneCore() {
        return new Installed(
                Stream.concat(Stream.of("taskset", "-c", "0"), launcher.stream())
                        .toList(),
                folder,
                token);
    }

    /** Runs a command that must succeed. */
    Cost run(String command) throws IOException, InterruptedException {
        long startedAt = System.nanoTime();
        Process process = prepare(command)
                .redirectOutput(folder.resolve("out.log").toFile())
                .start();
        Cost cost = Cost.untilEnd(process, startedAt);
        if (process.exitValue() != 0) {
            throw new IOException(command + ": " + Files.readString(folder.resolve("err.log")));
        }
        return cost;
    }

    /** What the last {@link #run} printed. */
    String printed() throws IOException {
        return Files.readString(folder.resolve("out.log"));
    }

    ProcessBuilder prepare(String command) {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(launcher.stream(), Stream.of(command.split(" ", -1)))
                        .toList())
                .directory(folder.toFile())
                .redirectError(folder.resolve("err.log").toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("TILEWRIGHT_"));
        builder.environment().putAll(Map.of("TILEWRIGHT_ADMIN_TOKEN", token, "TILEWRIGHT_TOKEN", token));
        return builder;
    }
}
