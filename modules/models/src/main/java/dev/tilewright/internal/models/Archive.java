package dev.tilewright.internal.models;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.models.nn.Safetensors;
import dev.tilewright.internal.models.nn.Tensor;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The zip that models and checkpoints share: one JSON document and one set of tensors. */
final class Archive {
    private static final String MANIFEST = "manifest.json";
    private static final String WEIGHTS = "weights.safetensors";
    private static final int LARGEST_MANIFEST = 4 << 20;
    private static final int MOST_ENTRIES = 16;
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Map<String, byte[]> entries = new HashMap<>();

    /** Unpacks at most {@code limit} bytes in all, whatever sizes the zip claims. */
    Archive(byte[] bytes, int limit) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            int room = limit;
            int count = 0;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                int allowed = entry.getName().equals(MANIFEST) ? Math.min(room, LARGEST_MANIFEST) : room;
                byte[] content = zip.readNBytes(allowed + 1);
                if (content.length > allowed || ++count > MOST_ENTRIES) {
                    throw new IOException("it unpacks to more than a model may hold");
                }
                room -= content.length;
                entries.put(entry.getName(), content);
            }
        }
    }

    /** The same content always gives the same bytes: no clock, and no compressor whose version could matter. */
    static byte[] write(Object manifest, Map<String, Tensor> tensors) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            store(zip, MANIFEST, Json.MAPPER.writeValueAsBytes(manifest));
            store(zip, WEIGHTS, Safetensors.write(tensors));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    JsonNode manifest() throws IOException {
        return Json.MAPPER.readTree(entry(MANIFEST));
    }

    Map<String, Tensor> tensors() throws IOException {
        return Safetensors.read(entry(WEIGHTS));
    }

    private byte[] entry(String name) throws IOException {
        byte[] content = entries.get(name);
        if (content == null) {
            throw new IOException("it is not a zip with a " + name);
        }
        return content;
    }

    private static void store(ZipOutputStream zip, String name, byte[] content) throws IOException {
        CRC32 check = new CRC32();
        check.update(content);
        ZipEntry entry = new ZipEntry(name);
        entry.setMethod(ZipEntry.STORED);
        entry.setTimeLocal(NO_TIME);
        entry.setSize(content.length);
        entry.setCrc(check.getValue());
        zip.putNextEntry(entry);
        zip.write(content);
    }
}
