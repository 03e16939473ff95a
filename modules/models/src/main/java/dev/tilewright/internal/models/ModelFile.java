package dev.tilewright.internal.models;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.models.nn.Tensor;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;

/** A {@code .twm} file: a zip of a manifest and safetensors weights. Reading checks all of it, without the engine. */
public final class ModelFile {
    /** The most that a model may take, packed or unpacked. */
    public static final int LARGEST = 64 << 20;

    private final byte[] bytes;
    private final String name;
    private final Manifest manifest;
    private final Map<String, Tensor> weights;
    private final Game game;

    private ModelFile(byte[] bytes, String name, Manifest manifest, Map<String, Tensor> weights) {
        this.bytes = bytes;
        this.name = name;
        this.manifest = manifest;
        this.weights = Collections.unmodifiableMap(weights);
        game = Games.parse(manifest.rules(), "its game file");
    }

    /**
     * Reads a model. The name stands in messages, and without its folder and extension in the origin of levels.
     *
     * @throws BadInput if the file is damaged, too large or from a newer Tilewright
     */
    public static ModelFile read(byte[] bytes, String name) {
        if (bytes.length > LARGEST) {
            throw new BadInput(name + " is larger than the " + (LARGEST >> 20) + " MB that a model may take.");
        }
        Archive archive = unlessDamaged(name, () -> new Archive(bytes, LARGEST));
        JsonNode json = unlessDamaged(name, archive::manifest);
        if (json.path("format").asLong() > Manifest.FORMAT) {
            throw new BadInput(name + " is from a newer Tilewright: its format is " + json.path("format")
                    + ", and this one reads up to " + Manifest.FORMAT + ". Upgrade Tilewright.");
        }
        Manifest manifest = unlessDamaged(name, () -> Json.as(json, Manifest.class));
        if (!Methods.names().contains(manifest.method())) {
            throw new BadInput(name + " was made by the method \"" + manifest.method()
                    + "\", which this Tilewright does not have. Upgrade Tilewright.");
        }
        return unlessDamaged(name, () -> {
            ModelFile file = new ModelFile(bytes.clone(), name, manifest, archive.tensors());
            file.model();
            return file;
        });
    }

    public static byte[] write(Manifest manifest, Map<String, Tensor> weights) {
        return Archive.write(manifest, weights);
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    /** The SHA-256 of the bytes, in hexadecimal. */
    public String hash() {
        return sha256(bytes);
    }

    /** The name that its levels give as their origin. */
    public String name() {
        return name.replaceFirst("(?s)^.*[/\\\\]", "").replaceFirst("(?i)\\.twm$", "");
    }

    public Manifest manifest() {
        return manifest;
    }

    public Map<String, Tensor> weights() {
        return weights;
    }

    /** Tells whether a game's rules are, word for word, those that the model was trained by. */
    public boolean wasTrainedBy(Game other) {
        return game.rules().equals(other.rules());
    }

    /** The model, for the game that it was trained on. */
    public Model model() {
        return model(game);
    }

    /** The model, for a game with the same name and tiles as its own. One with no template gets the model's. */
    public Model model(Game wanted) {
        if (!manifest.suits(wanted)) {
            throw new BadInput(name + " is a model for " + manifest.game() + " with the tiles " + manifest.tiles()
                    + ", not for " + wanted.name() + " with " + Manifest.tilesOf(wanted)
                    + ". Leave out --game, or choose another --model.");
        }
        return Methods.named(manifest.method())
                .model(
                        this,
                        wanted.template()
                                .or(game::template)
                                .map(wanted::withTemplate)
                                .orElse(wanted));
    }

    static String sha256(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private interface Reading<T> {
        T run() throws IOException;
    }

    private static <T> T unlessDamaged(String name, Reading<T> reading) {
        try {
            return reading.run();
        } catch (IOException | RuntimeException failure) {
            String cause = failure instanceof JsonProcessingException ? "its JSON is broken" : failure.getMessage();
            throw new BadInput(
                    name + " is damaged, or is not a model: " + Objects.toString(cause, "it is cut short")
                            + ". Copy it again, or train it again.",
                    failure);
        }
    }
}
