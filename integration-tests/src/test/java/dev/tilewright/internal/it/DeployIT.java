package dev.tilewright.internal.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.tilewright.internal.pipeline.Crew;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files of deploy/ and k8s/, and a start that cannot succeed. */
class DeployIT {
    @TempDir
    Path folder;

    @Test
    void promtoolPassesTheConfigurationAndTheRulesTests() {
        Program.tool(folder, "promtool", "check", "config", Prometheus.CONFIGS.resolve("prometheus.yml"))
                .exitsWith(0);
        Program.tool(folder, "promtool", "test", "rules", Prometheus.CONFIGS.resolve("rules.test.yml"))
                .exitsWith(0);
    }

    @Test
    void everyOverlayBuildsAndNoPodRunsAsRootOrWithoutBounds() throws IOException {
        List<String> names = new ArrayList<>(List.of("base"));
        try (Stream<Path> overlays = Files.list(Program.ROOT.resolve("k8s/overlays"))) {
            overlays.forEach(overlay -> names.add("overlays/" + overlay.getFileName()));
        }
        for (String name : names) {
            Kustomized built = Kustomized.of(folder, name);
            assertThat(built.all("Secret")).isEmpty();
            assertThat(built.all("Deployment"))
                    .as(name)
                    .hasSize(Crew.Name.values().length)
                    .allSatisfy(deployment -> {
                        assertThat(deployment
                                        .at("/spec/template/spec/securityContext/runAsNonRoot")
                                        .asBoolean())
                                .isTrue();
                        assertThat(Kustomized.container(deployment)
                                        .at("/resources/limits/memory")
                                        .asText())
                                .isNotEmpty();
                    });
        }
    }

    @Test
    void theComposeFilePlaysEveryRole() throws IOException {
        JsonNode compose = new YAMLMapper()
                .readTree(Program.ROOT.resolve("deploy/compose.yaml").toFile());

        assertThat(compose.findValues("command").stream()
                        .flatMap(command -> Stream.of(command.path(2).asText().split(","))))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Crew.Name.values()).map(Object::toString).toList());
    }

    @Test
    void aKafkaOrDatabaseThatIsOutOfReachIsNamed() throws IOException {
        String nowhere = "127.0.0.1:" + Program.freePort();
        // As an editor on Windows might save it.
        Files.write(
                folder.resolve("kafka.properties"),
                "\uFEFFdefault.api.timeout.ms = 1000 \r\nrequest.timeout.ms=1000\r\n"
                        .getBytes(StandardCharsets.UTF_16LE));
        Program kafka = Program.start(
                folder,
                "serve",
                "--port=0",
                "--roles=solver",
                "--database=jdbc:sqlite:shared.db",
                "--kafka",
                nowhere,
                "--kafka-config=kafka.properties");
        Program database = Program.start(
                folder, "serve", "--port=0", "--database", "jdbc:postgresql://" + nowhere + "/levels?password=hush");

        assertThat(kafka.exitsWith(3).err())
                .contains("Kafka at " + nowhere + " cannot be reached")
                .doesNotContain("Exception");
        assertThat(database.exitsWith(3).err())
                .contains("The database " + nowhere + "/levels cannot be opened")
                .doesNotContain("hush", "Exception");
    }

    @Test
    void someRolesCannotKeepADatabaseToThemselves() {
        assertThat(Program.start(folder, "serve", "--roles", "generator")
                        .exitsWith(2)
                        .err())
                .contains("--database");
    }
}
