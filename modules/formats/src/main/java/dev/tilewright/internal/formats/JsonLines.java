package dev.tilewright.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.core.Place;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.level.Level;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Level records, one a line. Indented records and arrays of records are read as well. */
final class JsonLines implements LevelFormat {
    private static final Pattern START = Pattern.compile("\\s*(\\[\\s*)?\\{\\s*(\".*)?");
    private static final int CELLS_AT_ONCE = 100_000;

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
        if (isOneALine(source)) {
            for (Line line : source.lines()) {
                source.attempt(() -> parse(new StringReader(line.text()), line.number(), source, game, levels));
            }
        } else {
            parse(source.text(), 1, source, game, levels);
        }
        return levels;
    }

    /** If so, a broken line can be left out and the next one read. */
    private static boolean isOneALine(Source source) {
        return source.text()
                        .lines()
                        .noneMatch(
                                line -> line.strip().equals("[") || line.strip().equals("{"))
                && source.text()
                        .lines()
                        .anyMatch(line ->
                                line.startsWith("{") && line.stripTrailing().endsWith("}"));
    }

    /** Adds the text's records to the levels, and returns those. */
    private static List<Level> parse(
            Reader text, int firstLine, Source source, @Nullable Game game, List<Level> levels) {
        try (JsonParser parser = LevelRecords.JSON.createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
                    Place place =
                            source.at(firstLine + parser.currentTokenLocation().getLineNr() - 1);
                    JsonNode record = LevelRecords.JSON.readTree(parser);
                    // Only a built-in name is followed: a record must never make us open a file.
                    String named = LevelRecords.gameNamed(record);
                    Game rules =
                            game == null && named != null && Games.builtIn().contains(named)
                                    ? source.reading().toRead(Games.load(named))
                                    : game;
                    source.attempt(() ->
                                    LevelRecords.read(record, source.levelName(levels.size() + 1, false), place, rules))
                            .ifPresent(levels::add);
                }
            }
            return levels;
        } catch (JsonProcessingException e) {
            throw JsonFile.invalid(
                    e,
                    source,
                    firstLine,
                    "Write one record a line, such as {\"rows\":[\"#####\",\"#@$.#\",\"#####\"]}.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void write(OutputStream out, Game game, Iterable<Level> levels, Destination to) throws IOException {
        for (Iterator<Level> rest = levels.iterator(); rest.hasNext(); ) {
            List<byte[]> lines = nextBatch(rest).parallelStream()
                    .map(level -> (LevelRecords.toLine(level) + "\n").getBytes(UTF_8))
                    .toList();
            for (byte[] line : lines) {
                out.write(line);
            }
        }
    }

    private static List<Level> nextBatch(Iterator<Level> rest) {
        List<Level> batch = new ArrayList<>();
        for (long cells = 0; cells < CELLS_AT_ONCE && rest.hasNext(); ) {
            Level level = rest.next();
            batch.add(level);
            cells += level.grid().cells();
        }
        return batch;
    }
}
