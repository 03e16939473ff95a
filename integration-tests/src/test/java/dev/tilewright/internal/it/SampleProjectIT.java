package dev.tilewright.internal.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.Level;
import dev.tilewright.Tilewright;
import dev.tilewright.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Builds examples/java as its reader would, against this build's jars in a Maven repository of the test's own. */
class SampleProjectIT {
    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    @Test
    void itGeneratesChecksAndRepairsWithNoKafkaOnItsClasspath() throws IOException {
        Program.tool(folder, "cp", "-R", Program.ROOT.resolve("examples/java"), "sample")
                .exitsWith(0);
        Path sample = folder.resolve("sample");
        Program build = Program.tool(
                sample,
                "mvn",
                "-B",
                "-Dmaven.repo.local=" + repository(),
                "compile",
                "exec:exec",
                "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
                "-Dmdep.outputFile=classpath");

        assertThat(build.exitsWith(0).out()).contains("The opening needs mending");
        assertThat(Program.read(sample.resolve("classpath")))
                .contains("tilewright-library")
                .doesNotContain("kafka", "vertx", "avro", "sqlite");
        Tilewright sokoban = Tilewright.forGame("sokoban");
        List<Level> campaign = sokoban.read(sample.resolve("target/campaign.xsb")).stream()
                .map(sokoban::check)
                .toList();
        assertThat(campaign).hasSize(5).allMatch(level -> level.verdict() == Verdict.PLAYABLE);
        assertThat(campaign.get(4).metrics().get("moves")).isBetween(30, 39);
    }

    /** Links to all that the user's repository holds, but for Tilewright itself, which is laid out as if installed. */
    private Path repository() throws IOException {
        Path users = Path.of(System.getProperty("tilewright.repository"));
        Path own = folder.resolve("repository");
        Path group = Files.createDirectories(own.resolve("dev/tilewright"));
        linkMissing(users, own);
        linkMissing(users.resolve("dev"), own.resolve("dev"));
        install(group, "tilewright", "pom", Program.ROOT.resolve("pom.xml"));
        for (String module : List.of("core", "formats", "models", "library")) {
            String artifact = "tilewright-" + module;
            Path sources = Program.ROOT.resolve("modules").resolve(module);
            install(group, artifact, "pom", sources.resolve("pom.xml"));
            install(group, artifact, "jar", sources.resolve("target/" + artifact + "-" + Program.VERSION + ".jar"));
        }
        return own;
    }

    private static void linkMissing(Path from, Path to) throws IOException {
        try (Stream<Path> entries = Files.exists(from) ? Files.list(from) : Stream.empty()) {
            for (Path entry : entries.filter(entry -> !Files.exists(to.resolve(entry.getFileName())))
                    .toList()) {
                Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
            }
        }
    }

    private static void install(Path group, String artifact, String type, Path file) throws IOException {
        Path version = Files.createDirectories(group.resolve(artifact).resolve(Program.VERSION));
        Files.copy(file, version.resolve(artifact + "-" + Program.VERSION + "." + type));
    }
}
