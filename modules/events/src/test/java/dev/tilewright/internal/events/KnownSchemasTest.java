package dev.tilewright.internal.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.events.DeadLetter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.SchemaParser;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.GenericRecordBuilder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.message.MissingSchemaException;
import org.junit.jupiter.api.Test;

class KnownSchemasTest {
    private static final Path ROOT = Path.of(System.getProperty("tilewright.root"));
    private static final ObjectMapper JSON = new ObjectMapper();

    /** So that the next version can read what this one writes. */
    @Test
    void everySchemaOfTodayIsKnown() throws IOException {
        Set<Long> known = KnownSchemas.ALL.stream()
                .map(SchemaNormalization::parsingFingerprint64)
                .collect(Collectors.toSet());
        List<String> unknown = new ArrayList<>();
        for (Schema schema : current().values()) {
            if (!known.contains(SchemaNormalization.parsingFingerprint64(schema))) {
                JsonNode bare = JSON.readTree(schema.toString());
                dropDocs(bare);
                unknown.add(bare.toString());
            }
        }
        Path lines = Files.write(
                Files.createDirectories(ROOT.resolve("modules/events/target")).resolve("new-schemas.jsonl"), unknown);

        assertThat(unknown.size())
                .as("Changed schemas. Append %s to %s", lines, KnownSchemas.FILE)
                .isZero();
    }

    @Test
    void eachVersionAndTodaysCanReadOneAnother() throws IOException {
        Map<String, Schema> today = current();

        assertThat(KnownSchemas.ALL).isNotEmpty().allSatisfy(earlier -> {
            assertThat(today).containsKey(earlier.getName());
            assertThat(obstacles(today.get(earlier.getName()), earlier))
                    .as("reading an earlier %s", earlier.getName())
                    .isEmpty();
            assertThat(obstacles(earlier, today.get(earlier.getName())))
                    .as("an earlier reader of %s", earlier.getName())
                    .isEmpty();
        });
    }

    @Test
    void aValueOfAnEarlierVersionIsFoundByItsFingerprintAndGetsTheDefaults() throws IOException {
        Schema today = DeadLetter.getClassSchema();
        Schema earlier = Schema.createRecord(
                today.getName(),
                null,
                today.getNamespace(),
                false,
                today.getFields().stream()
                        .filter(field -> !field.name().equals("key"))
                        .map(field -> new Schema.Field(field, field.schema()))
                        .toList());
        GenericRecord header = new GenericRecordBuilder(today.getField("header").schema())
                .set("id", "1")
                .set("team", "t")
                .set("job", "j")
                .set("time", 5L)
                .build();
        GenericRecord letter = new GenericRecordBuilder(earlier)
                .set("header", header)
                .set("topic", "proven")
                .set("partition", 0)
                .set("offset", 7L)
                .set("role", "curator")
                .set("cause", "why")
                .set("payload", ByteBuffer.allocate(0))
                .build();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new BinaryMessageEncoder<GenericRecord>(new GenericData(), earlier).encode(letter, bytes);

        DeadLetter read = new Codec<>(DeadLetter.class, () -> List.of(earlier)).decode(bytes.toByteArray());

        assertThat(List.of(read.getOffset(), read.getCause(), read.getKey())).containsExactly(7L, "why", "");
        assertThatThrownBy(() -> new Codec<>(DeadLetter.class).decode(bytes.toByteArray()))
                .isInstanceOf(MissingSchemaException.class);
    }

    private static List<SchemaCompatibility.Incompatibility> obstacles(Schema reader, Schema writer) {
        return SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
                .getResult()
                .getIncompatibilities();
    }

    /** The schema of each file in schemas/, by its name. */
    private static Map<String, Schema> current() throws IOException {
        SchemaParser parser = new SchemaParser();
        Set<String> names = new HashSet<>();
        try (Stream<Path> files = Files.walk(ROOT.resolve("schemas"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".avsc")).toList()) {
                parser.parse(file);
                names.add(file.getFileName().toString().replace(".avsc", ""));
            }
        }
        Map<String, Schema> schemas = new TreeMap<>();
        parser.getParsedNamedSchemas().stream()
                .filter(schema -> names.contains(schema.getName()))
                .forEach(schema -> schemas.put(schema.getName(), schema));
        assertThat(schemas).containsOnlyKeys(names);
        return schemas;
    }

    private static void dropDocs(JsonNode node) {
        if (node instanceof ObjectNode object) {
            object.remove("doc");
        }
        node.forEach(KnownSchemasTest::dropDocs);
    }
}
