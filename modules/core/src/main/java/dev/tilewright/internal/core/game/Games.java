package dev.tilewright.internal.core.game;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.Place;
import dev.tilewright.internal.core.grid.Grid;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Finds games: built in, in a user's file, or read off example levels. */
public final class Games {
    private static final List<String> BUILT_IN = List.of("binary", "zelda", "sokoban", "mario", "kart", "dungeon");
    private static final int MAX_BYTES = 1 << 20;
    private static final Map<String, Game> LOADED = new ConcurrentHashMap<>();

    private Games() {}

    public static List<String> builtIn() {
        return BUILT_IN;
    }

    /** Loads a built-in game by its name, or else the game file at a path. */
    public static Game load(String builtInNameOrPath) {
        if (BUILT_IN.contains(builtInNameOrPath)) {
            return LOADED.computeIfAbsent(builtInNameOrPath, Games::loadBuiltIn);
        }
        try (InputStream file = Files.newInputStream(Path.of(builtInNameOrPath))) {
            return parse(decode(file.readNBytes(MAX_BYTES + 1), builtInNameOrPath), builtInNameOrPath);
        } catch (IOException | InvalidPathException e) {
            throw new BadInput(
                    "\"" + builtInNameOrPath + "\" is neither a built-in game nor a file that can be read. Use one of "
                            + String.join(", ", BUILT_IN) + ", or the path of a game file.",
                    e);
        }
    }

    /** Reads a game file's text. Errors name {@code sourceName} and the line. */
    public static Game parse(String yaml, String sourceName) {
        checkLength(TemplateLine.rules(yaml).length(), sourceName);
        return GameFile.read(yaml, sourceName);
    }

    /** A game with no mechanic, whose tiles are those of the examples. */
    public static Game inferred(List<Grid> examples) {
        return parse(InferredGame.describe(examples), "the tiles of the examples");
    }

    /** The built-in game that a file names, if it names one. No other name is followed, so no file is ever opened. */
    public static Optional<Game> named(String name) {
        return BUILT_IN.contains(name) ? Optional.of(load(name)) : Optional.empty();
    }

    /** Tells whether the game is a built-in one, with or without a template. */
    public static boolean isBuiltIn(Game game) {
        return named(game.name())
                .filter(own -> own.source().equals(game.rules()))
                .isPresent();
    }

    public static boolean isInferred(Game game) {
        return game.description().equals(InferredGame.DESCRIPTION);
    }

    private static Game loadBuiltIn(String name) {
        String file = name + ".yaml";
        try (InputStream resource = Objects.requireNonNull(Games.class.getResourceAsStream("/games/" + file), file)) {
            return parse(decode(resource.readAllBytes(), file), file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void checkLength(int length, String file) {
        if (length > MAX_BYTES) {
            throw new BadInput(new Place(file, 0), "a game file may hold at most 1 MiB. Check that this is one.");
        }
    }

    /** YAML begins with a byte-order mark or an ASCII character, so its first two bytes tell the encoding. */
    private static String decode(byte[] bytes, String file) {
        checkLength(bytes.length, file);
        Charset charset = StandardCharsets.UTF_8;
        if (bytes.length >= 2 && (bytes[0] == (byte) 0xFF || bytes[1] == 0)) {
            charset = StandardCharsets.UTF_16LE;
        } else if (bytes.length >= 2 && (bytes[0] == (byte) 0xFE || bytes[0] == 0)) {
            charset = StandardCharsets.UTF_16BE;
        }
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            String lenient = new String(bytes, charset);
            long line =
                    lenient.substring(0, lenient.indexOf('\uFFFD') + 1).lines().count();
            throw new BadInput(
                    new Place(file, (int) line), "this is not " + charset + " text. Save the file as UTF-8.");
        }
        return text.replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
    }
}
