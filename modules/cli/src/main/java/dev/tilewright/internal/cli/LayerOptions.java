package dev.tilewright.internal.cli;

import dev.tilewright.internal.formats.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The choice of layers in Tiled maps and LDtk projects, for every command that reads levels. */
final class LayerOptions {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--layer",
            paramLabel = "NAME",
            description = "Read this layer of a map or project; may be repeated. Default: all that are visible.")
    private List<String> layers = new ArrayList<>();

    /** The choices that are made for the user are told on standard error. */
    ReadOptions reading() {
        return ReadOptions.of(layers, spec.commandLine().getErr()::println);
    }
}
