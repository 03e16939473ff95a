package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.server.ServerSettings;
import dev.tilewright.internal.store.Database;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "serve",
        sortOptions = false,
        description = "Run the studio and the HTTP API, with every role, a Kafka broker and a database.",
        footer = "%nEach option can also be set as a variable: --kafka-port as TILEWRIGHT_KAFKA_PORT.")
final class ServeCommand implements Runnable {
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
            defaultValue = "${env:TILEWRIGHT_PORT:-8080}",
            description = "0 takes any free one. Default: ${DEFAULT-VALUE}.")
    private int port;

    @Option(
            names = "--kafka-port",
            paramLabel = "P",
            converter = Ports.class,
            defaultValue = "${env:TILEWRIGHT_KAFKA_PORT:-0}",
            description = "The broker's port, on loopback. Default: any free one.")
    private int kafkaPort;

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

    @Option(
            names = "--device",
            paramLabel = "D",
            defaultValue = "${env:TILEWRIGHT_DEVICE:-cpu}",
            description = "cpu, cuda or cuda:N. Default: ${DEFAULT-VALUE}.")
    private String device = "";

    @Override
    public void run() {
        Engine.checkName(device);
        ServerSettings.Tls tls = tls();
        PrintWriter err = spec.commandLine().getErr();
        try (DataFolder folder = DataFolder.open(data);
                Database database = Database.open(folder.database());
                Node node = new Node(database);
                Interruption unused = new Interruption(node::close)) {
            StudioLink link = StudioLink.of(folder);
            Set<String> hosts = webhookHosts == null ? Set.of() : Set.copyOf(webhookHosts);
            ServerSettings server = new ServerSettings(host, port, tls, link.token(), hosts);
            err.println("Starting Tilewright, with its data in " + data + ".");
            int bound = node.start(folder, kafkaPort, device, server).orElseThrow();
            err.println("Ready. Open the studio" + (link.madeHere() ? "" : ", and sign in with TILEWRIGHT_ADMIN_TOKEN")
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
