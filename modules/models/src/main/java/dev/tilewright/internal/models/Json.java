package dev.tilewright.internal.models;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.grid.Size;
import java.io.IOException;
import java.util.function.Function;

/** Turns the records of a manifest into JSON and back. Strict, since a manifest may come from anyone. */
public final class Json {
    static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .addModule(asText(Range.class, Range::parse))
            .addModule(asText(Size.class, Size::parse))
            .build();

    private Json() {}

    public static JsonNode of(Object value) {
        return MAPPER.valueToTree(value);
    }

    /** Fails with an {@link IllegalArgumentException} that names the field at fault. */
    public static <T> T as(JsonNode json, Class<T> type) {
        try {
            return requireNonNull(MAPPER.treeToValue(json, type), "a part of its manifest is empty");
        } catch (JsonProcessingException failure) {
            if (failure.getCause() instanceof IllegalArgumentException refused) {
                throw refused;
            }
            String field = failure instanceof JsonMappingException mapping
                            && !mapping.getPath().isEmpty()
                    ? mapping.getPath().get(0).getFieldName()
                    : "content";
            throw new IllegalArgumentException("its manifest has no valid \"" + field + "\"", failure);
        }
    }

    private static <T> SimpleModule asText(Class<T> type, Function<String, T> parse) {
        return new SimpleModule(type.getName())
                .addSerializer(type, ToStringSerializer.instance)
                .addDeserializer(type, new JsonDeserializer<T>() {
                    @Override
                    public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
                        return parse.apply(parser.getText());
                    }
                });
    }
}
