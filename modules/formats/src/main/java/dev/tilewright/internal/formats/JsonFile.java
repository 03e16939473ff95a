package dev.tilewright.internal.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.BadInput;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads and writes the JSON documents of editors. Numbers keep the digits that they were written with. */
public final class JsonFile {
    private static final int DEEPEST = 120;
    private static final int MOST_BYTES = 64 << 20;
    private static final ObjectMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST)
                            .build())
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE, SerializationFeature.WRAP_EXCEPTIONS)
            .build();
    private static final ObjectWriter INDENTED = JSON.writer(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator(""))
            .withObjectIndenter(new DefaultIndenter("\t", "\n"))
            .withArrayIndenter(null));

    private JsonFile() {}

    public static ObjectNode object() {
        return JSON.createObjectNode();
    }

    public static ObjectNode read(Source source) {
        if (source.bytes().length > MOST_BYTES) {
            throw new BadInput(source.at(0), "is larger than the limit of " + (MOST_BYTES >> 20) + " MB. Split it.");
        }
        int skipped = 0;
        try (BufferedReader text = source.exactText()) {
            skipped = Text.skipTo('{', text);
            if (JSON.readTree(text) instanceof ObjectNode object) {
                return object;
            }
            throw new BadInput(source.at(0), "holds no JSON object. Save it again from its editor.");
        } catch (JsonProcessingException e) {
            throw invalid(e, source, skipped + 1, "Save it again from its editor.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The keys of the first object, up to any fault in it. Empty if the text does not begin with an object. */
    static Set<String> keys(Source source) {
        Set<String> keys = new HashSet<>();
        try (BufferedReader text = source.exactText();
                JsonParser parser = JSON.createParser(text)) {
            if (Formats.extension(source.name()).equals("json")) {
                Text.skipTo('{', text);
            }
            boolean object = parser.nextToken() == JsonToken.START_OBJECT;
            while (object && parser.nextToken() == JsonToken.FIELD_NAME) {
                keys.add(parser.currentName());
                parser.nextToken();
                parser.skipChildren();
            }
            return keys;
        } catch (IOException broken) {
            return keys;
        }
    }

    static BadInput invalid(JsonProcessingException e, Source source, int firstLine, String remedy) {
        int line = firstLine
                + (e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr() - 1));
        String cause = e.getOriginalMessage().replaceFirst("(?s)(: | \\(|\\n).*", "");
        return new BadInput(source.at(line) + ": this is not valid JSON (" + cause + "). " + remedy, e);
    }

    /** Appends items to an array of a document. They are made as the document is written, so they are never all held. */
    public static void append(ObjectNode parent, String array, Supplier<Stream<? extends JsonNode>> more) {
        JsonNode present = parent.path(array);
        Iterable<JsonNode> all =
                () -> Stream.<JsonNode>concat(present.valueStream(), more.get()).iterator();
        parent.putPOJO(array, all);
    }

    public static void write(OutputStream out, JsonNode document, boolean indented) throws IOException {
        (indented ? INDENTED : JSON.writer()).writeValue(out, document);
        out.write('\n');
    }
}
