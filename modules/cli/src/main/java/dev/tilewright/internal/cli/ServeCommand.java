package dev.tilewright.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.pipeline.Crew;
import dev.tilewright.internal.server.ServerSettings;
import dev.tilewright.internal.store.Database;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "serve",
        sortOptions = false,
        description =
                "Run the studio, the HTTP API and every role, with a Kafka broker and a database of their own. Or run some roles, as part of a cluster.",
        footer = "%nEach option can also be set as a variable: --kafka-port as TILEWRIGHT_KAFKA_PORT.")
final class ServeCommand implements Runnable {
    private static final int USUAL_PORT = 8080;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:TILEWRIGHT_DATA:-tilewright-data}",
            description = "Where everything is kept. Default: ${DEFAULT-VALUE}.")
    private Path data = Path.of("");

    @Option(
            names = "--host",
            paramLabel = "H",
            defaultValue = "${env:TILEWRIGHT_HOST:-127.0.0.1}",
            description = "The address to listen on; 0.0.0.0 for all. Default: ${DEFAULT-VALUE}.")
    private String host = "";

    @Option(
            names = "--port",
            paramLabel = "P",
            converter = Ports.class,
            defaultValue = "${env:TILEWRIGHT_PORT}",
            description =
                    "0 takes any free one. Default: 8080; without the role api, any free one, for the probes and metrics.")
    private @Nullable Integer port;

    @Option(
            names = "--tls-cert",
            paramLabel = "FILE",
            defaultValue = "${env:TILEWRIGHT_TLS_CERT}",
            description = "Serve HTTPS with this PEM certificate chain.")
    private @Nullable Path certificate;

    @Option(
            names = "--tls-key",
            paramLabel = "FILE",
            defaultValue = "${env:TILEWRIGHT_TLS_KEY}",
            description = "Its PEM private key.")
    private @Nullable Path key;

    @Option(
            names = "--webhook-host",
            paramLabel = "HOST[:PORT]",
            split = ",",
            defaultValue = "${env:TILEWRIGHT_WEBHOOK_HOST}",
            description = "A host that webhooks may be sent to (repeatable). Default: none.")
    private @Nullable List<String> webhookHosts;

    @Mixin
    private ClusterOptions cluster;

    @Override
    public void run() {
        Crew crew = cluster.crew();
        Optional<Broker> outside = cluster.outsideBroker();
        ServerSettings.Tls tls = tls();
        boolean api = crew.has(Crew.Name.API);
        boolean stores = outside.isEmpty() || cluster.database().isEmpty();
        PrintWriter err = spec.commandLine().getErr();
        try (DataFolder folder = stores ? DataFolder.open(data) : null;
                Database database = cluster.database()
                        .map(Database::at)
                        .orElseGet(() -> Database.open(requireNonNull(folder).database()));
                Node node = new Node(database);
                Interruption unused = new Interruption(node::close)) {
            StudioLink link = api ? StudioLink.of(data) : StudioLink.NONE;
            Set<String> hosts = webhookHosts == null ? Set.of() : Set.copyOf(webhookHosts);
            ServerSettings server =
                    new ServerSettings(host, port != null ? port : api ? USUAL_PORT : 0, tls, link.token(), hosts);
            err.println("Starting Tilewright" + (crew.isWhole() ? "" : " as " + crew.roles())
                    + (stores ? ", with its data in " + data : "") + ".");
            Broker broker = outside.orElseGet(() -> cluster.embeddedBroker(requireNonNull(folder)));
            int bound = node.start(broker, crew, folder, server).orElseThrow();
            err.println("Ready. "
                    + (!api
                            ? "/healthz, /readyz and /metrics are served here"
                            : link.madeHere()
                                    ? "Open the studio"
                                    : "Open the studio, and sign in with TILEWRIGHT_ADMIN_TOKEN")
                    + "; Ctrl-C stops it.");
            spec.commandLine().getOut().println(link.to(server, bound, null));
            while (true) {
                node.checkBroker();
                LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
            }
        }
    }

    private ServerSettings.@Nullable Tls tls() {
        if (certificate == null && key == null) {
            return null;
        }
        if (certificate == null || key == null) {
            throw new BadInput("TLS needs both --tls-cert and --tls-key.");
        }
        return new ServerSettings.Tls(pem(certificate), pem(key));
    }

    private static String pem(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new BadInput(file + " cannot be read as a PEM file. Check its name, and that it is text.", e);
        }
    }
}
