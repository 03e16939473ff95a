package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.events.TopicShape;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.pipeline.Crew;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code serve} that split it over processes and machines. */
final class ClusterOptions {
    private static final int MOST = 256;

    @Option(
            names = "--roles",
            paramLabel = "R",
            split = ",",
            defaultValue = "${env:TILEWRIGHT_ROLES}",
            description = "Some of: ${COMPLETION-CANDIDATES}. Default: all.")
    private @Nullable List<Crew.Name> roles;

    @Option(
            names = "--workers",
            paramLabel = "N",
            defaultValue = "${env:TILEWRIGHT_WORKERS}",
            description =
                    "Threads for each of generator, solver, repairer and rollout. Default: one a core up to 4, or 8 on a GPU.")
    private @Nullable Integer workers;

    @Option(
            names = "--device",
            paramLabel = "D",
            defaultValue = "${env:TILEWRIGHT_DEVICE:-cpu}",
            description = "cpu, cuda or cuda:N. Default: ${DEFAULT-VALUE}.")
    private String device = "";

    @Option(
            names = "--database",
            paramLabel = "JDBC_URL",
            defaultValue = "${env:TILEWRIGHT_DATABASE}",
            description = "Such as jdbc:postgresql://HOST/NAME?user=U&password=P. Default: SQLite, in --data.")
    private @Nullable String database;

    @Mixin
    private KafkaOptions kafka;

    @Option(
            names = "--kafka-partitions",
            paramLabel = "N",
            defaultValue = "${env:TILEWRIGHT_KAFKA_PARTITIONS:-6}",
            description = "For new topics of facts, on your own Kafka. Default: ${DEFAULT-VALUE}.")
    private int partitions;

    @Option(
            names = "--kafka-replicas",
            paramLabel = "N",
            defaultValue = "${env:TILEWRIGHT_KAFKA_REPLICAS}",
            description = "For new topics on your own Kafka. Default: 3, or as many as there are brokers.")
    private @Nullable Integer replicas;

    @Option(
            names = "--kafka-port",
            paramLabel = "P",
            converter = Ports.class,
            defaultValue = "${env:TILEWRIGHT_KAFKA_PORT:-0}",
            description = "Without --kafka: the embedded broker's port, on loopback. Default: any free one.")
    private int kafkaPort;

    Crew crew() {
        Engine.checkName(device);
        Crew crew = new Crew(
                roles == null ? EnumSet.allOf(Crew.Name.class) : EnumSet.copyOf(roles),
                workers == null ? Crew.usualWorkers(device) : counted("--workers", workers),
                device);
        if (!crew.isWhole() && database == null) {
            throw new BadInput("With --roles, this process must share a database with those that play the other roles."
                    + " Give each the same --database and --kafka.");
        }
        return crew;
    }

    /** The JDBC URL, if the database is not the one in the data folder. */
    Optional<String> database() {
        return Optional.ofNullable(database);
    }

    Optional<Broker> outsideBroker() {
        TopicShape shape = new TopicShape(
                counted("--kafka-partitions", partitions),
                replicas == null ? 0 : counted("--kafka-replicas", replicas));
        return kafka.outside().map(settings -> new Broker.Outside(settings, shape));
    }

    Broker embeddedBroker(DataFolder data) {
        return new Broker.Embedded(data.kafka(), kafkaPort, kafka.prefix());
    }

    private static int counted(String option, int value) {
        if (value < 1 || value > MOST) {
            throw new BadInput(option + " must be from 1 to " + MOST + ", not " + value + ".");
        }
        return value;
    }
}
