package dev.tilewright.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.level.Level;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Level records, one a line. Indented records and arrays of records are read as well. */
final class JsonLines implements LevelFormat {
    private static final Pattern START = Pattern.compile("\\s*(\\[\\s*)?\\{\\s*(\".*)?");

    static boolean startsLikeJson(Source source) {
        for (Line line : source.lines()) {
            if (!line.text().isBlank()) {
                return line.text().strip().equals("[")
                        || START.matcher(line.text()).matches();
            }
        }
        return false;
    }

    @Override
    public List<String> extensions() {
        return List.of("jsonl", "ndjson");
    }

    @Override
    public List<Level> read(Source source, @Nullable Game game) {
        List<Level> levels = new ArrayList<>();
        Map<String, Game> builtIn = new HashMap<>();
        int line = 0;
        try (JsonParser parser = LevelRecords.JSON.createParser(source.text())) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
                    line = parser.currentTokenLocation().getLineNr();
                    JsonNode record = parser.readValueAsTree();
                    // Only a built-in name is followed: a record must never make us open a file.
                    String named = record.path("game").asText();
                    Game rules = game == null && Games.builtIn().contains(named)
                            ? builtIn.computeIfAbsent(named, Games::load)
                            : game;
                    levels.add(LevelRecords.read(
                            record, source.levelName(levels.size() + 1, false), source.at(line), rules));
                    line = 0;
                }
            }
        } catch (JsonProcessingException e) {
            int at =
                    line > 0 || e.getLocation() == null ? line : e.getLocation().getLineNr();
            String cause = e.getOriginalMessage().replaceFirst("(?s)(: | \\(|\\n).*", "");
            throw new BadInput(
                    source.at(at) + ": this is not valid JSON (" + cause
                            + "). Write one record a line, such as {\"rows\":[\"#####\",\"#@$.#\",\"#####\"]}.",
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return levels;
    }

    @Override
    public void write(OutputStream out, Game game, Iterable<Level> levels) throws IOException {
        for (Level level : levels) {
            out.write((LevelRecords.toLine(level) + "\n").getBytes(UTF_8));
        }
    }
}
