package dev.tilewright.internal.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.internal.events.EmbeddedBroker;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.common.utils.internals.SecurityUtils;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/**
 * Kafka's own server, as a process. Its users sign in with SCRAM over TLS and have only the rights that they are given;
 * a second, plain port is the test's own.
 */
final class BrokerProcess implements Mortal {
    static final String PASSWORD = "for-this-test";
    static final Duration LOCK = Duration.ofSeconds(5);

    final int plainPort = Program.freePort();
    final String address = "127.0.0.1:" + Program.freePort();

    private final Path folder;
    private Program program;

    /** The folder holds a {@link SelfSigned} certificate. */
    BrokerProcess(Path folder, String... users) throws Exception {
        this.folder = folder;
        String data = folder.resolve("kafka").toString();
        String controller = "127.0.0.1:" + Program.freePort();
        Properties settings = new Properties();
        try (InputStream small = EmbeddedBroker.class.getResourceAsStream("broker.properties")) {
            settings.load(small);
        }
        settings.putAll(Map.of(
                "log.dirs",
                data,
                "listeners",
                "PLAINTEXT://127.0.0.1:" + plainPort + ",SASL_SSL://" + address + ",CONTROLLER://" + controller,
                "listener.security.protocol.map",
                "PLAINTEXT:PLAINTEXT,SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT",
                "controller.quorum.voters",
                "1@" + controller,
                "group.share.record.lock.duration.ms",
                "" + LOCK.toMillis(),
                "group.share.min.record.lock.duration.ms",
                "1000"));
        settings.putAll(Map.of(
                "ssl.keystore.location",
                folder.resolve("keys.p12").toString(),
                "ssl.keystore.password",
                SelfSigned.PASSWORD,
                "sasl.enabled.mechanisms",
                "SCRAM-SHA-512,PLAIN",
                // For Python: this broker refuses the SCRAM of a librdkafka older than 2.6.1.
                "listener.name.sasl_ssl.plain.sasl.jaas.config",
                "org.apache.kafka.common.security.plain.PlainLoginModule required user_" + users[0] + "=\"" + PASSWORD
                        + "\";",
                "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required;",
                "authorizer.class.name",
                "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                "super.users",
                "User:ANONYMOUS"));
        try (Writer file = Files.newBufferedWriter(folder.resolve("server.properties"))) {
            settings.store(file, null);
        }
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                .setNodeId(1)
                .setClusterId(Uuid.randomUuid().toString())
                .addDirectory(data)
                .setMetadataLogDirectory(data)
                .setControllerListenerName("CONTROLLER")
                .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                .setScramArguments(Stream.of(users)
                        .map(user -> "SCRAM-SHA-512=[name=" + user + ",password=" + PASSWORD + "]")
                        .toList())
                .run();
    }

    static String jaas(String user, String password) {
        return "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"" + user + "\" password=\""
                + password + "\";";
    }

    /** Waits for the broker, and gives a user rights over the topics or groups whose names begin with a prefix. */
    void allow(String user, String type, String prefix, List<String> operations) throws Exception {
        ResourcePattern names = new ResourcePattern(ResourceType.fromString(type), prefix, PatternType.PREFIXED);
        try (Admin admin = admin()) {
            admin.createAcls(operations.stream()
                            .map(SecurityUtils::operation)
                            .map(operation -> new AclBinding(
                                    names,
                                    new AccessControlEntry("User:" + user, "*", operation, AclPermissionType.ALLOW)))
                            .toList())
                    .all()
                    .get();
        }
    }

    Admin admin() {
        return Admin.create(Map.of("bootstrap.servers", "127.0.0.1:" + plainPort, "default.api.timeout.ms", (int)
                Program.PATIENCE.toMillis()));
    }

    @Override
    public String name() {
        return "broker";
    }

    @Override
    public void start() {
        program = Program.startClass(folder, "kafka.Kafka", "server.properties");
    }

    @Override
    public void close() {
        if (program != null) {
            program.close();
        }
    }
}
