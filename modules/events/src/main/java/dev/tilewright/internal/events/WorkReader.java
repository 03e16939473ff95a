package dev.tilewright.internal.events;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.AcknowledgeType;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaShareConsumer;

/** Takes units of work from a share group one at a time, and renews the lock on each for as long as it takes. */
record WorkReader(KafkaSettings settings, Delivery delivery, String role, Route<?> route)
        implements Subscription.Reader {
    private static final int DEFAULT_LOCK_MILLIS = 30_000;

    private record InHand(int partition, long offset, Future<Boolean> settled) {
        boolean is(ConsumerRecord<?, ?> record) {
            return partition == record.partition() && offset == record.offset();
        }
    }

    @Override
    public void read(BooleanSupplier running) throws InterruptedException {
        KafkaShareConsumer<String, byte[]> consumer = new KafkaShareConsumer<>(settings.worker(route.topic()));
        ExecutorService hands = Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, "tilewright-" + role + "-work");
            thread.setDaemon(true);
            return thread;
        });
        try {
            consumer.subscribe(List.of(settings.prefixed(route.topic().name())));
            InHand inHand = null;
            while (running.getAsBoolean()) {
                // A record whose lock was renewed comes back from a later poll, while its work goes on.
                for (ConsumerRecord<String, byte[]> record : consumer.poll(Subscription.POLL)) {
                    if (inHand == null || !inHand.is(record)) {
                        Future<Boolean> settled = hands.submit(() -> delivery.settle(role, route, record, running));
                        inHand = new InHand(record.partition(), record.offset(), settled);
                    }
                    int lockMillis = consumer.acquisitionLockTimeoutMs().orElse(DEFAULT_LOCK_MILLIS);
                    consumer.acknowledge(record, outcome(inHand.settled(), lockMillis / 4, running));
                }
            }
        } finally {
            hands.shutdown();
            consumer.close(Duration.ofSeconds(1));
            // Native code that is still running when the JVM exits can crash it.
            hands.awaitTermination(3, TimeUnit.SECONDS);
        }
    }

    private static AcknowledgeType outcome(Future<Boolean> settled, long renewAfterMillis, BooleanSupplier running)
            throws InterruptedException {
        long poll = Subscription.POLL.toMillis();
        for (long waited = poll; ; waited += poll) {
            try {
                return settled.get(poll, TimeUnit.MILLISECONDS) ? AcknowledgeType.ACCEPT : AcknowledgeType.RELEASE;
            } catch (ExecutionException e) {
                throw new IllegalStateException("A record could be neither handled nor buried", e);
            } catch (TimeoutException e) {
                if (!running.getAsBoolean()) {
                    return AcknowledgeType.RELEASE;
                }
                if (waited >= renewAfterMillis) {
                    return AcknowledgeType.RENEW;
                }
            }
        }
    }
}
