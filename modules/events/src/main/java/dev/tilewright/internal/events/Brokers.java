package dev.tilewright.internal.events;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.FeatureMetadata;
import org.apache.kafka.clients.admin.FinalizedVersionRange;
import org.apache.kafka.clients.admin.SupportedVersionRange;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.server.common.MetadataVersion;

/** The Kafka cluster as an administrator's client sees it. */
final class Brokers implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 15_000;
    private static final int PROBE_MILLIS = 3000;

    final KafkaSettings settings;
    final Admin admin;

    Brokers(KafkaSettings settings) {
        this.settings = settings;
        Map<String, Object> client = settings.client();
        // A broker in this process is sure to be there, however slow a busy machine makes it.
        client.putIfAbsent("default.api.timeout.ms", settings.embedded() ? 8 * PATIENCE_MILLIS : PATIENCE_MILLIS);
        client.putIfAbsent("request.timeout.ms", PATIENCE_MILLIS);
        try {
            admin = Admin.create(client);
        } catch (KafkaException e) {
            throw cannotConnect(e);
        }
    }

    /** How many there are. Throws unless one answers. */
    int count() {
        return await("cannot be reached", admin.describeCluster().nodes()).size();
    }

    /** Throws unless one answers soon. */
    void probe() {
        await(
                "cannot be reached",
                admin.describeCluster(new DescribeClusterOptions().timeoutMs(PROBE_MILLIS))
                        .nodes());
    }

    void checkShareGroups() {
        FeatureMetadata features =
                await("did not say its version", admin.describeFeatures().featureMetadata());
        SupportedVersionRange supported = features.supportedFeatures().get(MetadataVersion.FEATURE_NAME);
        if (supported == null || supported.maxVersion() < MetadataVersion.IBP_4_2_IV0.featureLevel()) {
            throw new OutsideFailure(settings + " is older than 4.2, and Tilewright needs that version's share groups."
                    + " Upgrade it, or leave out --kafka to use the broker that Tilewright carries.");
        }
        FinalizedVersionRange sharing = features.finalizedFeatures().get("share.version");
        if (sharing == null || sharing.maxVersionLevel() < 1) {
            throw new OutsideFailure(
                    settings + " has share groups turned off, as a cluster does that began older than 4.2."
                            + " Turn them on: kafka-features.sh --bootstrap-server " + settings.address()
                            + " upgrade --feature share.version=1");
        }
    }

    /** An answer, or else a failure that says what Kafka {@code didNot} do. */
    <T> T await(String didNot, KafkaFuture<T> answer) {
        try {
            return answer.get();
        } catch (ExecutionException e) {
            Throwable cause = requireNonNull(e.getCause());
            String remedy = cause instanceof AuthenticationException
                    ? "Check the user, password and certificates in --kafka-config."
                    : cause instanceof AuthorizationException
                            ? "Give our user the rights that docs/cluster.md lists."
                            : "Check that it is running, and that --kafka-config has the security.protocol that it expects.";
            throw new OutsideFailure(settings + " " + didNot + ": " + why(cause) + ". " + remedy, cause);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new OutsideFailure("Stopped while waiting for " + settings + ".", e);
        }
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
    }

    private RuntimeException cannotConnect(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return cause instanceof ConfigException && why(cause).contains("bootstrap")
                ? new OutsideFailure(
                        settings + " cannot be reached: " + why(cause) + ". Check the host's name.", failure)
                : new BadInput(
                        "--kafka-config cannot be used: " + cause.getClass().getSimpleName() + ": " + why(cause)
                                + ". It takes the settings of Kafka's Java clients.",
                        failure);
    }

    private static String why(Throwable cause) {
        return cause instanceof org.apache.kafka.common.errors.TimeoutException
                ? "it did not answer in time"
                : String.valueOf(cause.getMessage()).replaceFirst("\\.$", "");
    }
}
