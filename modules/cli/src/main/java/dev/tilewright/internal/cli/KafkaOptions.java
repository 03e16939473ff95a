package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.events.KafkaSettings;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.formats.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where Kafka is. */
final class KafkaOptions {
    private static final int LARGEST_FILE = 1 << 20;

    @Option(
            names = "--kafka",
            paramLabel = "HOST:PORT",
            defaultValue = "${env:TILEWRIGHT_KAFKA}",
            description = "Your own Kafka, 4.2 or later. Several brokers take commas.")
    private @Nullable String address;

    @Option(
            names = "--kafka-config",
            paramLabel = "FILE",
            defaultValue = "${env:TILEWRIGHT_KAFKA_CONFIG}",
            description = "A properties file for Kafka's clients, with SASL and TLS settings, say.")
    private @Nullable Path config;

    @Option(
            names = "--kafka-prefix",
            paramLabel = "TEXT",
            defaultValue = "${env:TILEWRIGHT_KAFKA_PREFIX:-" + Topics.DEFAULT_PREFIX + "}",
            description = "What every topic's and group's name begins with. Default: ${DEFAULT-VALUE}")
    private String prefix = "";

    String prefix() {
        return prefix;
    }

    /** Empty without {@code --kafka}. */
    Optional<KafkaSettings> outside() {
        if (address == null && config != null) {
            throw new BadInput("--kafka-config is for your own Kafka. Add --kafka HOST:PORT, or leave it out.");
        }
        return Optional.ofNullable(address)
                .map(given -> new KafkaSettings(given, prefix, false, config == null ? Map.of() : read(config)));
    }

    private static Map<String, String> read(Path file) {
        Properties settings = new Properties();
        try (InputStream content = Files.newInputStream(file)) {
            byte[] bytes = content.readNBytes(LARGEST_FILE + 1);
            if (bytes.length > LARGEST_FILE) {
                throw new BadInput(file + ": is larger than 1 MB. --kafka-config takes a short properties file.");
            }
            settings.load(new StringReader(Text.decode(bytes, file.toString())));
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInput(
                    file + ": cannot be read as a properties file ("
                            + e.getClass().getSimpleName() + "). Check its name, and double any backslash in it.",
                    e);
        }
        return settings.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        name -> name, name -> settings.getProperty(name).strip()));
    }
}
