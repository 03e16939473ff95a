package dev.tilewright.internal.events;

import dev.tilewright.events.Header;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.avro.util.ClassSecurityValidator;

/**
 * Avro's single-object encoding of one record type, for topics and for the database. The schema's fingerprint, which
 * leads every value, is its format version, and a value of an earlier version is read as one of this.
 */
public final class Codec<T extends SpecificRecordBase> {
    static {
        String generated = Header.class.getPackageName();
        ClassSecurityValidator.setGlobal(ClassSecurityValidator.composite(
                ClassSecurityValidator.getGlobal(),
                type -> type.getPackageName().equals(generated)));
    }

    private final BinaryMessageEncoder<T> encoder;
    private final BinaryMessageDecoder<T> decoder;

    public Codec(Class<T> type) {
        this(type, () -> KnownSchemas.ALL);
    }

    Codec(Class<T> type, Supplier<List<Schema>> versions) {
        SpecificData model = SpecificData.getForClass(type);
        Schema schema = model.getSchema(type);
        // The generated classes write themselves faster than Avro's walk of their schema does.
        model.setCustomCoders(true);
        encoder = new BinaryMessageEncoder<>(model, schema);
        decoder = new BinaryMessageDecoder<>(
                model,
                schema,
                fingerprint -> versions.get().stream()
                        .filter(version -> version.getFullName().equals(schema.getFullName())
                                && SchemaNormalization.parsingFingerprint64(version) == fingerprint)
                        .findFirst()
                        .orElse(null));
    }

    public byte[] encode(T value) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            encoder.encode(value, bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public T decode(byte[] bytes) {
        try {
            return decoder.decode(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
