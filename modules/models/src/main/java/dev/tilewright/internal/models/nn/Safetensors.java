package dev.tilewright.internal.models.nn;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Named 32-bit tensors in the safetensors format: the length of a JSON header, the header, then the numbers. DJL's own
 * reader needs the engine, and trusts the sizes that a file claims.
 */
public final class Safetensors {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String METADATA = "__metadata__";
    private static final int LONGEST_HEADER = 1 << 20;

    private Safetensors() {}

    public static byte[] write(Map<String, Tensor> tensors) {
        Map<String, Tensor> sorted = new TreeMap<>(tensors);
        ObjectNode header = JSON.createObjectNode();
        int size = 0;
        for (Map.Entry<String, Tensor> named : sorted.entrySet()) {
            ObjectNode entry = header.putObject(named.getKey()).put("dtype", "F32");
            named.getValue().shape().forEach(entry.putArray("shape")::add);
            int start = size;
            size += Float.BYTES * Tensor.count(named.getValue().shape());
            entry.putArray("data_offsets").add(start).add(size);
        }
        String text = header.toString();
        byte[] padded = (text + " ".repeat(-text.getBytes(UTF_8).length & 7)).getBytes(UTF_8);
        ByteBuffer out = ByteBuffer.allocate(Long.BYTES + padded.length + size).order(ByteOrder.LITTLE_ENDIAN);
        var numbers = out.putLong(padded.length).put(padded).asFloatBuffer();
        sorted.values().forEach(tensor -> numbers.put(tensor.values()));
        return out.array();
    }

    /** Reads tensors of finite numbers, and never allocates more than the input's length for them. */
    public static Map<String, Tensor> read(byte[] bytes) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long length = bytes.length < Long.BYTES ? -1 : in.getLong();
        if (length < 2 || length > Math.min(LONGEST_HEADER, in.remaining())) {
            throw new IOException("the weights have no header");
        }
        Map<String, JsonNode> header = JSON.readValue(bytes, Long.BYTES, (int) length, new TypeReference<>() {});
        int first = Long.BYTES + (int) length;
        long unclaimed = (long) bytes.length - first;
        Map<String, Tensor> tensors = new TreeMap<>();
        for (Map.Entry<String, JsonNode> named : header.entrySet()) {
            if (named.getKey().equals(METADATA)) {
                continue;
            }
            JsonNode entry = named.getValue();
            long start = entry.path("data_offsets").path(0).asLong(-1);
            long end = entry.path("data_offsets").path(1).asLong(-1);
            unclaimed -= end - start;
            if (start < 0 || end < start || end > bytes.length - first || unclaimed < 0) {
                throw new IOException("the weights are cut short at " + named.getKey());
            }
            ByteBuffer data = in.slice(first + (int) start, (int) (end - start));
            tensors.put(named.getKey(), tensor(named.getKey(), entry, data.order(ByteOrder.LITTLE_ENDIAN)));
        }
        return tensors;
    }

    private static Tensor tensor(String name, JsonNode entry, ByteBuffer data) throws IOException {
        List<Integer> shape = new ArrayList<>();
        double size = Float.BYTES;
        for (JsonNode side : entry.path("shape")) {
            shape.add(side.asInt());
            size *= side.asInt() > 0 ? side.asInt() : Double.NaN;
        }
        if (!entry.path("dtype").asText().equals("F32") || size != data.remaining()) {
            throw new IOException(name + " is not a tensor of 32-bit numbers with the shape " + shape);
        }
        float[] values = new float[data.remaining() / Float.BYTES];
        data.asFloatBuffer().get(values);
        for (float value : values) {
            if (!Float.isFinite(value)) {
                throw new IOException(name + " holds " + value);
            }
        }
        return new Tensor(shape, values);
    }
}
