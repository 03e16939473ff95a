package dev.tilewright.internal.it;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaParser;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.message.SchemaStore;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** An outside client: it has Kafka, Avro and the files in schemas/, and none of our code. */
final class PlainKafka {
    private static final String PREFIX = "tilewright.";

    private final Map<String, Object> settings;
    private final Map<String, Schema> schemas = new HashMap<>();
    private final SchemaStore.Cache byFingerprint = new SchemaStore.Cache();

    PlainKafka(int port) throws IOException {
        settings = Map.of("bootstrap.servers", "127.0.0.1:" + port);
        SchemaParser parser = new SchemaParser();
        try (Stream<Path> files = Files.walk(Program.ROOT.resolve("schemas"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".avsc")).toList()) {
                parser.parse(file);
            }
        }
        for (Schema schema : parser.getParsedNamedSchemas()) {
            schemas.put(schema.getName(), schema);
            byFingerprint.addSchema(schema);
        }
    }

    /** Every event of a job so far, as JSON, by topic. Topics that have none are there too. */
    Map<String, List<JsonNode>> eventsOf(String job) throws IOException {
        Map<String, List<JsonNode>> events = new TreeMap<>();
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = consumer.listTopics().keySet().stream()
                    .filter(topic -> topic.startsWith(PREFIX))
                    .map(topic -> new TopicPartition(topic, 0))
                    .toList();
            partitions.forEach(
                    partition -> events.put(partition.topic().substring(PREFIX.length()), new ArrayList<>()));
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            while (partitions.stream().anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
                for (ConsumerRecord<String, byte[]> record : consumer.poll(Duration.ofMillis(200))) {
                    if (job.equals(record.key())) {
                        events.get(record.topic().substring(PREFIX.length())).add(decode(record.value()));
                    }
                }
            }
        }
        return events;
    }

    /** A record with these fields, and the schema's defaults for the rest. */
    GenericRecord record(String type, Map<String, Object> fields) {
        GenericRecord record = new GenericData.Record(schemas.get(type));
        for (Schema.Field field : record.getSchema().getFields()) {
            record.put(
                    field.name(),
                    fields.containsKey(field.name())
                            ? fields.get(field.name())
                            : GenericData.get().getDefaultValue(field));
        }
        return record;
    }

    GenericRecord header(String job, String id) {
        return record("Header", Map.of("id", id, "team", "default", "job", job, "time", System.currentTimeMillis()));
    }

    /** A slice of one level, for a job that takes levels from outside. */
    GenericRecord slice(String job, long number, List<String> rows) {
        GenericRecord level = record("LevelRecord", Map.of("name", "mine-" + number, "rows", rows));
        return record(
                "Candidates",
                Map.of("header", header(job, "slice-" + number), "slice", number, "levels", List.of(level)));
    }

    void send(String topic, String job, GenericRecord event) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new BinaryMessageEncoder<GenericRecord>(GenericData.get(), event.getSchema()).encode(event, bytes);
        send(topic, job, bytes.toByteArray());
    }

    void send(String topic, String key, byte[] value) throws Exception {
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer())) {
            producer.send(new ProducerRecord<>(PREFIX + topic, key, value)).get();
        }
    }

    private JsonNode decode(byte[] value) throws IOException {
        long fingerprint = ByteBuffer.wrap(value).order(ByteOrder.LITTLE_ENDIAN).getLong(2);
        Schema schema = byFingerprint.findByFingerprint(fingerprint);
        return Api.parse(new BinaryMessageDecoder<GenericRecord>(GenericData.get(), schema)
                .decode(value)
                .toString());
    }
}
