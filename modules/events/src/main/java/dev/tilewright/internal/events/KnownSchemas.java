package dev.tilewright.internal.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.avro.Schema;

/** Every version of every schema that a Tilewright has written values with. They are read when first needed. */
final class KnownSchemas {
    static final String FILE = "known-schemas.jsonl";
    static final List<Schema> ALL = read();

    private KnownSchemas() {}

    private static List<Schema> read() {
        try (InputStream file = requireNonNull(KnownSchemas.class.getResourceAsStream(FILE))) {
            return new String(file.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> new Schema.Parser().parse(line))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
